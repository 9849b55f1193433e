//! The display (chapter 7), `A` and `GR`.

mod graphics;
mod pictures;
mod refresh;
mod stations;

use crate::support::Rig;
use tclc::terminal::{Target, Version};

/// A hex constant, with `^` for ESC.
fn hex(sequences: &str) -> String {
    let digits: String = sequences
        .replace('^', "\x1B")
        .chars()
        .map(|letter| format!("{:02X}", letter as u8))
        .collect();
    format!("\"{digits}\"")
}

/// Writes sequences beyond the visible part of D, in as many records as they need.
fn write<'a>(rig: &'a mut Rig, sequences: &str) -> &'a mut Rig {
    let statement = format!("K,{},D+1000:", hex(sequences));
    let records: Vec<_> = statement
        .as_bytes()
        .chunks(200)
        .map(String::from_utf8_lossy)
        .collect();
    rig.quietly(&records.join("\rI"))
}

/// The dark pixels, row by row.
fn lit(rig: &Rig) -> Vec<(usize, usize)> {
    let screen = rig.terminal.screen(0);
    screen
        .bitmap()
        .differences(&tclc::terminal::Bitmap::new(0, 0))
}

fn of_version(model: &str, version: u16) -> Rig {
    Rig::of(&Target {
        model: model.parse().unwrap(),
        version: Version(version),
        ..Target::default()
    })
}

/// The rows in use, after sequences have worked on three rows of text.
fn after(sequences: &str) -> String {
    let mut rig = Rig::new();
    write(
        rig.quietly("K,'abcdef',D:K,'ghijkl',D[1]:K,'mnopqr',D[2]:"),
        sequences,
    );
    (0..8)
        .map(|row| rig.row(row))
        .collect::<Vec<_>>()
        .join("|")
        .trim_end_matches('|')
        .into()
}

#[test]
fn text_wraps_and_is_cut_off_at_the_last_row() {
    let mut rig = Rig::new();
    rig.quietly("K,'top',D:K,'wraps',D+38:K,'cut off',D[7]+37:K,'hidden',D+320:");
    assert_eq!(
        [rig.row(0), rig.row(1), rig.row(7)],
        [
            format!("top{:35}wr", ""),
            "aps".into(),
            format!("{:37}cut", "")
        ]
    );
    assert_eq!(rig.quietly("F,D,/D/, :").row(0), "");
}

#[test]
fn the_model_and_the_font_decide_the_grid() {
    // On a display with one font, P20+23 has no effect (7.1.1, 7.1.3).
    for (model, font, grid, first_row) in [
        ("5500", '1', "08040", ""),
        ("5500", '2', "04040", ""),
        ("5500", '5', "04030", ""),
        ("5600", '4', "08030", ""),
        ("3100", '5', "02020", "old"),
        ("3600", '5', "15040", "old"),
    ] {
        let mut rig = Rig::model(model);
        assert_eq!(
            rig.run(&format!(
                "K,'old',D:K,'{font}',P20+23:K,'x',D[1]:SR,CV+78,5:"
            )),
            grid
        );
        assert_eq!([rig.row(0), rig.row(1)], [first_row, "x"]);
    }
}

#[test]
fn cursor_and_editing_sequences() {
    for (sequences, expected) in [
        ("^[2;3HX^[AY^[2BZ^[3D-", "abcYef|ghXjkl|mn-pZr"),
        ("^[3;4f^[F1^[E2^[5G3\r4\n5", "abcdef|1hijkl|4nop3r| 5"),
        ("^[2;3H^[K", "abcdef|gh|mnopqr"),
        ("^[2;3H^[1K", "abcdef|   jkl|mnopqr"),
        ("^[2;3H^[J", "abcdef|gh"),
        ("^[2;3H^[1J", "|   jkl|mnopqr"),
        ("^[2J", ""),
        ("^c", ""),
        ("^[1;2H^[2P^[2;2H^[2@^[3;2H^[2X", "adef|g  hijkl|m  pqr"),
        ("^[2H^[L", "abcdef||ghijkl|mnopqr"),
        ("^[H^[2M", "mnopqr"),
        ("^[H^M", "|abcdef|ghijkl|mnopqr"),
        ("^[1;2r^[2H^Dx", "ghijkl|x|mnopqr"),
        ("^[=2q^[Hunseen^[=1q", "abcdef|ghijkl|mnopqr"),
        ("^[=2q^[Hother^[=2r", "other"),
        ("^[=3q^[H3", "3bcdef|ghijkl|mnopqr"),
        ("^[?7l^[1;40H12", &format!("abcdef{:33}2|ghijkl|mnopqr", "")),
    ] {
        assert_eq!(after(sequences), expected, "{sequences}");
    }
}

#[test]
fn character_sets() {
    for (sequences, expected) in [
        ("{|}~\u{E9}", "äöüßé"),
        ("^(B{", "{"),
        ("^(F{", "æ"),
        ("^)G\u{D0}", "а"),
        ("^*H^}\u{B3}", "ł"),
        ("^+0^Oqq", "─q"),
        ("^*0^nlk\x0Fl", "┌┐l"),
        ("^+0^.x", "│"),
        ("^+0^. x", " │"),
        ("^+0^.^[1;2Hx", " │"),
        ("^*H^N\u{B3}q", "³q"),
    ] {
        assert_eq!(
            after(&format!("^[2J^[H{sequences}")),
            expected,
            "{sequences}"
        );
    }
    let mut rig = Rig::new();
    rig.set_up("K,\"08\",CV+39:");
    assert_eq!(rig.quietly("K,\"7BA4\",D:").row(0), "{€");
}

#[test]
fn wide_and_inverse_letters() {
    let mut rig = Rig::new();
    write(&mut rig, "^[6H^#4^[5H^#3^#7^[6Ha^[7mb^[m");
    let row = rig.terminal.screen(0).console_row(4);
    let glyphs: Vec<_> = row[..3]
        .iter()
        .map(|glyph| (glyph.letter, glyph.inverse))
        .collect();
    assert_eq!(glyphs, [('a', false), (' ', false), ('b', true)]);
    write(&mut rig, "^[H^#5^[6Hc");
    assert_eq!([rig.row(4), rig.row(5)], ["ab", "cb"]);
}

#[test]
fn a_sequence_lasts_beyond_its_statement_only_if_it_is_complete() {
    let mut rig = Rig::new();
    write(&mut rig, "^*0^+A^.");
    assert_eq!(write(&mut rig, "^[2").quietly("K,'J#',D:").row(0), "J£");
    assert_eq!(rig.quietly("K,'1',P20+23:K,'#',D:").row(0), "#");
}

#[test]
fn a_display_ignores_what_it_lacks() {
    let alphabet = "abcdefghijklmnopqrstuvwxyz";
    let wide = format!("^[H^#6{alphabet}");
    for (model, version, sequences, expected) in [
        ("3100", 670, "^[H^(0x", "x"),
        ("5600", 670, "^[H^(0x", "x"),
        ("5205", 670, "^[H^(0x", "x"),
        ("5540", 670, "^[H^(0x", "│"),
        ("3600", 670, "^[H^(0x", "│"),
        ("3300", 670, &wide, alphabet),
        ("5540", 670, &wide, alphabet),
        ("5600", 670, &wide, &alphabet[..20]),
        ("3500", 670, "^[H^)H\u{B3}", "³"),
        ("3100", 670, "^[H^)H\u{B3}", "³"),
        ("3450", 603, "^[H^)H\u{B3}", "³"),
        ("3450", 604, "^[H^)H\u{B3}", "ł"),
        ("3300", 428, "^[H\u{E9}{", " ä"),
        ("3300", 501, "^[H\u{E9}{", "éä"),
        ("3200", 670, "^[H\u{B4}\u{AD}\u{B5}", " -µ"),
        ("5500", 670, "^[H\u{B4}\u{AC}", "´¬"),
        ("acm8", 670, "^[Hx", ""),
    ] {
        let mut rig = of_version(model, version);
        assert_eq!(
            write(&mut rig, sequences).row(0),
            expected,
            "{model} {version} {sequences}"
        );
    }
}

#[test]
fn a_character_set_that_the_model_lacks_cannot_be_set_up() {
    let mut rig = Rig::model("3400");
    rig.set_up("K,\"08\",CV+39:");
    assert_eq!(rig.quietly("K,\"7BA4\",D:").row(0), "{¤");
}
