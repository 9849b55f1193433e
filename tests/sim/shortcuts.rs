//! Where the simulator saves work, it must do just what it does the long way.

use crate::support::Rig;
use fastrand::Rng;
use tclc::terminal::{Field, Target, Version};

#[rustfmt::skip]
const PLACES: &[&str] = &[
    "T", "T+3", "T+250", "T+255", "S+1", "TF+10", "TF+3070", "PN", "PN+7", "ER", "P4", "P(P11)", "P11", "P23", "SP",
    "SP+5", "SP+7", "M", "M+85", "D", "D+38", "D[1]", "D[1]+2", "D[*1]", "L1", "O0", "Z0+2", "UR", "TM", "KT+5",
    "CV+224", "CV+260", "CV+68", "P20+38", "P20+50", "T+(P11)", "T+2+3", "DL+5000",
];
#[rustfmt::skip]
const STRINGS: &[&str] = &["'0'", "'1'", "'E'", "'09'", "'0099'", "'**'", "'1234567'", "'12:30:00'"];
const LENGTHS: &[&str] = &["", "", "", ",0", ",1", ",2", ",4", ",7", ",11", ",(P11)"];
#[rustfmt::skip]
const BOUNDS: &[&str] = &["0-9", "0-1", "8-11", "00-99", "98-101", "0-9999999", "5-3", "0-(P11)", "1-2+8", "0-4294967295"];
/// What may change between the loading of a statement and its run.
#[rustfmt::skip]
const SETTINGS: &[&str] = &[
    "K,'1',P20+38:", "K,'0',P20+38:", "K,'4',P20+23:", "K,'1',P20+23:", "K,'1',TR+31:", "K,'0',TR+31:", "K,'04',P11:",
    "K,'12',P11:", "K,'0999999999',T:", "K,'0000000100',PN:",
];

fn pick(random: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[random.usize(..choices.len())]
}

fn statement(random: &mut Rng) -> String {
    // The first few are the places that can be prepared most often.
    let places = if random.bool() { &PLACES[..12] } else { PLACES };
    let (place, length) = (pick(random, places), pick(random, LENGTHS));
    let sources = if random.bool() { places } else { STRINGS };
    let source = pick(random, sources);
    let test = pick(random, &["=", "<>", "<", "<=", ">", ">="]);
    let (count, bounds) = (pick(random, &["I", "D"]), pick(random, BOUNDS));
    let label = pick(random, &["@1", "@1", "@2", "@(P11)", "@@"]);
    let filled = pick(random, &["0", "1", "5", "6", "300", "(P11)"]);
    match random.u8(..10) {
        0..3 => format!("K,{source},{place}{length}:"),
        3..6 => format!("P,{place},{test}{source}{length},{label}:"),
        6 | 7 => format!("{count},{place}{length},{bounds},{label}:"),
        8 => format!("F,{place},{filled},{}:", pick(random, &["9", "x"])),
        _ => format!("{label}:"),
    }
}

/// All that a few statements may have done.
#[derive(PartialEq)]
struct Effects {
    sent: Vec<u8>,
    errors: Vec<String>,
    fields: Vec<Vec<u8>>,
    runs: Vec<u64>,
    next: Option<usize>,
    labels: Vec<Option<u32>>,
    display: String,
}

fn effects(rig: &mut Rig, record: &str) -> Effects {
    let terminal = &mut rig.terminal;
    terminal.receive(format!("{record}\r").as_bytes());
    terminal.run(12);
    let errors = terminal
        .take_errors()
        .iter()
        .map(|raised| format!("{raised:?}"))
        .collect();
    let mut fields = Vec::new();
    for &field in Field::ALL.iter().filter(|field| **field != Field::Program) {
        let indices = field.indices(0);
        fields.extend(indices.map(|index| terminal.field_bytes(field, 0, index).unwrap().to_vec()));
    }
    Effects {
        sent: terminal.take_output(),
        errors,
        fields,
        runs: terminal.statement_runs().to_vec(),
        next: terminal.next_statement(),
        labels: terminal.last_labels(),
        display: terminal.screen(0).framed(),
    }
}

/// A terminal that keeps a journal works out each operand at each run.
#[test]
fn a_prepared_statement_does_what_it_does_the_long_way() {
    let (mut jumps, mut errors, mut runs) = (0, 0, 0);
    for seed in 0..150 {
        let random = &mut Rng::with_seed(seed);
        let mut quick = Rig::of(&Target {
            version: Version(if seed % 5 == 0 { 500 } else { 670 }),
            table: 3,
            ..Target::default()
        });
        quick.quietly("K,'0',TR+6:").load("#1:SR,'jumped':S:");
        let mut program = String::new();
        for label in 10..20 {
            let (first, second) = (statement(random), statement(random));
            // `C4` shows how many statements have run since the last label.
            program += &format!("#{label}:{first}{second}C4:S:\n");
        }
        quick.load(program.trim_end());
        assert!(quick.terminal.take_errors().is_empty(), "{program}");
        let mut thorough = Rig {
            terminal: quick.terminal.clone(),
        };
        thorough.terminal.keep_journal();
        for _ in 0..15 {
            let record = format!("I{}@{}:", pick(random, SETTINGS), random.u8(10..20));
            let found = effects(&mut quick, &record);
            assert!(
                found == effects(&mut thorough, &record),
                "seed {seed}: {record} in {program}"
            );
            jumps += usize::from(!found.sent.is_empty());
            errors += usize::from(!found.errors.is_empty());
            runs += 1;
            if found.next.is_some() {
                // It loops by `@@`.
                break;
            }
        }
    }
    assert!(
        jumps > runs / 20 && errors > runs / 20 && errors < runs * 4 / 5,
        "{jumps} {errors} {runs}"
    );
}

#[test]
fn a_counter_carries_and_borrows_through_all_its_digits() {
    let mut rig = Rig::new();
    rig.load("#1:I,T,7,0-9999999:SR,T,7:S:#2:D,T,7,0-9999999:SR,T,7:S:");
    for value in [0, 8, 9, 10, 99, 1099, 999_999, 1_000_000, 9_999_999] {
        let after = |rig: &mut Rig, label| rig.run(&format!("K,'{value:07}',T:@{label}:"));
        assert_eq!(
            after(&mut rig, 1),
            format!("{:07}", (value + 1) % 10_000_000)
        );
        assert_eq!(
            after(&mut rig, 2),
            format!("{:07}", (value + 9_999_999) % 10_000_000)
        );
    }
}

/// The first shape makes the display draw each letter at once. Without one, it draws them when it is looked at.
#[test]
fn pixels_are_the_same_whenever_they_are_drawn() {
    #[rustfmt::skip]
    let sequences = [
        "#3", "#4", "#5", "#6", "#7", "[7m", "[0m", "[K", "[1J", "[2P", "[3@", "[L", "[M", "[2;5r", "D", "M", "(0", "(B",
    ];
    for seed in 0..20 {
        let random = &mut Rng::with_seed(seed);
        let (mut late, mut early) = (Rig::new(), Rig::new());
        early.quietly("GR,0,0,0,1,1:");
        for _ in 0..15 {
            let (sequence, offset) = (pick(random, &sequences), random.u32(..320));
            let write = format!("K,<'Ab '&\"1B\"&'{sequence}qx ['>,D+{offset}:");
            late.quietly(&write);
            early.quietly(&write);
        }
        let (late, early) = (late.terminal.screen(0), early.terminal.screen(0));
        assert_eq!(late.framed(), early.framed(), "seed {seed}");
        assert_eq!(late.bitmap().differences(early.bitmap()), [], "seed {seed}");
    }
}

#[test]
fn dl_reads_the_same_within_and_past_what_is_loaded() {
    let mut rig = Rig::new();
    let mut before = Vec::new();
    for label in 1..4 {
        rig.load(
            format!("#{label}:K,'a long string, to pass the default program',T:\n")
                .repeat(9)
                .trim_end(),
        );
        let whole = rig
            .terminal
            .field_bytes(Field::Program, 0, 0)
            .unwrap()
            .to_vec();
        let free: usize = rig.run("AD,/@/,0,T,7:SR,T,7:").parse().unwrap();
        let (code, rest) = whole.split_at(whole.len() - free);
        assert!(code.starts_with(&before) && code.len() > before.len());
        assert!(
            code[before.len()..]
                .windows(13)
                .any(|bytes| bytes == b"a long string")
        );
        assert!(rest[1000..].iter().all(|&byte| byte == 0));
        before = code.to_vec();
    }
    assert_eq!(rig.run("KW,0,DL+500000,T,2:SR,T,4:"), "0000");
}
