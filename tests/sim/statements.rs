//! What each statement does (chapter 5).

use crate::support::Rig;

#[track_caller]
fn sends(statements: &str, expected: &str) {
    assert_eq!(Rig::new().run(statements), expected, "{statements}");
}

/// Runs a program from `#0`.
#[track_caller]
fn program_sends(program: &str, expected: &str) {
    assert_eq!(Rig::new().load(program).run("@0:"), expected, "{program}");
}

#[test]
fn fields_have_their_sizes() {
    let sizes = "AB 13 AE 13 AN 10 B 88 CE 2 D 2020 D[*3] 80 D2 13 E0 6 ED 10 ER 10 EV 1 EZ 3 G11 8 H1 13 H3 2 I 88 KT 9 L1 1 LZ 8 M 88 MI 8 ND 8 \
                 O0 1 P0 1 P1 5 P2 1 P3 5 P9 1 P10 15 P19 2 P21 6 P22 94 PO 6 PN 10 S 255 SP 6 ST 8 T 255 T13 10 TA0 5 TF 49152 TM 10 TO0 3 \
                 TR 32 UR 8 Z[16]4 16 T+5 250 $1 256 $2 273 $4 49152 $7 256";
    for pair in sizes.split_whitespace().collect::<Vec<_>>().chunks(2) {
        sends(&format!("AD,/{}/,0:SR,ER,(EZ):", pair[0]), pair[1]);
    }
    sends("K,'1',P20+38:AD,/SP/,0:SR,ER,(EZ):", "8");
}

#[test]
fn fields_have_their_defaults() {
    sends(
        "SR,CE&MI&P10,14&P21&P22,8&P20+23,1&E4,1&E[2]3,1&E0,1:",
        "_*0000000100000000201001700000default 1110",
    );
    sends("SR,D,2&M,2&M+80&TF,2&L1:", "    00000000000");
    sends("KW,0,P20+2,T,2:KW,0,P10+14,T+4:SR,T,6:", "00300D");
}

#[test]
fn copy_takes_the_shortest_length() {
    sends("K,'abcdef',T,3:K,'xyz',P11+1:SR,T,4&P11&P12:", "abc00x00");
    sends("K,'abcd',T:K,<T+2,2&\"2D\"&'12345',2>,S:SR,S,6:", "cd-120");
    sends("K,'7',P4:K,'x',G(P4)+(P4):SR,G7:", "0000000x");
}

#[test]
fn fill_crosses_into_fields_of_the_same_name_but_not_past_tf() {
    sends("F,P4,3,x:SR,P4&P5&P6&P7:", "xxx0");
    sends("F,TF+49150,9,::SR,TF+49149:", "0::");
}

#[test]
fn arithmetic_stores_in_three_ways() {
    sends("F,ER,10,x:MU,12,11:SR,ER&EZ&EV:", "132xxxxxxx003+");
    sends(
        "AD,4294967290,5,T:SR,T,11:AD,7,0,P11:SR,P11:",
        "42949672950|07",
    );
    sends("SB,3,20,T,4:SR,EV&T,4&EZ:", "-0017002");
    sends("DI,47,5:C3:SR,ER&ED:", "00000000090000000002");
}

#[test]
fn counters_take_their_width_from_the_upper_bound() {
    sends("F,T,5,x:K,'41',T+2:I,T,4,0-99:SR,T,5:", "xx42x");
    sends("F,AN,10,9:I,AN+2,0-099:SR,AN:", "9999999000");
    sends("K,'x',P4:D,P4,2-7:SR,P4:K,'9',P4:I,P4,2-7:SR,P4:", "7|2");
    program_sends(
        "#0:K,'3',P4:#1:SR,P4:D,P4,1-3,@2:@1:#2:SR,'wrapped to '&P4:S:",
        "3|2|1|wrapped to 3",
    );
}

#[test]
fn comparisons_are_by_byte_over_the_shorter_operand() {
    for (test, holds) in [
        ("='abX',2", true),
        ("='a'", true),
        ("<'b'", true),
        ("<='abc'", true),
        ("<>'abc'", false),
        (">'aB'", true),
        (">='abd'", false),
    ] {
        program_sends(
            &format!("#0:P,'abc',{test},@1:SR,'false':S:#1:SR,'true':S:"),
            &holds.to_string(),
        );
    }
}

#[test]
fn conversions() {
    sends(
        "KW,0,\"1FA0\",T:KW,258,\"0100\",T+4:KW,4,\"FF\",T+9:KW,6,\"05\",T+12:SR,T,20:",
        "1FA00025637700000101",
    );
    sends(
        "KW,3,'065066067',T,2:KW,1,'7a',T+2:KW,771,'1094861636',T+3:SR,T,8:",
        "ABzABCD0",
    );
    sends(
        "KW,772,\"FFFFFFFF\",T:KW,517,'20241103',T+11:SR,T,14:",
        "37777777777ABC",
    );
}

#[test]
fn binary_statements() {
    let hex = |statement: &str| Rig::new().run(&format!("F,T,4,0:{statement}:KW,0,T,S,4:SR,S,8:"));
    assert_eq!(hex("OR,\"0F0F\",\"F001FF\",T"), "FF0F3030");
    assert_eq!(hex("UN,\"0F0F\",\"F301\",T,1"), "03303030");
    assert_eq!(hex("EO,\"FFFF\",\"0F01\",T"), "F0FE3030");
    assert_eq!(hex("XA,\"00FF00FF\",\"00010001\",T,1"), "00000000");
    assert_eq!(hex("XA,\"00FFFFFF\",\"00010001\",T,2"), "01000000");
    assert_eq!(hex("XS,\"00000000\",\"00000001\",T"), "FFFFFFFF");
    assert_eq!(hex("RL,\"8181\",1,T"), "03023030");
    assert_eq!(hex("RR,\"8181\",1,T,1"), "40303030");
    assert_eq!(hex("RL,\"FFFFFFFF\",32,T"), "00000000");
}

#[test]
fn check_digits() {
    let valid = |setup: &str, digits: &str| {
        Rig::new()
            .load("#1:SR,'y':S:")
            .run(&format!("{setup}M1,'{digits}',{},@1:", digits.len()))
            == "y"
    };
    // 3 * (9 + 7) + 8 = 56, so the digit is 4.
    assert!(valid("", "9874") && !valid("", "9875"));
    // 3 * 1 + 2 = 5: the weights start on the left.
    assert!(valid("", "125"));
    // 7 * 2 + 6 * 3 + ... + 2 * 7 + 1 * 2 = 106, which leaves 7, so the digit is 4.
    assert!(valid("K,'1',P20+4:", "12345674") && !valid("K,'1',P20+4:", "12345675"));
    // 6 * 2 = 12 leaves 1, so the difference is 10.
    assert!(valid("K,'1',P20+4:", "060") && valid("K,'1x',P20+4:", "06x"));
}

#[test]
fn checksums() {
    // The CRCs are the published check values of CRC-16/ARC and CRC-16/IBM-SDLC.
    for (method, sum) in [
        ("0", "3130"),
        ("1", "BB3D"),
        ("2", "4444"),
        ("3", "DD30"),
        ("5", "906E"),
    ] {
        sends(
            &format!("K,'123456789',T:PS,T,9,{method}:KW,0,T+9,S,2:SR,S,4:"),
            sum,
        );
    }
    sends("K,\"0110100210\",T:PS,T,5,2,16:SR,T+5,2:", "13");
}

#[test]
fn table_search() {
    let search = |search: &str| {
        Rig::new().load("#1:SR,SP&S,3:S:").run(&format!(
            "K,'..aa1bb2cc3dd4*e5ff6',T:K,'cc?',S:PT,{search},@1:"
        ))
    };
    assert_eq!(search("S,2,1,T+2,4"), "000011cc3");
    assert_eq!(search("S,2,1,T+2,2"), "");
    assert_eq!(search("S,2,1,T+2,*"), "000011cc3");
    assert_eq!(search("'ff',2,1,T+2,*"), "");
    assert_eq!(search("'ff',2,1,T+2,6"), "000020cc?");
    assert_eq!(search("'b2',2,0,T,S*"), "000006cc?");
    assert_eq!(search("'b2',2,0,T,S5"), "");
    for (key, next) in [("aa", "05"), ("bb", "08"), ("cc", "11"), ("dd", "14")] {
        assert_eq!(
            search(&format!("'{key}',2,1,T+2,B4")),
            format!("0000{next}cc?")
        );
    }
    assert_eq!(search("'bc',2,1,T+2,B4"), "");
}

#[test]
fn durations() {
    // From 23:00 on 31 December to 01:30 on 1 January.
    sends(
        "K,'5',G3:K,'23:00:0012313',AB:K,'01:30:0001014',AE:C1:SR,LZ&G3:",
        "0000900000000000",
    );
    sends(
        "K,'08:00:0003021',H1:K,'08:01:0503021',H2:K,'03',H3:C0:C0:K,'12',H3:C0:SR,G3&ND&ST:",
        "000001300000006500000195",
    );
}

#[test]
fn jumps_and_calls() {
    program_sends(
        "#0:K,'2',P4:%10+(P4):SR,'back':@(P4):#12:SR,'in':%:#2:SR,'end':S:SR,'never':",
        "in|back|end",
    );
    program_sends("#0:SR,'first':\nSR,P4:I,P4,0-2,@1:@@:#1:S:", "first|0|1|2");
    assert_eq!(
        Rig::new().load("#7:SR,'sub':%:").run("%7:SR,'after':"),
        "sub|after"
    );
}

#[test]
fn events_wait_for_a_stop() {
    let mut rig = Rig::new();
    rig.load(
        "#0:T[7]2,@1:T[3]1,@1:T[4]1,@1:R,T,4-6:RD,$7,T,T5,@2:#2:SR,'stop':S:#1:SR,P20+24,2:S:",
    )
    .quietly("@0:");
    assert_eq!(rig.send("ISR,'host':"), [""; 0]);
    assert_eq!(rig.wait(499), [""; 0]);
    assert_eq!(rig.wait(1), ["stop", "host", "03", "07"]);
}

#[test]
fn timers() {
    let mut rig = Rig::new();
    rig.load("#1:SR,'one':S:#2:SR,'two':S:\n#3:SR,'tick':T30,@@:S:")
        .quietly("T5,@1:T10,@2:K,'1',P20+6:T[1]5,@1:");
    assert_eq!(rig.wait(50), ["one"]);
    assert_eq!(rig.wait(949), [""; 0]);
    assert_eq!(rig.wait(1), ["two"]);
    rig.run("@3:");
    assert_eq!(rig.wait(900), ["tick"; 3]);
}

#[test]
fn reading_a_ring_buffer() {
    let mut rig = Rig::new();
    rig.load("#9:SR,'late'&EZ:S:").send("Jabcde\rJfg");
    assert_eq!(
        rig.run("K,'1',P20+1:RD,$7,T,2:SR,T,3&EZ:RD,$7,T:SR,T,4&EZ:"),
        "ab0002|cde0003"
    );
    assert_eq!(
        rig.run("K,\"80\",P20+2:RD,$7,T,3:KW,0,T,S,3:SR,S,6:"),
        "66670D"
    );
    assert_eq!(rig.run("WO,$6(1),'x':RD,$7,T,2,T0,@9:"), "late001");
}

#[test]
fn watching_a_ring_buffer() {
    let mut rig = Rig::new();
    rig.load("#1:SR,'data':S:#2:SR,'sent':S:")
        .quietly("RS,$7,4,@1:");
    assert_eq!(rig.send("Jab"), [""; 0]);
    assert_eq!(rig.send("Jcd"), ["data"]);
    rig.quietly("RS,$7,9,@1:R,R,$7:WR,$7,'dropped watch':");
    rig.quietly("R,F:RS,$7,3,@1:WO,$7,'no':");
    assert_eq!(rig.run("RS,$2,0,@2:"), "sent");
}

#[test]
fn a_send_may_wait_for_the_host() {
    let mut rig = Rig::new();
    rig.load("#0:SR,'?',T20,@1:SR,'answered':S:#1:K,'1',P4:SR,'silent':S:");
    assert_eq!(
        (rig.run("@0:"), rig.send("Jx")),
        ("?".into(), vec!["answered".into()])
    );
    assert_eq!(
        (rig.run("@0:"), rig.wait(2000)),
        ("?".into(), vec!["silent".into()])
    );
    rig.quietly("K,'0',P4:T1,@0:").terminal.disconnect();
    rig.wait(100);
    assert_eq!((rig.reconnect().len(), rig.run("SR,P4:")), (0, "1".into()));
}

#[test]
fn an_overlay_replaces_everything_from_its_label() {
    let mut rig = Rig::new();
    rig.load("#1:SR,'kept':#2:SR,'old':S:#3:S:")
        .quietly("SB,/DL/,/@/,T:R,D,2:SB,/DL/,/@/,S:");
    assert!(rig.run("SR,S,10:") < rig.run("SR,T,10:"));
    assert_eq!(
        rig.load("#2:SR,'new':S:").run("@1:@3:"),
        "kept|new|INTERP:212:0003:0000:002:000"
    );
}

#[test]
fn a_full_program_area_answers_every_later_record_with_de() {
    let mut rig = Rig::of(&tclc::terminal::Target {
        memory: 114,
        ..Default::default()
    });
    // 114 kB less 96 kB, 13 kB of fields and 4 kB of labels leaves 1 kB.
    assert_eq!(rig.run("AD,/DL/,0:SR,ER,(EZ):"), "1024");
    let record = format!("DK,'{}',T:", "x".repeat(230));
    assert_eq!(rig.send(&[&record[..]; 4].join("\r")), [""; 0]);
    assert_eq!(rig.send(&format!("{record}\rDS:")), ["DE", "DE"]);
    rig.quietly("R,D:").load("S:");
}

#[test]
fn d_records_overtake_i_records_that_wait() {
    let mut rig = Rig::new();
    rig.load("#0:RD,$7,T,T10,@1:#1:S:")
        .quietly("@0:R,D:")
        .load("#5:S:")
        .wait(1000);
    assert_eq!(rig.run("@5:"), "INTERP:212:0005:0000:001:000");
}

#[test]
fn the_pin_check_opens_what_the_public_key_has_sealed() {
    use base64::{Engine, engine::general_purpose::STANDARD};
    use sha2::Digest;
    use x25519_dalek::{X25519_BASEPOINT_BYTES as BASE, x25519};
    let (private, random) = ([7; 32], [9; 32]);
    let mask = sha2::Sha256::digest(x25519(random, x25519(private, BASE)));
    let sealed = STANDARD.encode(
        [
            x25519(random, BASE).to_vec(),
            b"4711".iter().zip(mask).map(|(a, b)| a ^ b).collect(),
        ]
        .concat(),
    );
    let mut rig = Rig::new();
    rig.load("#1:SR,'open':S:")
        .quietly(&format!("K,'{}',CV+263:", STANDARD.encode(private)));
    assert_eq!(
        ["4711", "4712", "47110"].map(|pin| rig.run(&format!("P,'{pin}',PIN[0]'{sealed}',@1:"))),
        ["open", "", ""]
    );
}
