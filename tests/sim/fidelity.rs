//! Interfaces, status codes, older versions and settings, with the values of the manual's tables.

use crate::support::Rig;
use tclc::{
    sim::{Switch, Terminal},
    terminal::{Field, Target, Version, setup::Setup, status},
};

fn version(hundredths: u16) -> Target {
    Target {
        version: Version(hundredths),
        ..Target::default()
    }
}

/// The number of the error that statements raise.
fn error_of(rig: &mut Rig, statements: &str) -> String {
    let line = rig.run(statements);
    line.split(':').nth(1).unwrap_or("none").into()
}

#[test]
fn a_repeat_is_the_last_block() {
    let mut rig = Rig::new();
    let block = rig.send("IK,'02',P10+12:SE,'a':SE,'b':SE,'c':");
    for size in ["01", "03"] {
        assert_eq!(rig.quietly(&format!("K,'{size}',P10+12:")).send("S"), block);
    }
    assert_eq!(rig.send("Q"), ["[cBE"]);
}

#[test]
fn a_channel_that_is_not_set_up_has_no_buffers() {
    for (setting, receiving, sending) in [("CV+32", 5, 6), ("CV+33", 8, 9)] {
        let mut rig = Rig::new();
        rig.set_up(&format!("K,\"02\",{setting}:"));
        rig.load("#1:SR,'time-out':S:");
        let statements = format!("WR,${sending},'x':WR,${receiving},'x':RD,${receiving},T,T99,@1:");
        assert_eq!(rig.run(&statements), "time-out");
        assert_eq!(error_of(&mut rig, &format!("RD,${receiving},T:")), "402");
        assert!((0..3).all(|channel| rig.terminal.take_channel_output(channel).is_empty()));
    }
}

#[test]
fn a_stalled_channel_fills_up_and_times_out() {
    let (mut rig, record) = (Rig::new(), format!("N{}", "x".repeat(199)));
    rig.terminal.stall_channel(0, true);
    rig.load("#1:SR,'sent':S:").send(&record);
    assert_eq!(rig.run("RS,$6,0,@1:AD,/$6/,0:SR,ER,2:"), "56");
    assert_eq!([rig.send(&record), rig.wait(19_999)], [[""; 0]; 2]);
    assert!(rig.wait(1)[0].starts_with("MONIN:401:0006"));
    assert_eq!(rig.run("SR,MI,4:"), "0100");
    rig.terminal.stall_channel(0, false);
    assert_eq!(rig.heard(), ["sent"]);
    assert_eq!(rig.terminal.take_channel_output(0).len(), 200);
}

#[test]
fn the_interfaces_copy_the_set_up_in_both_directions() {
    let mut rig = Rig::new();
    // 2400 baud and 7O2 for channel C.
    rig.set_up("K,\"03\",CV+35:K,\"03\",CV+37:K,\"03\",S3+50:");
    assert_eq!(rig.run("KW,0,<S3+36,2&S3+50,1>,T:SR,T,6:"), "EB0300");
    // 19200 baud and 8E1 for channel B.
    rig.set_up("K,\"BE01\",S2+36:");
    assert_eq!(rig.run("KW,0,<CV+2,1&CV+4,1&CV+35,1>,T:SR,T,6:"), "070603");
    rig.set_up("K,\"00\",CV+31:K,\"02\",CV+13:");
    assert_eq!(rig.run("KW,0,<S1+33,1&S1+36,1>,T:SR,T,4:"), "04BD");
}

#[test]
fn the_cells_beside_the_stations_repeat_the_own_reader() {
    let mut rig = Rig::new();
    rig.set_up("K,\"04\",CV+46:K,\"02\",CV+48:");
    assert_eq!(rig.run("KW,0,<CV+48,1&CV+62,1>,T:SR,T,4:"), "0404");
}

#[test]
fn the_status_tells_of_a_start_without_a_program() {
    let (mut rig, status) = (Rig::new(), "SR,LS+37,2:");
    assert_eq!(rig.load("#0:S:").run(status), "02");
    rig.restart();
    assert_eq!(rig.run(status), "OK");
    rig.terminal.set_hardware_status(status::BATTERY_EMPTY);
    assert_eq!(rig.quietly("K,'x',TF:").run(status), "01");
    rig.restart();
    assert_eq!(rig.run("SR,LS+37,2&TF,1:"), "030");
    rig.terminal.set_hardware_status(0);
    rig.quietly("K,\"01\",CV+8:").restart();
    assert_eq!(rig.run(status), "OK");
}

#[test]
fn a_station_that_is_offline_shows_03() {
    let mut rig = Rig::new();
    rig.terminal.attach_station(2);
    assert_eq!(rig.run("SR,LS+49,2&LS+145,2&LS+148,2:"), "OKOK  ");
    rig.terminal.set_input(2, 4, false);
    assert_eq!(rig.run("SR,LS+49,2&LS+145,2:"), "0303");
}

#[test]
fn the_horn_can_be_silenced_and_a_bistable_relay_stays() {
    let mut rig = Rig::model("acm40");
    rig.quietly("K,'E',O1:K,'E',O2:R,D:").restart();
    let state = |index| rig.terminal.output(Field::Output, 0, index);
    assert_eq!([state(1), state(2)], [Switch::Off, Switch::On]);
    let mut rig = Rig::new();
    rig.set_up("K,\"10\",CV+238:K,'E',L0:");
    assert_eq!(rig.terminal.output(Field::Lamp, 0, 0), Switch::Off);
}

#[test]
fn an_older_version_has_shorter_fields() {
    let lengths =
        "AD,/CV/,0,T,3:AD,/LS/,0,T+3,3:AD,/P20/,0,T+6,2:AD,/PO/,0,T+8,1:AD,/CE/,0,T+9,1:SR,T,10:";
    for (hundredths, expected) in [
        (428, "1161903851"),
        (501, "1161908751"),
        (550, "2283988761"),
        (590, "2353988761"),
        (600, "2393988761"),
        (610, "2413988761"),
        (620, "3083988761"),
        (650, "2613988762"),
        (662, "2623988762"),
        (670, "3083988762"),
    ] {
        assert_eq!(
            Rig::of(&version(hundredths)).run(lengths),
            expected,
            "{hundredths}"
        );
    }
}

#[test]
fn an_older_version_lacks_what_came_later() {
    for (statements, since, error) in [
        ("I,AN,10,0-99999999:", 501, "228"),
        ("K,TM,T:", 550, "209"),
        ("T[63]10,@0:", 600, "268"),
        ("K,'1',TR+31:K,'M3.5.0/02  ',P20+63:", 610, "286"),
        ("P,'1234',PIN[0]'AAAA',@0:", 620, "040"),
        ("K,P22,T:", 650, "209"),
        ("K,P22+91,T:", 660, "209"),
    ] {
        assert_eq!(
            error_of(&mut Rig::of(&version(since - 1)), statements),
            error,
            "{statements}"
        );
        assert_eq!(
            error_of(&mut Rig::of(&version(since)), statements),
            "none",
            "{statements}"
        );
    }
}

#[test]
fn the_serial_number_outlasts_a_power_cut() {
    let mut rig = Rig::new();
    rig.terminal.set_serial_number("4711");
    let now = jiff::civil::date(2026, 3, 2).at(8, 0, 0, 0);
    rig.terminal = Terminal::restore(&rig.terminal.save(now), now).unwrap();
    rig.terminal.cut_power();
    rig.reconnect();
    assert_eq!(rig.run("SR,LS+70,6:"), "4711  ");
}

#[test]
fn a_setting_has_the_range_and_form_of_the_manual() {
    for (name, good, bad) in [
        ("utc_offset", "+12:00", "+12:01"),
        ("utc_offset", "-12:00", "-13:00"),
        ("utc_offset", "+5:30", "+5:3"),
        ("summer_start", "M3.5.0/2", "M3-5-0/2"),
        ("summer_start", "M10.1.6/23", "M3.5.0/2x"),
        ("summer_end", "M10.5.0/3", "M10.5.0/3.1"),
        ("summer_end", "M10.5.0/03", "M10.6.0/3"),
        ("netmask", "255.255.240.0", "255.0.255.0"),
    ] {
        assert_eq!(Setup::default().add_strictly(name, good), Ok(()));
        let (cause, _) = Setup::default().add_strictly(name, bad).unwrap_err();
        assert_eq!(cause, format!("`{name}` cannot be `{bad}`"));
    }
    let mut setup = Setup::default();
    setup.add_strictly("pin_key", "env:KEY").unwrap();
    assert!(setup.values(|_| Some("A".repeat(43) + "=")).is_ok());
    assert!(setup.values(|_| Some("too short".into())).is_err());
}

#[test]
fn a_setting_needs_its_version() {
    for (name, value, since) in [
        ("tf", "768k", 501),
        ("utc_offset", "+01:00", 501),
        ("login", "on", 550),
        ("admin_password", "env:PASSWORD", 550),
        ("lbus1_wiring", "point-to-point", 550),
        ("station_9_reader", "300h-id", 590),
        ("channel_b_protocol", "4di", 600),
        ("charset", "iso8859-2", 604),
        ("summer_start", "M3.5.0/2", 610),
        ("binding_length", "100", 650),
    ] {
        let mut setup = Setup::default();
        setup.add_strictly(name, value).unwrap();
        assert_eq!(setup.check_target(&version(since)), Ok(()));
        let (named, cause) = setup.check_target(&version(since - 1)).unwrap_err();
        assert_eq!(named, name);
        assert!(
            cause.contains(&format!("needs TCL {}", Version(since))),
            "{cause}"
        );
    }
}
