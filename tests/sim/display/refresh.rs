//! `A`, and what ends a refresh (5.5).

use super::{lit, write};
use crate::support::Rig;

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

/// Whether a refresh of P4 in the top left corner outlives some statements.
fn outlives(mode: char, statements: &str) -> bool {
    let mut rig = Rig::new();
    rig.quietly(&format!("K,'{mode}',P20:K,P4,D:A:{statements}"));
    rig.quietly("K,'7',P4:").row(0).starts_with('7')
}

#[test]
fn output_ends_the_one_refresh_or_those_that_it_overwrites() {
    for (statements, single, several) in [
        ("K,'x',D+5:", false, true),
        ("K,'x',D:", false, false),
        ("GR,2,50,0,60,0:", false, true),
        ("GR,2,0,0,60,0:", false, false),
        ("GR,0,0,0,239,63:", false, false),
        ("GR,11,120,32,20:A:", false, true),
        ("K,<\"1B\"&'[m'>,D+1000:", true, true),
        ("K,<\"1B\"&'[2J'>,D+1000:", false, false),
        ("K,<\"1B\"&'[H'&\"1B\"&'[J'>,D+1000:", false, false),
        ("K,'1',P20+23:", false, false),
        ("K,'x',D[*1]:", true, true),
    ] {
        assert_eq!(
            [outlives('0', statements), outlives('1', statements)],
            [single, several],
            "{statements}"
        );
    }
}

#[test]
fn a_frame_around_a_refresh_leaves_it_running() {
    let mut rig = Rig::new();
    rig.quietly("K,'1',P20:K,P4,D[1]+1:A:GR,1,0,0,99,30:K,'7',P4:");
    assert_eq!(rig.row(1), " 7");
}

#[test]
fn clocks_do_not_pile_up() {
    for setting in ["K,'0',P20:", "K,'1',P20:"] {
        let mut rig = Rig::new();
        rig.quietly(setting);
        for _ in 0..12 {
            rig.quietly("GR,11,60,20,9:A:");
        }
    }
}

#[test]
fn a_clock_that_is_cleared_away_stays_away() {
    for clear in ["F,D,/D/, :", "GR,0,0,0,239,63:", "K,\"1B63\",D+1000:"] {
        let mut rig = Rig::new();
        rig.quietly("K,'1',P20:GR,11,60,20,9:A:")
            .quietly(clear)
            .wait(120_000);
        assert_eq!(lit(&rig), [], "{clear}");
    }
}

#[test]
fn each_display_has_refreshes_of_its_own() {
    let mut rig = Rig::new();
    rig.terminal.attach_station(3);
    rig.quietly("K,'1',P20:K,P4,D[*3]:A:K,P4,D[*3][1]:A:");
    write(&mut rig, "^[2J").quietly("K,'2',P20+23:K,'7',P4:");
    let screen = rig.terminal.screen(3);
    assert_eq!([screen.text(0), screen.text(1)], ["0", "7"]);
}
