//! Which number the load compiler gives to which mistake (3.1, 9.1).

use super::{Action::*, Assumption, loading::hundred_letters};

const LONG_RECORD: &str = concat!(
    "I!",
    hundred_letters!(),
    hundred_letters!(),
    hundred_letters!(),
    ":"
);

#[rustfmt::skip]
pub const ALL: &[Assumption] = &[
    Assumption::tried(
        "one-error-each",
        "A statement is read from left to right, and gets one number: that of the first required element that is missing. \
         Reading goes on after the next `:` outside quotes. There, a quote that does not close in its record is an ordinary byte.",
        &[Send("IK;'a:b':SR,'on':")],
        "MONIN:029 | on",
    ),
    Assumption::tried("longest-name", "The longest statement name wins.", &[Send("ISB1,2:")], "MONIN:011"),
    Assumption::tried(
        "bracket-errors",
        "Inside the brackets of a number the error is 5 (the field), 6 (after it), 7 (the length) or 8 (after it).",
        &[Send("IK,T+(?),S:K,T+(P4;,S:K,T+(P4,),S:K,T+(P4,1;,S:")],
        "MONIN:005 | MONIN:006 | MONIN:007 | MONIN:008",
    ),
    Assumption::tried(
        "general-errors",
        "An unknown statement is 198, a missing `:` 199, and `@` without a label 197. A comma without a number of its own \
         takes that of the element after it, and anything else is 198.",
        &[Send("IZ:C2;:@:")],
        "MONIN:198 | MONIN:199 | MONIN:197",
    ),
    Assumption::tried(
        "operand-errors",
        "A missing jump without a number of its own is 96. A bad device is 70 in `E` and 92 in `R,E`, a bad format 72, and a \
         bad buffer in `R,F` or `R,R` 94.",
        &[Send("IT5:E,M,1,@1:R,E,X:R,F,X:")],
        "MONIN:096 | MONIN:072 | MONIN:092 | MONIN:094",
    ),
    Assumption::tried(
        "bad-constants",
        "An empty text or a lower-case hex digit gets the number of the element that it spoils.",
        &[Send("IK,'',T:K,\"0d\",T:")],
        "MONIN:030 | MONIN:030",
    ),
    Assumption::tried(
        "bad-numbers",
        "Text in the place of a number is 200. A hex number beyond 32 bits is 201. A syntax error in the statement comes first.",
        &[Send("IK,T,S,'1x':K,T,S,\"0100000000\":")],
        "MONIN:200 | MONIN:201",
    ),
    Assumption::tried(
        "long-record",
        "A record over 254 bytes, or a statement over 4096, is 202.",
        &[Send(LONG_RECORD)],
        "MONIN:202",
    ),
    Assumption::tried(
        "fill-character",
        "The byte after the third comma of `F` is the fill character, whatever it is.",
        &[Send("IF,T,2,::SR,T,2:")],
        "::",
    ),
    Assumption::tried(
        "comment-end",
        "A comment ends at the next `:` outside quotes. A length on a constant, the character types `P` and `Q`, and `PIN[0]` \
         are valid.",
        &[Send("I!a 'b:c' d:SR,'abc',2:")],
        "ab",
    ),
    Assumption::tried(
        "continued-statement",
        "A statement goes on in the next record if that has the same address byte. Any other record ends it. Blanks may start \
         such a record after a complete statement.",
        &[Send("ISR,'ONE\rI AND TWO':")],
        "ONE AND TWO",
    ),
    Assumption::tried(
        "unknown-address",
        "`L` is an address byte. A record with an unknown one is shown on the display, and raises 240.",
        &[Send("hello")],
        "MONIN:240",
    ),
];
