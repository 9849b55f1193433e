//! Loads through a faulty line into a terminal that is booking: no false success, and no lost booking.

use crate::support::{Rig, Tapped, build_one, for_all};
use proptest::prelude::*;
use std::{
    cell::RefCell,
    collections::BTreeMap,
    io::{self, ErrorKind},
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};
use tclc::{
    compile::program::Program,
    host::{
        Link, Plan, ProgramState, Session, Step,
        booking_log::{Entry, Keeper},
        drain::Drain,
        flash::{Demands, Loading, Order, Verify, flash},
    },
    terminal::{Target, setup::Setup},
};

/// It books a new number every 1.7 s, and sends a heartbeat every 0.9 s.
const OLD: &str = "#0:T[1]9,@1:T[2]17,@2:SR,'77':S:#1:SR,'78':T[1]9,@1:S:#2:%3:T[2]17,@2:S:#3:I,S,4,0-9999:SE,'b'&S,4:%:";
const MODES: [&str; 5] = [
    "K,'1',P20+22:",
    "K,'0',P20+22:",
    "K,'03',P10+12:",
    "K,\"01\",CV+44:",
    "K,\"01\",CV+44:K,'2',P10+9:K,'04;',P10+12:",
];

#[derive(Clone, Copy, Debug)]
enum Fault {
    Cut,
    Unplugged,
    Xoff,
    Interrupted,
    Garbled,
    Dropped,
    ChangedLetter,
    ReplyGarbled,
    ReplyDropped,
}

#[derive(Clone, Debug)]
struct Case {
    mode: usize,
    drains: bool,
    verifies: bool,
    /// None, one with a warm start, or one with a cold start.
    setup: Option<(&'static str, &'static str)>,
    byte_by_byte: bool,
    /// Each with its place, in thousandths of an undisturbed run.
    faults: Vec<(Fault, usize, u8)>,
}

#[derive(Default)]
struct Kept(Mutex<Vec<String>>);

impl Keeper for Kept {
    fn keep(&self, entry: &Entry) -> io::Result<()> {
        self.0.lock().unwrap().push(entry.booking.data.clone());
        Ok(())
    }
}

fn disturb(
    record: String,
    fault: Fault,
    case: &Case,
    interrupted: &AtomicBool,
) -> io::Result<String> {
    Ok(match fault {
        Fault::Cut => return Err(ErrorKind::BrokenPipe.into()),
        Fault::Unplugged => return Err(ErrorKind::NotFound.into()),
        Fault::Xoff => return Err(ErrorKind::WouldBlock.into()),
        Fault::Interrupted => {
            interrupted.store(true, Ordering::Relaxed);
            record
        }
        Fault::Garbled if record.len() > 6 => format!("{}?{}", &record[..1], &record[2..]),
        Fault::Garbled => "?\r".into(),
        // Only `--verify full` promises to notice these in a program.
        Fault::Dropped if case.verifies || !record.starts_with('D') => String::new(),
        Fault::ChangedLetter if case.verifies => record.replace("text", "test"),
        _ => record,
    })
}

/// Returns how it has ended, and how many records went each way.
fn run(case: &Case, program: &Program, lengths: [usize; 2]) -> (String, [usize; 2]) {
    let mut rig = Rig::of(&Target {
        memory: 64,
        table: 3,
        bookings: 3,
        ..Target::default()
    });
    rig.set_up(MODES[case.mode]);
    rig.load(OLD).run("%3:%3:%3:@0:");
    let (kept, interrupted, plan) = (
        Kept::default(),
        AtomicBool::new(false),
        Plan::new(program, false).unwrap(),
    );
    let at = |nth: usize, way: usize| {
        case.faults
            .iter()
            .filter(move |fault| fault.1 * lengths[way] / 1000 == nth)
    };
    let change = |nth, record| {
        at(nth, 0).try_fold(record, |record, fault| {
            disturb(record, fault.0, case, &interrupted)
        })
    };
    let mut line = Tapped::new(&mut rig.terminal, change);
    let replies = RefCell::new(0);
    line.change_reply = Box::new(|nth, mut record| {
        replies.replace(nth);
        for &(fault, _, place) in at(nth, 1) {
            match fault {
                Fault::ReplyDropped => record.clear(),
                Fault::ReplyGarbled if record.len() > 1 => {
                    let place = usize::from(place) % (record.len() - 1);
                    record.replace_range(
                        place..=place,
                        if &record[place..=place] == "1" {
                            "2"
                        } else {
                            "1"
                        },
                    );
                }
                _ => {}
            }
        }
        Ok(record)
    });
    line.byte_by_byte = case.byte_by_byte;
    line.pending = b"tclc00000011\rtclc=00003072\rMONIN:029:0000:0000:001:000\rDE\r".into();

    let mut setup = Setup::default();
    case.setup
        .iter()
        .for_each(|(name, value)| assert!(setup.add(name, value).is_ok()));
    let values = setup.values(|_| None).unwrap();
    let order = Order {
        program: Some((program, &plan)),
        setup: case.setup.map(|_| &values),
        demands: Some(Demands::default()),
        loading: Loading {
            verify: if case.verifies {
                Verify::SecondLoad
            } else {
                Verify::Errors
            },
            is_unguarded: true,
        },
        ..Order::default()
    };
    let link = Link {
        timeout: Duration::from_secs(4),
        retries: 2,
        interrupted: Some(&interrupted),
        ..Link::default()
    };
    let mut drain = case.drains.then(|| Drain::new(&kept, "a"));
    let outcome = flash(
        &mut Session::new(&mut line, link),
        order,
        "a",
        drain.as_mut(),
    );
    let (booked, sent) = (
        std::mem::take(&mut line.booked),
        std::mem::take(&mut line.sent),
    );
    drop(line);

    let (kept, waiting) = (
        kept.0.into_inner().unwrap(),
        Vec::from_iter(rig.terminal.bookings().map(crate::support::latin1)),
    );
    assert!(booked.len() >= 3);
    booked.iter().for_each(|it| {
        assert!(
            kept.contains(it) || waiting.contains(it),
            "{it} is lost: {sent:#?}"
        )
    });
    assert!(case.drains || !sent.iter().any(|record| record.starts_with(['Q', 'S'])));
    assert!(
        case.mode == 0 || kept.iter().all(|it| booked.contains(it)),
        "{kept:?}"
    );

    let is_whole = rig
        .terminal
        .loaded_statements()
        .eq(program.loaded_statements().iter().map(|it| &it.0.op));
    rig.reconnect();
    let answer = rig.send("IKW,0,CV+6,T,2:SR,'='&P4&T,4:");
    let answer = answer
        .iter()
        .find_map(|record| record.strip_prefix('='))
        .unwrap();
    let (is_started, cells) = (&answer[..1] == "1", &answer[1..]);
    let ending = match outcome {
        Ok(_) => {
            assert!(is_whole && is_started, "a false success: {sent:#?}");
            let wanted = match case.setup {
                None => "0105",
                Some(("tf", _)) => "0205",
                Some(_) => "010A",
            };
            assert_eq!(cells, wanted);
            "loaded"
        }
        Err(failure) => {
            let may_run = matches!(
                failure.state.program,
                ProgramState::Loaded | ProgramState::Started
            );
            assert!(
                !is_started || (is_whole && may_run),
                "half a program was started: {failure} {sent:#?}"
            );
            assert!(failure.step != Step::Connecting);
            let holds_old = rig.terminal.label_index(3).is_some();
            assert!(
                failure.state.program != ProgramState::Untouched || holds_old,
                "{failure}"
            );
            if failure.to_string().contains("--drain") {
                "refused"
            } else {
                "failed"
            }
        }
    };
    (ending.into(), [sent.len(), replies.into_inner() + 1])
}

#[test]
fn a_thousand_loads_through_faults() {
    let text: String = (10..16)
        .map(|label| format!("D#{label}:K,'some text {:40}',T:S:\n", ""))
        .collect();
    let program = build_one("a.tcl", &format!("D#0:K,'1',P4:S:\n{text}"))
        .program
        .unwrap();
    let kinds = [
        Fault::Cut,
        Fault::Unplugged,
        Fault::Xoff,
        Fault::Interrupted,
        Fault::Garbled,
        Fault::Dropped,
        Fault::ChangedLetter,
        Fault::ReplyGarbled,
        Fault::ReplyDropped,
    ];
    let faults = proptest::collection::vec(
        (
            proptest::sample::select(kinds.to_vec()),
            0..1000usize,
            any::<u8>(),
        ),
        1..4,
    );
    let setups = [
        &[None; 8][..],
        &[Some(("acknowledge_time", "20s")), Some(("tf", "6k"))],
    ]
    .concat();
    let cases = (
        0..MODES.len(),
        any::<[bool; 3]>(),
        proptest::sample::select(setups),
        faults,
    )
        .prop_map(
            |(mode, [drains, verifies, byte_by_byte], setup, faults)| Case {
                mode,
                drains,
                verifies,
                setup,
                byte_by_byte,
                faults,
            },
        );
    let (lengths, endings) = (RefCell::new(BTreeMap::new()), RefCell::new(BTreeMap::new()));
    for_all(1000, cases, |case| {
        let mut lengths = lengths.borrow_mut();
        let lengths = lengths
            .entry((case.mode, case.drains, case.verifies, case.setup))
            .or_insert_with(|| {
                let (ending, lengths) = run(
                    &Case {
                        faults: Vec::new(),
                        ..case.clone()
                    },
                    &program,
                    [0; 2],
                );
                assert_eq!(
                    ending,
                    if case.setup == Some(("tf", "6k")) && !case.drains {
                        "refused"
                    } else {
                        "loaded"
                    }
                );
                lengths
            });
        *endings
            .borrow_mut()
            .entry(run(&case, &program, *lengths).0)
            .or_insert(0) += 1;
    });
    let endings = endings.into_inner();
    assert!(
        endings["loaded"] > 300 && endings["failed"] > 200 && endings["refused"] > 10,
        "{endings:?}"
    );
}
