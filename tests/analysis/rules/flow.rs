//! The rules about where control goes.

use super::*;

#[test]
fn subroutines() {
    finds(
        "stop-in-subroutine",
        &[
            ("D#0:%1:\nDS:\nD#1:P,P4,='1',@2:%:\nD#2:S:", &[4]),
            ("D#0:%1:S:\nD#1:R,P:S:", &[]),
            ("D#0:%1:S:\nD#1:T1,@2:%:\nD#2:S:", &[]),
            ("D#0:K,'0009',TR+27:S:\nD#9:R,T:S:", &[]),
        ],
    );
    finds(
        "fall-into-subroutine",
        &[
            ("D#0:%1:\nD@1:\nD#1:C2:\nD#2:%:", &[2]),
            ("D#0:%1:\nDT1,@1:S:\nD#1:%:", &[2]),
            ("D#0:%1:%2:S:\nD#1:C2:\nD#2:%:", &[]),
        ],
    );
    finds(
        "deep-calls",
        &[
            ("D#0:%1:S:\nD#1:P,P4,='1',@2:\nD%1:\nD#2:%:", &[3]),
            ("D#0:%1:%1:@0:\nD#1:%:", &[]),
        ],
    );
}

#[test]
fn ends_and_labels() {
    finds(
        "fall-off-end",
        &[
            ("D#0:P,P4,='1',@1:S:\nD#1:\nI@0:", &[2]),
            ("D#0:S:\nD#1:C2:", &[]),
            ("IR,D,5:\nD#5:C2:\nI@5:", &[]),
        ],
    );
    finds(
        "duplicate-label",
        &[
            ("D#0:S:\nE#0:S:", &[]),
            ("D#0:S:#1:S:\nIR,D,1:\nD#1:S:", &[]),
            ("D#0:S:\nIC2:\nD#0:S:", &[3]),
        ],
    );
    finds(
        "no-start",
        &[
            ("IR,S:\nD#1:S:", &[2]),
            ("IR,D,1:\nD#1:S:", &[]),
            ("IK,'1',P4:", &[]),
        ],
    );
}

#[test]
fn unreachable_code_is_reported_once_a_run() {
    finds(
        "unreachable",
        &[
            ("D#0:S:\nDC2:\nDC3:S:\nD#1:@0:\nDC4:", &[2, 5]),
            ("D#0:@0:S:", &[]),
            ("D#0:@(P4):\nDC2:S:", &[]),
            ("DC2:\nD#0:S:", &[1]),
            ("#0: S:\n#unused: C2:\n %also:\n %:\n#also: %:", &[2]),
            (".export kept\n#0: S:\n#kept: %:", &[]),
            ("#0: %a: S:\n#a: if P4,='1':\n %:\n else:\n %:\n end:", &[]),
            (".macro m()\n C2:\n.end\n#0: m(): S:\n m():", &[5]),
            (
                ".macro m(n)\n.if n\n S:\n.end\n C2:\n.end\n#0: m(0): m(1):",
                &[],
            ),
        ],
    );
}

#[test]
fn loops_and_stops() {
    finds(
        "loop-without-stop",
        &[
            ("D#0:C2:\nD#1:%2:P,P4,='1',@1:\nD@1:\nD#2:%:", &[3]),
            ("D#0:%1:S:\nD#1:C2:\nD@@:", &[3]),
            ("D#0:I,P4,0-9,@1:@0:\nD#1:S:", &[]),
            ("D#0:%1:@0:\nD#1:S:", &[]),
            ("D#0:P,P4,='1',@0:@(P4):", &[]),
        ],
    );
    finds(
        "dead-stop",
        &[
            ("D#0:T1,@1:S:\nD#1:E,(F0,@2/F1,@0):S:\nD#2:S:", &[3]),
            ("D#0:T1,@1:T[1]5,@1:S:\nD#1:S:", &[]),
            ("D#0:T1,@0:E,(F0,@0):R,T:R,E:\nDS:", &[2]),
            ("D#0:%1:S:\nD#1:T1,@0:%:", &[]),
            ("D#0:E,(M[1-2],8N,@1):S:\nD#1:S:", &[]),
            ("D#0:K,'0001',PO+1:S:\nD#1:S:", &[]),
            ("D#0:S:\nIT10,@0:", &[]),
        ],
    );
}

#[test]
fn a_path_that_enables_no_input() {
    // The label in P1 keeps `dead-stop` quiet.
    let program = |rest: &str| format!("D#0:K,'0099',P1+1:#1:R,T,0:E,(M,8N,@2):S:#99:S:\n{rest}");
    for (rest, lines) in [
        ("D#2:S:", &[2][..]),
        ("D#2:P,M,='1',@1:\nDS:", &[3]),
        ("D#2:T10,@3:S:\nD#3:C2:S:", &[2]),
        ("D#2:T10,@1:R,T:\nDS:", &[3]),
        ("D#2:K,'3',P4:@(P4):\nD#3:S:", &[3]),
        ("D#2:E,(F0,@3):S:\nD#3:E,(F0,@3):S:", &[2]),
        ("D#2:T10,@3:S:\nD#3:T10,@1:S:", &[]),
        ("D#2:%3:S:\nD#3:T10,@1:%:", &[]),
        ("D#2:T10,@1:E,(D,4N,@3):S:\nD#3:S:", &[]),
        ("D#2:RS,$7,1,@1:SR,M,8:S:", &[]),
        ("D#2:K,'01',E0+2:K,'1',P2:S:", &[]),
        ("D#2:SR,M,8:S:", &[]),
        ("D#2:@(TF,4):", &[]),
        ("D#2:@1:\nD#3:R,E:S:", &[]),
    ] {
        finds("no-more-input", &[(&program(rest), lines)]);
    }
    finds(
        "no-more-input",
        &[(
            "D#0:K,'0099',P1+1:#1:E,(F0,@0):E,(M,8N,@2):S:#99:S:\nD#2:S:",
            &[],
        )],
    );
}

#[test]
fn events_that_come_only_once() {
    let program = |start: &str, rest: &str| format!("D#0:{start}#1:E,(F0,@1):S:\n{rest}");
    for (start, rest, lines) in [
        (
            "RS,$7,1,@2:",
            "D#2:P,T,='x',@3:RS,$7,1,@2:S:\nD#3:S:",
            &[3][..],
        ),
        ("RS,$7,1,@2:", "D#2:RS,$7,1,@2:R,F:S:", &[2]),
        ("RS,$7,1,@2:T20,@3:", "D#2:R,T:S:\nD#3:R,R,$7:S:", &[]),
        ("RS,$2,0,@2:", "D#2:S:", &[]),
        ("%3:", "D#2:%3:S:\nD#3:RS,$7,1,@2:%:", &[]),
        ("RS,$7,1,@2:", "D#2:T5,@3:S:\nD#3:RS,$7,1,@2:S:", &[]),
        ("T[1]600,@2:", "D#2:SR,'alive':S:", &[2]),
        ("T[1]10,@2:", "D#2:I,P11,0-99:S:", &[2]),
        ("T[1]10,@2:", "D#2:SR,'hello':S:", &[]),
        ("T[1]600,@2:", "D#2:K,'A',L1:S:", &[]),
        ("T[1]600,@2:", "D#2:SR,'alive':T[1]600,@2:S:", &[]),
        (
            "T[1]600,@2:E,(F1,@3):",
            "D#2:SR,'alive':T600,@2:S:\nD#3:T5,@1:S:",
            &[2],
        ),
        ("K,'02',Z0+14:", "D#2:SR,'full':S:", &[2]),
        ("K,'02',Z0+14:", "D#2:K,'02',Z0+14:S:", &[]),
        ("", "D#2:RD,$7,T,T1,@3:#3:RS,$7,1,@2:S:", &[2]),
    ] {
        finds("never-rearmed", &[(&program(start, rest), lines)]);
    }
    finds(
        "dead-timer",
        &[
            ("D#0:T[9]600,@0:@1:\nD#1:R,T,5-9:S:", &[1]),
            ("D#0:%1:T30,@0:S:\nD#1:T5,@0:%:", &[2]),
            ("D#0:%1:T30,@0:S:#2:%1:S:\nD#1:T5,@0:%:", &[]),
            ("D#0:T5,@0:P,P4,='1',@1:R,T:#1:S:", &[]),
        ],
    );
}

#[test]
fn code_that_runs_on() {
    finds(
        "missing-stop",
        &[
            ("D#0:T5,@1:\nD#1:S:", &[1]),
            ("D#0:K,'0001',PO+1:\nD#1:S:", &[]),
            ("D#0:E,(F0,@1/M,8N,@2):S:\nD#1:C2:\nD#2:@0:", &[2]),
            ("D#0:E,(F0,@1/M,8N,@2):S:\nD#1:K,PN,M:\nD#2:@0:", &[]),
            ("D#0:T5,@1:E,(F0,@2):S:\nD#1:C2:\nD#2:R,T:@0:", &[]),
            ("D#0:I,P4,1-2:%10+(P4):S:\nD#11:C2:\nD#12:%:", &[2]),
            ("D#0:I,P4,1-2:%10+(P4):S:\nD#11:\nD#12:%:", &[]),
            ("D#0:K,'a',P4:SR,P4:\nD#1:K,'b',P4:T1,@1:S:", &[]),
        ],
    );
}
