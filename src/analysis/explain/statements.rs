//! What each statement and directive does.

use super::Page;

pub struct Summary {
    pub name: &'static str,
    pub title: &'static str,
    /// Braces mark what may be left out.
    pub form: &'static str,
    text: &'static str,
    section: &'static str,
}

macro_rules! summaries {
    ($($name:literal $section:literal $title:literal $form:literal $text:expr;)*) => {
        &[$(Summary { name: $name, title: $title, form: $form, text: $text, section: $section }),*]
    };
}

const RESULT: &str = "Works on whole numbers of up to 32 bits. The result goes into the field with leading zeros, in 10 \
    digits unless a length is given. Without a field it stands left-aligned in ER. EZ gets its number of digits, EV its \
    sign, and after DI, ED the remainder.";
const COUNT: &str = "The digits written for the upper bound set the counter's width. Past one bound it starts again at \
    the other, and jumps if there is a label. Without a length it counts at the very end of the field.";
const BITS: &str = "Works bit by bit, on as many bytes as the shortest operand has.";
const SHIFT: &str =
    "Shifts 1, 2 or 4 bytes by up to 32 bits, with the most significant byte first. Zeros come in.";
const VECTOR: &str = "Works on elements of 1, 2 or 4 bytes, with the most significant byte first, and drops each carry.";

pub const STATEMENTS: &[Summary] = summaries! {
    "#" "5.3" "label" "#NUMBER:" "Marks a place to jump to. The terminal starts at `#0` after a power cut. Of two equal labels it uses the last.";
    "!" "5.2" "comment" "!TEXT:" "Ends at the next colon outside quotes. It takes time to load, but no memory.";
    "@" "5.1" "jump" "@LABEL:\n@@:" "The label may be computed, as in `@20+(P4):`. `@@` goes to the start of its own record.";
    "%" "5.4" "call a subroutine, or return" "%LABEL:\n%:" "Calls nest up to 16 deep. A subroutine must not stop.";
    "A" "5.5" "keep a field fresh on the display" "A:" "Comes straight after a `K` from a field into the display. One field is refreshed at a time, or ten if P20 starts with '1'.";
    "AD" "5.6" "add" "AD,NUMBER,NUMBER{,FIELD{,LENGTH}}:" RESULT;
    "C0" "5.7" "add up a downtime" "C0:" "Adds the seconds from H1 to H2 to ST, and to the Gx that H3 names. A reason above 11 goes to ND.";
    "C1" "5.8" "work out a job's duration" "C1:" "Puts the seconds from AB to AE into LZ, and clears Gx, ND and ST.";
    "C2" "5.9" "do nothing" "C2:" "Exists for programs of older terminals.";
    "C3" "5.10" "right-align ER" "C3:" "Moves a left-aligned result to the end of ER, behind zeros.";
    "C4" "5.11" "show the trace" "C4:" "Shows the last five labels that were passed. A host sends it to see where a program stands.";
    "D" "5.12" "count down" "D,FIELD{,LENGTH},LOW-HIGH{,@LABEL}:" COUNT;
    "DI" "5.13" "divide" "DI,NUMBER,NUMBER{,FIELD{,LENGTH}}:" RESULT;
    "E" "5.14" "enable keys, the keypad or readers" "E,(Fn,@LABEL/D+OFFSET,{LEAST-}MOSTt,@LABEL/M{[STATIONS]},{LEAST-}MOSTt,@LABEL):" "Does not wait: the event comes after a stop, and the input must then be enabled again. The type `t` is N or D for numbers, A for letters and digits, Z for any character, and S for any without ENTER. P and Q hide what is typed.";
    "EO" "5.15" "exclusive or" "EO,TEXT,TEXT,FIELD{,LENGTH}:" BITS;
    "F" "5.16" "fill" "F,FIELD,COUNT,CHARACTER:" "The character has no quotes. The fill runs on past the end of the field, unless that is TF.";
    "GR" "5.17" "draw" "GR,0,X,Y,X,Y{,MODE}:\nGR,1,X,Y,X,Y{,MODE{,WIDTH{,FILLED}}}:\nGR,2,X,Y,X,Y{,MODE{,WIDTH}}:\nGR,10,X,Y{,MODE},BITMAP:\nGR,11,X,Y,RADIUS{,0{,WIDTH}}:" "Clears an area, or draws a rectangle, a line, a bitmap or a clock. The mode is 0 to set, 1 to invert and 2 to add. A text display ignores it.";
    "I" "5.18" "count up" "I,FIELD{,LENGTH},LOW-HIGH{,@LABEL}:" COUNT;
    "K" "5.19" "copy" "K,TEXT,FIELD{,LENGTH}:" "Copies as many bytes as the shortest of the three has, and leaves the rest of the field alone.";
    "KW" "5.20" "convert" "KW,MODE,TEXT,FIELD{,COUNT}:" "Modes 0, 2, 4 and 6 turn bytes into hex, decimal, octal or binary digits, and 1, 3, 5 and 7 turn those back. Adding 256, 512 or 768 takes 2, 3 or 4 bytes at a time.";
    "M1" "5.21" "test a check digit" "M1,TEXT,LENGTH,@LABEL:" "Jumps if the last character checks out, modulo 10 or, by P20+4, modulo 11. A length of `*` is that of the last barcode.";
    "MU" "5.22" "multiply" "MU,NUMBER,NUMBER{,FIELD{,LENGTH}}:" RESULT;
    "OR" "5.23" "or" "OR,TEXT,TEXT,FIELD{,LENGTH}:" BITS;
    "P" "5.24" "compare and jump" "P,TEXT,=TEXT{,LENGTH},@LABEL:" "Jumps if the test holds: `=`, `<>`, `<`, `<=`, `>` or `>=`. It compares bytes, and only as many as the shorter side has, so numbers need equal widths. `PIN[0]` tests a PIN against its sealed form.";
    "PS" "5.25" "append a checksum" "PS,FIELD,LENGTH{,METHOD{,ESCAPE}}:" "Writes one or two bytes after the text. The methods are 0 XOR, 1 CRC16, 2 the sum in hex (the default), 3 the sum, 4 Mazak, 5 HDLC and 6 CRC8.";
    "PT" "5.26" "search a table" "PT,KEY,KEYLENGTH,RESTLENGTH,TABLE,MODE,@LABEL:" "If the key is found, it copies the rest of the entry behind the key, puts the offset of the next entry into SP, and jumps. The mode is a count of entries, `*` to end at a star, `B` and a count for a sorted table, or `S` and either for a search byte by byte.";
    "R" "5.27" "reset" "R,D{,LABEL}:  R,E{,INPUT...}:  R,F{,RING...}:  R,L{,NUMBER}:\nR,P:  R,R{,RING...}:  R,T{,TIMERS...}:  R,V:  R,I:  R,S:" "D moves the load pointer back, E disables inputs, F empties buffers, L sets the record number, P forgets calls, R ends buffer watches, T stops timers, and V clears the fields, TF among them. I does T, R, E and V, and S also discards the program.";
    "RD" "5.28" "read from a ring buffer" "RD,$n,FIELD{,LENGTH}{,TTIME,@LABEL}:" "Reads up to a CR, or to the length. The whole program waits meanwhile: for the time in tenths of a second, after which it jumps, or else for 25 seconds.";
    "RL" "5.29" "shift left" "RL,TEXT,BITS,FIELD{,BYTES}:" SHIFT;
    "RR" "5.30" "shift right" "RR,TEXT,BITS,FIELD{,BYTES}:" SHIFT;
    "RS" "5.31" "watch a ring buffer" "RS,$n,COUNT,@LABEL:" "Raises one event once a receiving buffer holds that many bytes, or a sending one is down to them. `$3` and `$4` cannot be watched.";
    "S" "5.32" "stop" "S:" "Waits for the next event, or for statements from the host. Neither is served at any other time.";
    "SB" "5.33" "subtract" "SB,NUMBER,NUMBER{,FIELD{,LENGTH}}:" RESULT;
    "SE" "5.34" "store a booking for the host" "SE,TEXT{&TEXT...}{,@FULL}{,TTIME,@SILENT}:" "The record stays in `$4`, even over a power cut, until the host has acknowledged it. If `$4` is full, the record is lost and the first label is taken. The second is for a host that sends nothing in time.";
    "SR" "5.35" "send to the host" "SR,TEXT{&TEXT...}{,@BLOCKED}{,TTIME,@SILENT}:" "Nothing is kept: while the host is offline, the record is dropped. The first label is for a blocked line, and the second for a host that sends nothing in time.";
    "T" "5.36" "start a timer" "T{[TIMER]}TIME,@LABEL:" "Does not wait: the event comes after a stop. The time is in tenths of a second, or by P20+6 in hundredths. Starting one of the 100 timers again replaces it.";
    "UN" "5.37" "and" "UN,TEXT,TEXT,FIELD{,LENGTH}:" BITS;
    "WO" "5.38" "write into a ring buffer" "WO,$n,TEXT{,LENGTH}:" "Writes up to 255 bytes as they are. It waits up to 25 seconds for room.";
    "WR" "5.39" "write a record into a ring buffer" "WR,$n,TEXT{,LENGTH}:" "Writes up to 255 bytes, and a CR. It waits up to 25 seconds for room.";
    "XA" "5.40" "add bytes" "XA,TEXT,TEXT,FIELD{,BYTES}:" VECTOR;
    "XS" "5.41" "subtract bytes" "XS,TEXT,TEXT,FIELD{,BYTES}:" VECTOR;
};

/// The words of symbolic source, with their form and what they do.
#[rustfmt::skip]
pub const WORDS: &[(&str, &str, &str)] = &[
    (".const", ".const name = VALUE", "names a number or a text"),
    (".record", ".record name\n    member TYPE {digits | hex | date | time} {= VALUE}\n.end", "describes a layout of bytes"),
    (".var", ".var name TYPE {at PLACE}", "names bytes of a field, by default the next free ones of TF"),
    (".table", ".table name ROW[ROWS] {count VARIABLE} {key MEMBER} {sorted} {at PLACE}", "names a table in TF whose rows the host keeps, with `tclc table`"),
    (".booking", ".booking RECORD", "names the layout of a booking's data, for `tclc bookings`"),
    (".picture", ".picture name = \"file.png\" {at X,Y} {font NUMBER}", "names a bitmap for the target's display"),
    (".languages", ".languages variable = de, en", "names the languages of `.text`, and the variable that chooses one at run time"),
    (".text", ".text name {LENGTH}\n    de 'Hallo'\n    en 'Hello'\n.end", "names a text with a translation for each language"),
    (".include", ".include \"file\"", "reads another file here"),
    (".first", ".first \"file.tcl\"", "sends a record file just as it is, before the program's reset"),
    (".then", ".then \"file.tcl\"", "sends a record file just as it is, after the program: data records or an overlay"),
    (".if", ".if EXPRESSION", "chooses lines at build time"),
    (".elif", ".elif EXPRESSION", "starts a further branch of `.if`"),
    (".else", ".else", "starts the last branch of `.if`"),
    (".end", ".end", "closes `.record`, `.text`, `.macro` or `.if`"),
    (".macro", ".macro name(a, b)", "defines statements that each call puts in"),
    (".export", ".export name, name", "shows names to the other modules"),
    (".jumptable", ".jumptable name = a, b", "gives labels consecutive numbers"),
    (".assert", ".assert EXPRESSION, 'message'", "fails the build unless something holds"),
    (".area", ".area program", "chooses where statements go: program, eeprom, before or after"),
    ("if", "if TEXT,=TEXT{,LENGTH}:", "runs statements if a test of `P` holds"),
    ("elif", "elif TEXT,=TEXT{,LENGTH}:", "starts a further branch of `if`"),
    ("else", "else:", "starts the last branch of `if`"),
    ("while", "while TEXT,=TEXT{,LENGTH}:", "repeats statements while a test of `P` holds"),
    ("break", "break:", "leaves the innermost `while`"),
    ("end", "end:", "closes `if` or `while`"),
];

pub fn statement_page(name: &str) -> Option<Page> {
    let Summary {
        title,
        form,
        text,
        section,
        ..
    } = STATEMENTS.iter().find(|summary| summary.name == name)?;
    let page = Page::new(format!("Statement `{name}`: {title}"));
    Some(
        page.code(*form)
            .text(format!("{text} Section {section} of the manual.")),
    )
}

pub fn directive_page(word: &str) -> Option<Page> {
    WORDS
        .iter()
        .find(|it| it.0 == word)
        .map(|(word, form, title)| Page::new(format!("`{word}` {title}")).code(*form))
}
