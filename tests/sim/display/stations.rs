//! The displays and keys of the LBus stations (4.7, 5.14.3, 5.14.4).

use crate::support::Rig;
use tclc::sim::Key;

/// With station 1 of the kind that has this value in CV.
fn with_station(kind: &str) -> Rig {
    let mut rig = Rig::new();
    rig.set_up(&format!("K,\"{kind}\",CV+47:"));
    rig.load("#1:SR,'key':S:#2:S:");
    rig
}

fn rows(rig: &Rig) -> [String; 2] {
    [0, 1].map(|row| rig.terminal.screen(1).text(row))
}

#[test]
fn the_kind_decides_the_display() {
    let text = "K,'abcdefghijklmnopqrstuv',D[*1]:";
    assert_eq!(
        rows(with_station("00").quietly(text)),
        ["abcdefghijklmnop", "qrstuv"]
    );
    assert_eq!(
        rows(with_station("08").quietly(text)),
        ["abcdefghijklmnopqrst", "uv"]
    );
    assert_eq!(rows(with_station("06").quietly(text)), ["", ""]);
}

#[test]
fn only_typing_is_mirrored_and_later_output_replaces_it() {
    let mut rig = with_station("0A");
    rig.quietly("K,'secret',D[*1][3]:E,D[*1][2]+1,1-4Z,@2:");
    assert_eq!(rows(&rig), ["", ""]);
    for key in [Key::Character(b'1'), Key::Character(b'2'), Key::Clear] {
        rig.terminal.press(1, key);
    }
    assert_eq!(rows(&rig), [" *_", ""]);
    assert_eq!(rows(rig.quietly("K,'Thanks',D[*1]:")), ["Thanks", ""]);
    assert_eq!(rig.run("SR,D[*1][2],3:"), " 1_");
}

#[test]
fn the_terminals_font_leaves_a_station_alone() {
    let mut rig = with_station("0A");
    assert_eq!(rig.run("K,'Gate',D[*1]:K,'4',P20+23:SR,D[*1],4:"), "Gate");
    assert_eq!(rows(&rig), ["Gate", ""]);
    assert_eq!(rows(rig.quietly("R,V:")), ["", ""]);
}

#[test]
fn the_kind_decides_the_keys() {
    for (kind, number, key, is_there) in [
        ("0A", 5, Key::Function(5), true),
        ("0A", 6, Key::Function(6), false),
        ("0A", 16, Key::Enter, true),
        ("0A", 17, Key::Clear, false),
        ("08", 16, Key::Enter, false),
        ("08", 16, Key::Function(16), false),
        ("00", 0, Key::Function(0), true),
        ("07", 0, Key::Function(0), false),
    ] {
        let mut rig = with_station(kind);
        rig.quietly(&format!("E,F[1]{number},@1:"));
        rig.terminal.press(1, key);
        assert_eq!(rig.heard() == ["key"], is_there, "{kind} F{number}");
    }
}

#[test]
fn a_station_that_is_offline_sends_nothing() {
    let mut rig = with_station("0A");
    rig.quietly("E,F[1]0,@1:");
    rig.terminal.set_input(1, 4, false);
    assert!(!rig.terminal.press(1, Key::Function(0)));
    rig.terminal.set_input(1, 4, true);
    assert_eq!(rig.run("SR,LS+109,2:"), "19");
    assert!(rig.terminal.press(1, Key::Function(0)));
    assert_eq!(rig.run("SR,LS+109,2:"), "key|00");
}
