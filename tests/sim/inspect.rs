//! What a debugger needs of the simulator.

use crate::support::Rig;
use tclc::{
    sim::{Activity, Goal, Terminal},
    syntax::{Op, Place},
    terminal::Ring,
};

/// The place that the loaded `K` with this index copies into.
fn target_of_copy(terminal: &Terminal, index: usize) -> Place {
    match terminal.loaded_statements().nth(index) {
        Some(Op::Copy { into, .. }) => into.clone(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn steps_do_what_one_run_does() {
    let program =
        "#0:K,'02',P10+12:SE,'a':SR,'b':RS,$7,1,@1:WR,$7,'x':RD,$7,T:SE,'c':S:#1:SR,'watch':S:";
    let (mut running, mut stepping) = (Rig::new(), Rig::new());
    let at_once = running.load(program).send("I@0:\rISR,'later':");
    stepping
        .load(program)
        .terminal
        .receive(b"I@0:\rISR,'later':\r");
    let mut steps = 0;
    while stepping.terminal.step() == Activity::Busy {
        steps += 1;
    }
    assert_eq!(at_once, ["b", "[aBC", "[cBE", "later"]);
    assert_eq!((stepping.heard(), steps), (at_once, 11));
}

#[test]
fn a_write_is_seen_even_if_it_changes_nothing() {
    let mut rig = Rig::new();
    rig.load("#0:K,'00',TF+4:K,S,T+2,1:S:");
    let places = [1, 2].map(|index| target_of_copy(&rig.terminal, index));
    rig.terminal.receive(b"I@0:\r");
    let mut seen = Vec::new();
    while rig.terminal.step() == Activity::Busy {
        seen.push(places.each_ref().map(|it| rig.terminal.was_written(it, 1)));
    }
    let none = [false; 2];
    assert_eq!(seen, [none, none, [true, false], [false, true], none]);
    rig.terminal.poke(&places[0], b"xy").unwrap();
    assert_eq!(rig.run("SR,TF+3,4:"), "0xy0");
}

#[test]
fn timers_and_buffers_can_be_changed() {
    let mut rig = Rig::new();
    rig.load("#1:RD,$7,T:SR,T,2:S:").quietly("T[3]50,@1:");
    assert_eq!(rig.terminal.timers(), [(3, 5000, Goal::Label(1))]);
    assert!(rig.terminal.set_ring_bytes(Ring::DATA, b"hi\r"));
    assert!(!rig.terminal.set_ring_bytes(Ring::BOOKINGS, b"hi\r"));
    rig.terminal.set_timer(3, Some(100));
    assert_eq!(rig.wait(100), ["hi"]);
    assert_eq!(rig.terminal.labels_passed(), [1]);
}
