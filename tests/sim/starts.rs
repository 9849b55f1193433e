//! Resets and start modes (5.27, 8.3, 8.4).

use crate::support::Rig;
use tclc::{sim::Switch, terminal::Field};

fn in_service() -> Rig {
    let mut rig = Rig::new();
    rig.load("#0:I,P4,0-9:S:")
        .quietly("K,'3',P3:SE,'booking':K,'table',TF:K,'E',O0:K,'1',P2:K,'text',D:K,'card',M:K,'-0060',P20+57:");
    rig
}

#[test]
fn a_warm_start_keeps_the_fields_and_the_bookings() {
    let mut rig = in_service();
    rig.quietly("T1,@0:WR,$7,'x':");
    assert_eq!((rig.restart().len(), rig.wait(1000).len()), (0, 0));
    assert_eq!(
        rig.run("AD,/$7/,0:SR,TF,5&P4&P2&D,1&M,1&P3,1&ER,3:"),
        "table10  3256"
    );
    assert_eq!(
        (
            rig.terminal.bookings().count(),
            rig.terminal.output(Field::Output, 0, 0)
        ),
        (1, Switch::On)
    );
}

#[test]
fn these_make_a_cold_start() {
    for cause in [
        "K,\"01\",CV+8:",
        "K,\"02\",CV+8:",
        "R,D:",
        "K,\"11\",CV+6:",
        "K,\"11\",CV+5:",
        "K,\"03\",CV+63:",
    ] {
        let mut rig = in_service();
        rig.quietly(cause).restart();
        assert_eq!(rig.wait(100), ["77"], "{cause}");
        assert_eq!(
            rig.run("SR,TF,5&P3,1&TR+6,1&P20+57,5:"),
            "0000001-0060",
            "{cause}"
        );
        assert_eq!(
            (
                rig.terminal.bookings().count(),
                rig.terminal.output(Field::Output, 0, 0)
            ),
            (0, Switch::Off)
        );
    }
}

#[test]
fn cv_takes_effect_at_the_reset() {
    let mut rig = Rig::new();
    let sizes = "AD,/TF/,0,T,6:AD,/M/,0,T+6,3:SR,T,9:";
    assert_eq!(
        rig.quietly("K,\"01\",CV+108:K,\"00\",CV+43:K,\"0F\",CV+63:")
            .run(sizes),
        "049152088"
    );
    rig.restart();
    assert_eq!(rig.load("#4351:S:").run(sizes), "835584115");
}

#[test]
fn a_layout_that_does_not_fit_falls_back_to_the_default() {
    let mut rig = Rig::new();
    rig.quietly("K,\"7F\",CV+108:").restart();
    assert_eq!(rig.run("AD,/TF/,0:SR,ER,(EZ):"), "49152");
}

#[test]
fn an_ice_cold_start_resets_the_set_up_and_a_com_start_spares_the_host_line() {
    for (mode, expected) in [("03", "060500+000000"), ("04", "070500+0000BE")] {
        let mut rig = in_service();
        rig.quietly(&format!(
            "K,\"07\",CV+1:K,\"BE\",S1+36:K,\"20{mode}\",CV+7:"
        ))
        .restart();
        assert_eq!(
            rig.run("KW,0,<CV+1,1&CV+7,2>,T:KW,0,S1+36,S,1:SR,T,6&P20+57,5&S,2:"),
            expected
        );
    }
}

#[test]
fn read_only_cells_keep_their_value() {
    let mut rig = Rig::model("3100");
    assert_eq!(
        rig.run(
            "K,'ab999',CV+226:K,'x',LS+22:K,'v1.2',LS+100:K,'1',PO:SR,CV+226,5&CV+76,1&CV+78,5&LS+22,4&LS+100,4&PO,1:"
        ),
        "**005p020206.70v1.20"
    );
}

#[test]
fn the_reset_statements_clear_more_and_more() {
    let mut rig = in_service();
    rig.load("#1:SR,'timer':S:")
        .quietly("K,'AB',P10:K,'107',E0+1:T1,@1:R,V:");
    assert_eq!(
        rig.run("SR,TF,1&P2&TR+6,1&P3,1&P10,2&E0+1,3&P20+57,5:"),
        "0013AB107-0060"
    );
    assert_eq!(rig.wait(100), ["timer"]);
    assert_eq!(rig.quietly("T1,@1:R,I:").wait(100), [""; 0]);
    assert_eq!(
        rig.run("@1:R,S:K,'2',TR+6:@1:"),
        "timer|INTERP:212:0001:0000:004:000"
    );
    assert_eq!(rig.terminal.bookings().count(), 1);
}

#[test]
fn the_default_program_asks_each_host_for_a_load() {
    let mut rig = Rig::new();
    rig.send("R");
    assert_eq!(rig.row(0).trim_end(), "PCS Defaultprogramm v5.1");
    rig.wait(2000);
    assert_eq!(rig.row(0).trim_end(), "Warten auf Rechnerverbindung");
    for _ in 0..2 {
        assert_eq!([rig.reconnect(), rig.wait(99)], [[""; 0]; 2]);
        assert_eq!(rig.wait(1), ["77"]);
        assert_eq!(rig.row(0).trim_end(), "Ladeanforderung");
        rig.terminal.disconnect();
        assert_eq!(rig.wait(1000), [""; 0]);
    }
}

#[test]
fn the_default_program_shows_the_time_and_throws_data_away() {
    for (model, column) in [("5500", 32), ("3100", 12)] {
        let mut rig = Rig::model(model);
        rig.restart();
        assert_eq!(rig.wait(6000), ["77"]);
        assert_eq!(rig.row(0).trim_end(), "Nicht bereit");
        assert_eq!(rig.row(1).find("08:00:06"), Some(column));
        rig.terminal.press(0, tclc::sim::Key::Function(0));
        rig.send("Junwanted");
        assert_eq!(rig.row(0).trim_end(), "DL= 00932864");
        assert_eq!(rig.run("AD,/$7/,0:SR,ER,3:"), "256");
    }
}

#[test]
fn e_records_replace_the_default_program() {
    let mut rig = Rig::new();
    rig.send("E#0:K,'own',TF:\rEK,' one',TF+3:S:");
    assert_eq!(
        (rig.restart().len(), rig.run("SR,TF,7:")),
        (0, "own one".into())
    );
    for no_default in [
        "IK,\"00\",CV+67:R,D:",
        "IK,\"01\",CV+67:R,D:\rE#1:K,'no #0',TF:S:",
    ] {
        rig.terminal.connect(tclc::sim::Line::Serial);
        rig.send(no_default);
        assert_eq!(rig.send("R"), ["77"]);
        assert_eq!(rig.row(0).trim_end(), "NICHT BEREIT ; DL=932864");
        assert_eq!(rig.terminal.loaded_statements().count(), 0);
    }
}

#[test]
fn the_eeprom_takes_10_kb() {
    let record = format!("EK,'{}',T:", "x".repeat(240));
    assert!(Rig::new().send(&[&record[..]; 43].join("\r"))[0].starts_with("MONIN:255"));
}
