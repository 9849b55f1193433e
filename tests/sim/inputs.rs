//! The input statement: keys, keypads, readers and stations (5.14).

use crate::support::Rig;
use tclc::{
    sim::{Key, Reading},
    terminal::{Field, Target, Version},
};

/// `#1` sends what was typed, `#2` the card field, and `#3` and `#4` their own numbers with the station.
fn rig(enable: &str) -> Rig {
    let mut rig = Rig::new();
    rig.terminal.attach_station(1);
    rig.terminal.attach_station(16);
    rig.load("#1:SR,D,6:S:#2:SR,M,4&M+81:S:#3:SR,'3@'&P20+24,2:S:#4:SR,'4@'&P20+24,2:S:")
        .quietly(enable);
    rig
}

/// `<` is the C key, and `!` is ENTER.
fn keys(rig: &mut Rig, station: u32, keys: &str) -> String {
    for byte in keys.bytes() {
        let key = match byte {
            b'<' => Key::Clear,
            b'!' => Key::Enter,
            _ => Key::Character(byte),
        };
        rig.terminal.press(station, key);
    }
    rig.heard().join("|")
}

fn press(rig: &mut Rig, station: u32, key: u32) -> String {
    rig.terminal.press(station, Key::Function(key));
    rig.heard().join("|")
}

fn card(data: &str) -> Reading {
    Reading::new(Field::Card, data.into())
}

fn present(rig: &mut Rig, station: u32, reading: Reading) -> String {
    rig.terminal.present(station, reading);
    rig.heard().join("|")
}

#[test]
fn keypad_formats() {
    for (format, typed, expected) in [
        ("2-5N", "1!a2.!", "0012. "),
        ("5D", "1.2.345!", "1.234 "),
        ("1-5A", "a-Z!", "000aZ "),
        ("1-5Z", "a-Z!", "a-Z   "),
        ("3S", "a!bc", "abc   "),
        ("1-5Z", "abc<!", "ab_   "),
        ("1-5Z", "abc<<x!", "x__   "),
        ("3N", "12!", ""),
    ] {
        assert_eq!(
            keys(&mut rig(&format!("E,D,{format},@1:")), 0, typed),
            expected,
            "{format} {typed}"
        );
    }
}

#[test]
fn hidden_entry_shows_only_the_replacement() {
    let mut rig = rig("K,'#',CE+1:E,D,2Q,@1:");
    assert_eq!(
        (keys(&mut rig, 0, "42"), rig.row(0)),
        ("42    ".into(), "##".into())
    );
}

#[test]
fn hidden_entry_needs_tcl_6_50() {
    let mut rig = Rig::of(&Target {
        version: Version(620),
        ..Target::default()
    });
    assert!(rig.run("E,D,4P,@0:").starts_with("INTERP:261:"));
    rig.quietly("E,D,4S,@0:");
}

#[test]
fn enter_and_clear_are_function_keys_while_nothing_is_typed() {
    let enable = "E,(D,1-6N,@1/F16,@3/F17,@4):";
    assert_eq!(
        ["!", "<", "7<!", "7!!"].map(|typed| keys(&mut rig(enable), 0, typed)),
        ["3@00", "4@00", "3@00", "000007"]
    );
}

#[test]
fn one_input_disables_its_alternatives_at_that_station_only() {
    let mut rig = rig("E,(F0,@3/F1,@4/F[16]0,@3):E,F0,@4:E,F2,@4:");
    assert_eq!(
        [(0, 0), (0, 1), (0, 0), (16, 0), (0, 2)]
            .map(|(station, key)| press(&mut rig, station, key)),
        ["3@00", "", "", "3@16", "4@00"]
    );
}

#[test]
fn a_reading_fills_its_field() {
    assert_eq!(
        present(&mut rig("E,M[0-16],1-4N,@2:"), 16, card("123")),
        "123 0YG0031"
    );
    assert_eq!(
        present(
            &mut rig("E,M+1[*1],1-3A,@2:"),
            0,
            Reading {
                code_type: Some(1),
                ..card("ab")
            }
        ),
        " ab 0X00021"
    );
    let mut rig = rig("E,(B,1-9Z,@3/I[*1234,1],8N,@3):");
    assert_eq!(present(&mut rig, 0, card("1")), "");
    assert_eq!(
        present(&mut rig, 0, Reading::new(Field::Barcode, b"A-1".into())),
        "3@00"
    );
    assert_eq!(
        ["00001235", "00001234"].map(|id| present(
            &mut rig,
            1,
            Reading::new(Field::Biometric, id.into())
        )),
        ["", "3@01"]
    );
    assert_eq!(rig.run("SR,B,3&B+82,1&I+82,1:"), "A-12B");
}

#[test]
fn a_misread_is_ignored_unless_the_field_asks_for_it() {
    let misread = Reading {
        fault: Some(b'A'),
        ..card("12")
    };
    for (format, reading, code) in [
        ("[*3],2N", card("12"), '1'),
        (",3-4N", card("12"), '2'),
        (",1-2N", card("123"), '3'),
        (",3N", card("12"), '4'),
        (",2N", card("1a"), '8'),
        (",2A", card("1-"), '9'),
        (",2Z", card("1\x07"), '0'),
        (",2N", misread, 'A'),
    ] {
        let mut rig = rig(&format!("E,M{format},@3:"));
        assert_eq!(present(&mut rig, 0, reading.clone()), "", "{format}");
        assert_eq!(present(rig.quietly("K,'1',M+80:"), 0, reading), "3@00");
        assert_eq!(rig.run("SR,M+81,2:"), format!("1{code}"));
    }
}

#[test]
fn a_second_reading_waits_for_the_stop() {
    let mut rig = rig("E,M[0,1],4N,@2:");
    rig.terminal.present(1, card("1111"));
    assert_eq!(
        present(&mut rig, 0, card("2222")),
        "11110Y10041|22220Y00041"
    );
}

#[test]
fn disabling_withdraws_a_waiting_jump_and_on_a_station_all_inputs() {
    let mut rig = rig("E,(F0,@3/F1,@3/F[1]0,@3/M[1],4N,@2):E,F2,@4:R,E,F0,M[1]:");
    assert_eq!(rig.run("SR,LS+105,6:"), "021100");
    assert_eq!(
        [(0, 0), (1, 0), (0, 1)].map(|(station, key)| press(&mut rig, station, key)),
        ["", "", "3@00"]
    );
    rig.load("#9:RD,$7,T,T1,@10:#10:R,E:S:").quietly("@9:");
    assert_eq!(
        (press(&mut rig, 0, 2), rig.wait(100).len()),
        (String::new(), 0)
    );
}

#[test]
fn a_station_has_its_own_display_and_in_mode_b_a_simpler_keypad() {
    let mut rig = Rig::new();
    rig.set_up("K,\"08\",CV+49:");
    rig.load("#1:SR,D[*2]+60,4&E[2]4,1&LS+145,2:S:")
        .quietly("K,'PIN',D[*2]:E,D[*2][3],3-4Z,@1:");
    assert_eq!(keys(&mut rig, 2, "7"), "");
    assert_eq!(
        [0, 1].map(|row| rig.terminal.screen(2).text(row)),
        ["PIN", "*"]
    );
    assert_eq!(keys(&mut rig, 2, "!"), "00071OK");
}

#[test]
fn eight_digits_make_a_template_number() {
    let finger = Reading::new(Field::Biometric, b"00000001".into());
    let inductive = Reading {
        code_type: Some(1),
        ..finger.clone()
    };
    for (code, taken) in [
        ("00000001", [true, false]),
        ("(T,8)", [true, false]),
        ("1", [false, true]),
        ("(T+7,1)", [false, true]),
    ] {
        let enable = format!("K,'00000001',T:E,I[*{code}],8N,@3:");
        let is_taken = |reading: &Reading| rig(&enable).terminal.present(0, reading.clone());
        assert_eq!([is_taken(&finger), is_taken(&inductive)], taken, "{code}");
    }
}

#[test]
fn the_enabled_inputs_can_be_listed_and_disabled() {
    let mut rig = rig("E,(F3,@3/D[*1]+2,1-4Z,@1/B[*2,16],8N,@2):");
    let listed = |rig: &Rig| {
        let inputs = rig.terminal.enabled_inputs().into_iter();
        inputs
            .map(|(station, input, _)| format!("{input}@{station}"))
            .collect::<Vec<_>>()
    };
    assert_eq!(listed(&rig), ["F3@0", "D+2,1-4Z@1", "B[*2],8N@16"]);
    rig.terminal.disable_input(1);
    assert_eq!(listed(&rig), ["F3@0", "B[*2],8N@16"]);
}
