//! Digital inputs, counters, cycle monitoring, lamps and outputs (4.10, 4.19, 4.25, 4.42, 4.43, 4.49).

use crate::support::Rig;
use tclc::{
    sim::Switch::{Blinking, Off, On},
    terminal::Field::{Lamp, Output},
};

/// `#1` to `#4` send their numbers, the station, the input and the deviation.
fn rig(setup: &str) -> Rig {
    let mut rig = Rig::new();
    rig.terminal.attach_station(2);
    rig.load(
        &(1..=4)
            .map(|label| format!("#{label}:SR,'{label} '&P20+24,2&P20+20,2&' '&TO1:S:"))
            .collect::<String>(),
    )
    .quietly(setup);
    rig
}

fn pulse(rig: &mut Rig, station: u32, index: u32) -> String {
    rig.terminal.set_input(station, index, true);
    rig.terminal.set_input(station, index, false);
    rig.heard().join("|")
}

#[test]
fn an_edge_jumps_once_p2_is_on() {
    let mut rig = rig("K,'101',E1+1:K,'002',E[2]0+1:K,'101',E2+1:");
    assert_eq!(pulse(&mut rig, 0, 1), "");
    rig.quietly("K,'1',P2:");
    assert_eq!(
        [(0, 1), (0, 1), (2, 0), (0, 2)].map(|(station, index)| pulse(&mut rig, station, index)),
        ["1 0001 000", "1 0001 000", "2 0200 000", ""]
    );
    assert_eq!(pulse(rig.quietly("K,'2',E1+1:"), 0, 1), "");
    assert_eq!(
        rig.run("K,'0',E1+1:"),
        "1 0001 000",
        "choosing the present level counts as an edge"
    );
}

#[test]
fn p20_decides_whether_a_disabled_inputs_jump_is_withdrawn() {
    for (withdraw, jumps) in [("0", 1), ("1", 0)] {
        let mut rig = rig(&format!("K,'{withdraw}',P20+19:K,'101',E1+1:K,'1',P2:"));
        pulse(
            rig.load("#9:RD,$7,T,T1,@10:#10:K,'0',P2:S:").quietly("@9:"),
            0,
            1,
        );
        assert_eq!(rig.wait(100).len(), jumps);
    }
}

#[test]
fn a_counter_jumps_once_at_its_limit() {
    let mut rig = rig("K,'1',E1+1:K,'1',P2:K,'000000203',Z1+7:");
    assert_eq!(
        [0; 3].map(|_| pulse(&mut rig, 0, 1)),
        ["", "3 0001 000", ""]
    );
    assert_eq!(
        rig.run("SR,Z1:K,'0',P2:SR,Z1:"),
        "0000003000000200|0000003000000000"
    );
    assert_eq!(
        pulse(rig.quietly("K,'1',P2:K,'9999999000000003',Z1:"), 0, 1),
        "3 0001 000"
    );
    assert_eq!(
        pulse(rig.quietly("K,'x',Z1:"), 0, 1),
        "MASCH:266:0000:0000:000:000"
    );
}

#[test]
fn cycles_that_are_short_long_or_missing() {
    let mut rig = rig("K,'10022',E1+1:K,'0050101002',T1:K,'02003',TA1:K,'1',P2:");
    assert_eq!(
        rig.wait(60_000),
        [""; 0],
        "with Ex+5 at '2', it waits for the first edge"
    );
    for (pause, expected) in [
        (0, ""),
        (7000, ""),
        (2000, "1 0001 003"),
        (14_000, "2 0001 004"),
    ] {
        rig.wait(pause);
        assert_eq!(pulse(&mut rig, 0, 1), expected);
    }
    assert_eq!(rig.run("SR,E1+5:"), "1");
    assert_eq!(
        (
            rig.wait(19_999).len(),
            rig.wait(1).len(),
            rig.wait(20_000).len()
        ),
        (0, 1, 1)
    );
    assert_eq!(rig.run("SR,E1+5:"), "0");
}

#[test]
fn time_limits_end_a_stations_outputs_but_not_the_terminals() {
    let mut rig =
        rig("K,'001002003',P20+26:K,'E',L[2]1:K,'E',O[2]0:K,'B',L[2]0:K,'E',O0:K,'254',P20+29:");
    let states = |rig: &Rig| {
        [(Lamp, 2, 1), (Output, 2, 0), (Lamp, 2, 0), (Output, 0, 0)]
            .map(|(field, station, index)| rig.terminal.output(field, station, index))
    };
    for expected in [
        [On, On, Blinking, On],
        [Off, On, Blinking, On],
        [Off, Off, Blinking, On],
        [Off, Off, Off, On],
    ] {
        assert_eq!(states(&rig), expected);
        rig.wait(400);
    }
    assert_eq!(rig.run("SR,O[2]0:"), "E");
}

#[test]
fn the_model_decides_what_is_fitted() {
    let lamps = |model: &str, statements: &str| {
        let mut rig = Rig::model(model);
        rig.quietly(statements);
        [1, 3].map(|index| rig.terminal.output(Lamp, 0, index))
    };
    assert_eq!(lamps("5500", "K,'A',L3:"), [Off, On]);
    assert_eq!(lamps("5500", "K,'E',L1:"), [On, Off]);
    assert_eq!(lamps("3500", "K,'E',L1:"), [Off, Off]);
    assert!(
        Rig::model("acm8").terminal.has_input(0, 20)
            && !Rig::model("5205").terminal.has_input(0, 0)
    );
}
