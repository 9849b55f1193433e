//! The rules about strings, inputs, counters, clocks and bookings.

use super::*;

#[test]
fn texts() {
    finds(
        "cut-text",
        &[
            (
                "D#0:\nDK,'Eleven bytes',PN:\nDK,'Ten bytes      ',PN:K,<T,8&'0000'>,PN:S:",
                &[2],
            ),
            ("D#0:K,TF+10,D,4:S:\nIK,'Too long',TF+10:", &[2]),
            (
                "D#0:K,TF+10,D,4:K,TF+14,D[1],4:S:\nIK,'Two rows',TF+10:",
                &[],
            ),
            ("D#0:\nDK,'Too long here',TF+10:K,'Next',TF+20:S:", &[2]),
            (
                ".macro show(text)\nK,text,T: K,T,D,8:\n.end\n#0: show('Short'): show('Far too long'): show('Far too wide'): S:",
                &[2, 2],
            ),
        ],
    );
    finds(
        "text-over-row",
        &[(
            "D#0:\nDK,UR,D+33:\nDK,'abc',D[*1]+18:\nDK,'ab      ',D+38:K,UR,D+32:K,T,D:K,T,D,80:K,'a  b',D+37:K,UR,D+1035:S:",
            &[2, 3],
        )],
    );
    finds(
        "charset-letter",
        &[
            (
                "D#0:\nDK,'[OK]',D:\nDK,'a@b',D:\nDK,'T}r [nderung',D:K,\"5B\",D:SR,'[x]':K,'[x]',T:S:",
                &[2, 3],
            ),
            ("#0: K,'a|b',T:\n K,T,D,3: S:", &[1]),
            ("D#0:K,TF+20,D,4:S:\nIK,'[F1]',TF+20:", &[2]),
            ("D#0:K,\"01\",CV+39:K,'[F1]',D:S:", &[]),
            ("D#0:K,<\"1B\"&'[2J'>,D:S:", &[]),
        ],
    );
    let folder = Folder::with(&[("a.tcs", "#0: K,'[F1]',D: K,'Tür',D[1]: T1,@0: S:")]);
    folder
        .tclc("lint a.tcs --deny warnings --charset iso8859-1")
        .is(0, &[]);
    folder
        .tclc("lint a.tcs --charset iso646-de")
        .is(0, &["shows `[` as `Ä`", "1 warning"]);
    finds(
        "trailing-blank",
        &[
            ("D#0:S:  \nJab\nJcd  \nJef", &[3]),
            ("D#0:S:\nJab  \nJcdef\nJg   ", &[]),
            ("D#0:F,D,4, \nD:S:", &[]),
        ],
    );
}

#[test]
fn inputs() {
    finds(
        "stale-reader",
        &[
            (
                "D#0:E,(M,8N,@1):S:\nD#1:E,(D,4N,@2):S:\nD#2:%3:@0:\nD#3:SR,M,8:%:",
                &[4],
            ),
            (
                "D#0:E,(M,8N,@1/B,8N,@2):S:\nD#1:SR,M,8:@0:\nD#2:SR,M,8:@0:",
                &[3],
            ),
            ("D#0:E,(M,8N,@1/F0,@2):S:\nD#2:K,PN,M:\nD#1:SR,M,8:@0:", &[]),
            (
                "D#0:E,(M,8N,@1/B,8N,@2):S:\nD#2:K,B,M,8:SR,M,8:@0:\nD#1:@0:",
                &[],
            ),
            ("D#0:T1,@1:S:\nD#1:SR,M,8:@0:", &[]),
            (
                "D#0:E,(M,8N,@1):S:\nD#1:P,M,='1',@2:E,(D,4N,@2):S:\nD#2:K,'3',P4:@(P4):\nD#3:SR,M,8:@0:",
                &[4],
            ),
        ],
    );
    finds(
        "inputs-never-on",
        &[
            ("D#0:K,'0',P2:\nDK,'01',Z0+14:S:#1:S:", &[2]),
            ("D#0:K,'01',E0+2:S:#1:S:\nIK,'1',P2:", &[]),
        ],
    );
    finds(
        "input-level",
        &[(
            "D#0:K,'01',E0+2:S:\nD#1:SR,E1,1:EO,E0,\"01\",E0+1,1:S:",
            &[],
        )],
    );
}

#[test]
fn counters() {
    finds(
        "counter-without-length",
        &[
            (
                "D#0:\nDI,H1,0-999:\nDD,T,11,0-9:\nDI,PN+2,0-9:\nDI,TF+(P4),0-9:S:",
                &[2, 3, 4, 5],
            ),
            (
                "D#0:I,P11,0-9:I,PN,0-999:I,T+252,0-999:I,T,(P4),0-9:S:",
                &[],
            ),
            (".var n 20\n#0: I,n,0-999: S:", &[]),
        ],
    );
    finds(
        "narrow-counter",
        &[(
            "D#0:\nDI,PN+8,0-999:\nDI,T,1,0-(P11):\nDI,T,2,0-(P11):S:",
            &[2, 3],
        )],
    );
}

#[test]
fn clocks_and_bookings() {
    finds(
        "partial-clock",
        &[(
            "D#0:\nDK,T,UR:\nDK,T,UR,5:\nDK,T,KT+5:\nDK,T,P20+39,4:\nDK,T,UR,(P4):K,T,P20+39,17:S:",
            &[3, 4, 5],
        )],
    );
    finds(
        "blinking-separator",
        &[
            (
                "D#0:\nDSE,UR,5:\nDSE,TM+3,3:\nDSE,UR,2&UR+3,2:SR,UR:S:",
                &[2, 3],
            ),
            ("D#0:K,<'01['&UR>,T:\nDSE,T,11:\nDSE,T,5:S:", &[2]),
            ("D#0:K,UR,T:K,':',T+2:K,':',T+5:SE,T,8:S:", &[]),
        ],
    );
    finds(
        "long-booking",
        &[
            ("D#0:\nDSE,T:\nDSE,T,253:SR,T:S:", &[2]),
            ("D#0:K,'1',P20+22:SE,T:S:", &[]),
        ],
    );
    finds(
        "refresh-without-copy",
        &[(
            "D#0:K,UR,D:C2:\nDA:K,UR,T:\nDA:K,UR,D:#1:A:GR,11,9,9,9:A:S:",
            &[2, 3],
        )],
    );
    finds(
        "fill-past-field",
        &[(
            "D#0:F,L1,5,E:F,P11,18,0:F,M,100, :F,D,3000, :\nDF,T+250,6,0:\nDF,G11,9,0:S:",
            &[2, 3],
        )],
    );
}
