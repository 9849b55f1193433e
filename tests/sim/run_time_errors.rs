//! The errors of 9.2, and how TR routes them (4.47, 8.5).

use crate::support::Rig;

#[rustfmt::skip]
const RAISED: &[(u16, &str)] = &[
    (200, "K,'x',P4:AD,(P4),1"), (200, "T21474837,@0"), (200, "F,T,65536,x"), (200, "R,L,10000"), (206, "@1024"),
    (207, "E,F22,@0"), (208, "K,T,G12"), (208, "K,T,H0"), (208, "K,'E',O[1]2"), (209, "K,T,PN+10"), (209, "K,T,D[51]"),
    (211, "%"), (212, "%77"), (212, "R,D,77"), (225, "SR,T&'x'"), (225, "WR,$6,TF"), (225, "SE,T,253"), (225, "K,<TF>,T"),
    (228, "I,P11,3,0-9"), (228, "I,T,1,0-10"), (229, "D,P4,0-10"), (229, "D,P4,5-4"), (230, "K,'0228',AB+8:K,'0229',AE+8:C1"),
    (231, "RS,$3,1,@0"), (231, "R,F,$4"), (231, "WR,$3,T"), (231, "WO,$D(1),T"), (232, "E,M,81N,@0"), (232, "E,D,3-2N,@0"),
    (233, "SR,PN,11"), (233, "AD,1,1,P11,3"), (233, "PT,'ab',3,0,T,1,@0"), (234, "M1,PN,11,@0"), (234, "M1,PN,2,@0"),
    (235, "DI,1,0"), (236, "MU,65536,65536"), (236, "AD,99,1,P11"), (236, "KW,3,'256',T"), (238, "E,B[*5],1N,@0"),
    (238, "E,M[*0],1N,@0"), (239, "E,M[2-1],1N,@0"), (242, "KW,1024,T,S"), (243, "P,T,=S,0,@0"), (243, "P,T,=S,32768,@0"),
    (244, "KW,2,T,P11"), (245, "PS,PN,9"), (246, "P,TF,=TF,@0"), (248, "K,'x',H3:C0"),
    (249, "K,'0101',H1+8:K,'0101',H2+8:K,'x',G0:C0"), (250, "K,'0101',H1+8:K,'0102',H2+8:K,'31500000',ST:C0"), (251, "C1"),
    (253, "K,'0000005001',T0:K,'05002',TA0"), (257, "RR,T,33,T"), (261, "E,M,1S,@0"), (263, "K,'1',O0"), (263, "K,'e',L1"),
    (268, "T[100]1,@0"), (268, "R,T,100"), (270, "XA,T,T,T,3"), (270, "GR,2,0,0,9,9,3"), (275, "C3"), (276, "PS,T,1,7"),
    (279, "K,'26',P10+12"), (280, "K,'6',P20+23"), (282, "K,T,D[*17]"), (282, "E,F[17]0,@0"), (284, "K,CV+263,T"),
    (285, "K,T,DL"), (285, "K,'1',CV+262"),
];

#[rustfmt::skip]
const STARRED: &[(u16, &str)] = &[
    (247, "K,'ab',T,3"), (258, "K,'24:00:00',UR"), (258, "K,'12',UR"), (258, "K,'13:00:00pm',TM"), (258, "K,'12',P20+39"),
    (259, "K,'023012026',KT"), (260, "E,F1,@0:E,F1,@0"), (269, "WR,$7,'x':RD,$7,TF,257"), (283, "E,M[3],1N,@0"), (286, "K,'9',P3"),
];

fn numbers(rig: &mut Rig, statements: &str) -> Vec<String> {
    rig.load(&format!("#0:{statements}:S:"))
        .send("I@0:")
        .iter()
        .map(|line| line.chars().take(10).collect())
        .collect()
}

#[test]
fn each_error_is_raised() {
    for (number, statements) in RAISED {
        assert_eq!(
            numbers(&mut Rig::new(), statements),
            [format!("INTERP:{number}")],
            "{statements}"
        );
    }
}

#[test]
fn starred_errors_are_raised_only_on_request() {
    for (number, statements) in STARRED {
        assert_eq!(
            numbers(&mut Rig::new(), statements),
            [""; 0],
            "{statements}"
        );
        assert_eq!(
            numbers(Rig::new().quietly("K,'1',TR+31:"), statements),
            [format!("INTERP:{number}")],
            "{statements}"
        );
    }
    assert_eq!(
        numbers(Rig::new().quietly("K,'1',TR+31:"), "K,'e',L1"),
        ["INTERP:252"]
    );
}

#[test]
fn calls_nest_16_deep() {
    assert_eq!(
        Rig::new().load("#0:I,P11,0-99:%0:SR,P11:S:").run("@0:"),
        "INTERP:227:0000:0000:002:000|17"
    );
}

#[test]
fn a_faulty_statement_changes_nothing_and_the_program_goes_on() {
    assert_eq!(
        Rig::new()
            .load("#12:K,'77',P11:AD,99,1,P11:SR,P11&EZ:S:")
            .run("@12:"),
        "INTERP:236:0000:0012:002:000|77000"
    );
}

#[test]
fn a_ring_buffer_that_stays_empty_or_full_is_an_error_after_25_seconds() {
    for (statements, line) in [
        ("RD,$7,T:", "INTERP:402:0007:0000:001:000"),
        ("WR,$7,T:WR,$7,'x':", "INTERP:401:0007:0000:002:000"),
    ] {
        let mut rig = Rig::new();
        assert_eq!(rig.quietly(statements).wait(24_999), [""; 0]);
        assert_eq!(rig.wait(1), [line]);
    }
}

#[test]
fn a_reader_port_that_is_set_free_has_no_reader() {
    let mut rig = Rig::new();
    rig.set_up("K,\"11\",CV+46:");
    assert_eq!(rig.run("E,M,1N,@0:"), "INTERP:237:0000:0000:001:000");
}

#[test]
fn what_the_manual_does_not_define_is_refused_by_name() {
    let mut rig = Rig::new();
    rig.run("PS,T,1,4:PS,T,1,6:");
    let said: Vec<String> = rig
        .terminal
        .take_errors()
        .iter()
        .map(ToString::to_string)
        .collect();
    assert!(
        said[0].contains("Mazak") && said[1].contains("CRC8"),
        "{said:?}"
    );
}

#[test]
fn tr_routes_errors() {
    let line = "INTERP:235:0000:0000:002:000";
    for (route, host, shown, channel) in [
        ("0", false, false, false),
        ("1", false, true, false),
        ("4", false, false, true),
        ("7", true, true, true),
    ] {
        let mut rig = Rig::new();
        assert_eq!(rig.run(&format!("K,'{route}',TR+6:DI,1,0:")) == line, host);
        assert_eq!(rig.row(0) == line, shown);
        assert_eq!(
            rig.terminal.take_channel_output(0) == format!("{line}\r").as_bytes(),
            channel
        );
        assert_eq!(rig.run("SR,TR+9,18&D,1:"), "B23500000000002000 ");
    }
    assert_eq!(Rig::new().run("K,'E1',TR+7:DI,1,0:"), format!("E1{line}"));
}

#[test]
fn the_error_handler_is_called_after_the_next_stop() {
    let mut rig = Rig::new();
    rig.load("#0:DI,1,0:SR,'on':S:#50:SR,'handled '&TR+10,3:%:")
        .quietly("K,'0',TR+6:K,'0050',TR+27:");
    assert_eq!(rig.run("@0:"), "on|handled 235");
}

#[test]
fn the_trace_shows_labels() {
    let mut rig = Rig::new();
    rig.load("#1:#2:#20:%40:#30:C2:C2:C4:S:#40:%:");
    assert_eq!(rig.run("K,'1',TR+4:@1:"), "0001|0002|0020|0040|0030");
    assert_eq!(rig.row(0), "0002>0020>0040>RET.>0030>(0003)");
    assert_eq!(rig.run("K,'02',TR+4:SR,'slow':"), "");
    assert_eq!((rig.wait(999).len(), rig.wait(1)), (0, vec!["slow".into()]));
}

#[test]
fn an_unknown_record_goes_to_the_display_unless_mi_says_no() {
    let mut rig = Rig::new();
    assert_eq!(rig.send("hello"), ["MONIN:240:0000:0000:000:000"]);
    rig.quietly("K,'0',MI+7:").send("again");
    assert_eq!(rig.row(0), "hello");
}
