//! `GR` and the bitmap sequences (5.17, 7.6).

use super::{lit, of_version, write};
use crate::support::Rig;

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
fn erasing_takes_letters_away_and_inverting_does_not() {
    let shown = |statement: &str| Rig::new().quietly("K,'abcd',D:").quietly(statement).row(0);
    assert_eq!(shown("GR,0,6,0,17,7:"), "a  d");
    assert_eq!(shown("GR,0,0,0,23,1:"), "abcd");
    assert_eq!(shown("GR,1,0,0,11,7,1,1,1:"), "abcd");
    assert_eq!(shown("GR,1,0,0,11,7,0,1,1:"), "  cd");
    assert_eq!(lit(Rig::new().quietly("K,'abcd',D:GR,0,0,0,23,7:")), []);
}

#[test]
fn the_modes_of_a_bitmap() {
    let over_line = |mode: u32| {
        lit(Rig::new().quietly(&format!(
            "GR,2,0,0,1,0:GR,10,0,0,{mode},<\"1B\"&'[=0;0;24S'>:"
        )))
    };
    assert_eq!(over_line(0), [(1, 0), (2, 0)]);
    assert_eq!(over_line(1), [(0, 0), (2, 0)]);
    assert_eq!(over_line(2), [(0, 0), (1, 0), (2, 0)]);
}

#[test]
fn a_long_sequence_draws_all_its_rows() {
    let sequence = format!("^[=0;7{}S", ";1".repeat(60));
    let expected: Vec<_> = (0..60).map(|y| (12, y)).collect();
    assert_eq!(lit(write(&mut Rig::new(), &sequence)), expected);
}

#[test]
fn a_pattern_is_as_wide_as_a_letter_of_its_row() {
    assert_eq!(
        lit(write(&mut Rig::new(), "^[H^#6^[1;2H^[=2049s^[1;3H^[=2048s")),
        [(12, 0), (23, 0), (24, 0)]
    );
    assert_eq!(
        lit(write(
            Rig::new().quietly("K,'4',P20+23:"),
            "^[H^#6^[=32769s"
        )),
        [(0, 0), (15, 0)]
    );
    assert_eq!(
        lit(write(&mut Rig::model("3600"), "^[=239;312;129S")),
        [(312, 239), (319, 239)]
    );
}

#[test]
fn bitmaps_do_not_survive_a_scroll() {
    assert_eq!(lit(write(&mut Rig::new(), "^[=20;0;1S^[8H\n")), []);
}

#[test]
fn only_pixel_displays_draw_and_gr_needs_tcl_6() {
    let (by_statement, by_sequence) = ("GR,2,0,0,0,0:", "^[=0;0;32S");
    for (model, version, expected) in [
        ("5500", 600, [1, 1]),
        ("3500", 550, [0, 1]),
        ("5600", 670, [0, 0]),
        ("5200", 670, [0, 0]),
    ] {
        let drawn = [
            lit(of_version(model, version).quietly(by_statement)).len(),
            lit(write(&mut of_version(model, version), by_sequence)).len(),
        ];
        assert_eq!(drawn, expected, "{model}");
    }
}
