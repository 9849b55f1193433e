//! The display (chapter 7), `A` and `GR`.

use crate::support::Rig;

/// Writes sequences beyond the visible part of D, with `^` for ESC, and returns the rows in use.
fn after(sequences: &str) -> String {
    let mut rig = Rig::new();
    let hex: String = sequences
        .replace('^', "\x1B")
        .chars()
        .map(|letter| format!("{:02X}", letter as u8))
        .collect();
    rig.quietly(&format!(
        "K,'abcdef',D:K,'ghijkl',D[1]:K,'mnopqr',D[2]:K,\"{hex}\",D+1000:"
    ));
    (0..8)
        .map(|row| rig.row(row))
        .collect::<Vec<_>>()
        .join("|")
        .trim_end_matches('|')
        .into()
}

fn lit(rig: &Rig) -> Vec<(usize, usize)> {
    let screen = rig.terminal.screen(0);
    (0..64)
        .flat_map(|y| (0..240).map(move |x| (x, y)))
        .filter(|&(x, y)| screen.pixel(x, y))
        .collect()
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
    for (model, font, grid) in [
        ("5500", '1', "08040"),
        ("5500", '2', "04040"),
        ("5500", '5', "04030"),
        ("3100", '5', "02020"),
        ("3600", '5', "15040"),
    ] {
        let mut rig = Rig::model(model);
        assert_eq!(
            rig.run(&format!(
                "K,'old',D:K,'{font}',P20+23:K,'x',D[1]:SR,CV+78,5:"
            )),
            grid
        );
        assert_eq!([rig.row(0), rig.row(1)], ["", "x"]);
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
    rig.quietly("K,<\"1B\"&'#3'&\"1B\"&'#7'>,D:K,<\"1B\"&'#4'>,D[1]:K,<'a'&\"1B\"&'[7mb'&\"1B\"&'[m'>,D[1]:");
    let picture = rig.terminal.screen(0).picture(0);
    assert_eq!(
        picture[..3]
            .iter()
            .map(|glyph| (glyph.letter, glyph.inverse))
            .collect::<Vec<_>>(),
        [('a', false), (' ', false), ('b', true)]
    );
}

#[test]
fn a_refresh_lasts_until_the_next_output() {
    let mut rig = Rig::new();
    assert_eq!(rig.quietly("K,P4,D:A:K,'7',P4:").row(0), "7");
    assert_eq!(rig.quietly("K,'x',D+1:").quietly("K,'8',P4:").row(0), "7x");
    rig.quietly("K,'1',P20:K,P4,D:A:K,UR,D[1]:A:K,'y',D+1:K,'9',P4:")
        .wait(2000);
    assert_eq!([rig.row(0), rig.row(1)], ["9y", "08:00:02"]);
    assert_eq!(
        rig.run(
            &(2..11)
                .map(|column| format!("K,P4,D+{column}:A:"))
                .collect::<String>()
        ),
        "INTERP:281:0000:0000:018:000"
    );
}

#[test]
fn graphics() {
    let drawn = |statements: &str| lit(Rig::new().quietly(statements));
    assert_eq!(drawn("GR,2,3,1,5,3:"), [(3, 1), (4, 2), (5, 3)]);
    assert_eq!(drawn("GR,1,0,0,9,9:").len(), 36);
    assert_eq!(drawn("GR,1,0,0,9,9,0,2:").len(), 64);
    assert_eq!(
        drawn("GR,1,0,0,9,9,0,1,1:GR,0,0,0,9,8:GR,1,2,9,9,9,1:"),
        [(0, 9), (1, 9)]
    );
    assert_eq!(
        drawn("GR,1,0,0,5,7,0,1,1:K,' ',D:GR,2,4000000000,0,4000000000,4000000000:"),
        []
    );
    assert_eq!(
        drawn("K,<\"1B\"&'[=2;10;33;1S'&\"1B\"&'[=3;10;1S'>,D+1000:"),
        [(10, 2), (15, 2)]
    );
    assert_eq!(
        drawn("K,<\"1B\"&'[2;2H'&\"1B\"&'[=32;1s'>,D+1000:"),
        [(6, 8), (11, 9)]
    );
    assert_eq!(drawn("GR,10,100,20,<\"1B\"&'[=1;6;32S'>:"), [(106, 21)]);
    assert_eq!(
        Rig::model("3100")
            .quietly("GR,1,0,0,9,9:")
            .terminal
            .screen(0)
            .framed()
            .matches(' ')
            .count(),
        40
    );
}

#[test]
fn the_analogue_clock_follows_the_time() {
    let mut rig = Rig::new();
    let (up, right) = ((100, 17), (115, 32));
    let before = lit(rig.quietly("GR,11,100,32,20:A:"));
    rig.wait(15 * 60_000);
    assert_eq!(
        [before, lit(&rig)].map(|lit| [up, right].map(|point| lit.contains(&point))),
        [[true, false], [false, true]]
    );
}
