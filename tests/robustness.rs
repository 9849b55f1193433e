//! Damaged input is either refused with a reason, or gives a result that holds. None of it steers the console.

use crate::support::{
    InMemory, Rig, build_one, ebnf::Grammar, for_all, in_repository, latin1, short, stored_file,
    unlatin1,
};
use proptest::{collection::vec, prelude::*, sample::Index};
use std::cell::Cell;
use tclc::{
    base::{
        diagnostic::{Format, render},
        source::Sources,
    },
    compile::{
        Options,
        build::Build,
        emit::{image, listing},
    },
    sim::{Key, Reading, Terminal},
    terminal::Field,
};

fn edits() -> impl Strategy<Value = Vec<(Index, u8, u8)>> {
    let byte = prop_oneof![
        any::<u8>(),
        proptest::sample::select(&b":,'\"()[]{}/@#.;\n 019aT"[..])
    ];
    vec((any::<Index>(), 0..3u8, byte), 0..4)
}

fn edited(mut bytes: Vec<u8>, edits: &[(Index, u8, u8)]) -> Vec<u8> {
    for (index, kind, byte) in edits {
        let at = index.index(bytes.len() + 1);
        bytes.splice(
            at..bytes.len().min(at + usize::from(*kind > 0)),
            (*kind < 2).then_some(*byte),
        );
    }
    bytes
}

fn is_harmless(text: &str) -> bool {
    text.chars()
        .all(|letter| letter == '\n' || !letter.is_control())
}

/// Checks all that holds for any build.
fn build(name: &str, bytes: &[u8], optimize: bool) -> Build {
    let build = tclc::compile::build::build(
        &[name.into()],
        &Options {
            optimize,
            ..Options::default()
        },
        &InMemory(&[(name, bytes)]),
    )
    .unwrap();
    for format in [Format::Human { colour: false }, Format::Short, Format::Json] {
        let mut text = Vec::new();
        render(
            build
                .diagnostics
                .iter()
                .map(|found| (found, &build.sources)),
            format,
            &mut text,
        )
        .unwrap();
        assert!(is_harmless(str::from_utf8(&text).unwrap()));
    }
    for found in &build.diagnostics {
        let text = &build.sources.file(found.span.file).text;
        assert!(
            text.get(found.span.range()).is_some(),
            "{found:?} marks no text"
        );
    }
    let has_errors = build.diagnostics.iter().any(|found| found.is_error());
    assert_eq!(build.program.is_none(), has_errors, "{}", short(&build));
    if let Some(program) = &build.program {
        let again = build_one("a.tcl", &latin1(&program.stream()));
        let is_refused = again
            .diagnostics
            .iter()
            .any(|it| it.terminal_error.is_some());
        assert!(
            !is_refused,
            "a terminal would refuse the result: {}",
            short(&again)
        );
    }
    build
}

/// Counts the cases of a property, which says little unless many go each way.
#[derive(Default)]
struct Outcomes {
    taken: Cell<u32>,
    refused: Cell<u32>,
}

impl Outcomes {
    fn count(&self, is_taken: bool) {
        let counter = if is_taken { &self.taken } else { &self.refused };
        counter.set(counter.get() + 1);
    }

    #[track_caller]
    fn are_both_common(&self) {
        let (taken, refused) = (self.taken.get(), self.refused.get());
        assert!(
            taken.min(refused) * 10 > taken + refused,
            "{taken} taken, {refused} refused"
        );
    }
}

#[test]
fn a_damaged_record_file_is_refused_or_keeps_its_records() {
    let files = (
        Grammar::read(&["records"]).sentences("file"),
        edits(),
        any::<bool>(),
    );
    let outcomes = Outcomes::default();
    for_all(1500, files, |(text, edits, optimize)| {
        let build = build("a.tcl", &edited(text.into_bytes(), &edits), optimize);
        outcomes.count(build.program.is_some());
        if let Some(program) = build.program
            && !optimize
        {
            let (_, file) = build.sources.files().next().unwrap();
            let lines = file
                .text
                .split('\n')
                .filter(|it| !it.trim_ascii().is_empty());
            let expected: String = lines.flat_map(|line| [line, "\r"]).collect();
            assert_eq!(latin1(&program.stream()), expected);
        }
    });
    outcomes.are_both_common();
}

#[test]
fn any_name_in_any_place_is_refused_or_gives_plain_tcl() {
    const NAMES: &str = ".record r\n a 2\n b 3\n.end\n.var a 4\n.var b r[3]\n.var c r at TF+(a)\n.const d = 2\n.const e = 'text'\n.var g 8 at M\n.languages a = de, en\n.text t\n de 'x'\n en 'yz'\n.end\n#0: #f:\n";
    let statements = Grammar::read(&["records", "symbolic"]).sentences("statement");
    let arguments = proptest::sample::select(
        &[
            "a", "b[1]", "c.b", "d", "e", "@f", "@@", "@5", "$7", "F1", "<a&e>", "(a)+1", "T+1",
            "/T/", "r.b", "g", "007", "t", "<t&a>",
        ][..],
    );
    let outcomes = Outcomes::default();
    for_all(
        4000,
        (statements, arguments, edits()),
        |(statement, argument, edits)| {
            // Every name becomes one that is defined, and `x` is the macro's parameter.
            let mut in_name = false;
            let known = |letter: char| match (
                std::mem::replace(&mut in_name, letter.is_ascii_lowercase() || letter == '_'),
                in_name,
            ) {
                (false, true) => Some(char::from(b"abcdefgrxxxx"[letter as usize % 12])),
                (true, true) => None,
                _ => Some(letter),
            };
            let statement: String = statement.chars().filter_map(known).collect();
            let body = edited(statement.into_bytes(), &edits[..edits.len() / 3]);
            let build = build(
                "a.tcs",
                &[
                    format!("{NAMES}m({argument}): S:\n.macro m(x)\n").as_bytes(),
                    &body,
                    b"\n.end",
                ]
                .concat(),
                false,
            );
            outcomes.count(build.program.is_some());
        },
    );
    outcomes.are_both_common();
}

/// The content of a stored file changed, under a length and a checksum that are right again.
fn forged(sample: &str, edits: &[(Index, u8, u8)]) -> Vec<u8> {
    let good = std::fs::read(in_repository(&format!("tests/samples/{sample}"))).unwrap();
    let body = edited(good[14..good.len() - 4].to_vec(), edits);
    stored_file(&good[..4], good[9], &body)
}

#[test]
fn a_forged_image_is_refused_or_holds_a_whole_program() {
    let samples =
        proptest::sample::select(&["image-1.tcb", "image-1-names.tcb", "image-2.tcb"][..]);
    let outcomes = Outcomes::default();
    for_all(1500, (samples, edits()), |(sample, edits)| {
        let mut sources = Sources::default();
        let opened = image::read(&forged(sample, &edits), &mut sources);
        outcomes.count(opened.is_ok());
        let Ok(opened) = opened else {
            return;
        };
        assert!(is_harmless(&listing::inspect(&opened, &sources)));
        let program = &opened.program;
        assert_eq!(program.statements().len(), program.origins.len());
        // An edit may have made a statement write a password.
        if let Ok(bytes) = image::write(program, &sources, str::to_owned) {
            let again = image::read(&bytes, &mut Sources::default()).unwrap();
            assert_eq!(again.program.stream(), program.stream());
            assert_eq!(again.program.tables.len(), program.tables.len());
        }
    });
    outcomes.are_both_common();
}

/// Asserts that a terminal's state, once saved, opens again with the same program.
#[track_caller]
fn survives_saving(terminal: &Terminal) {
    let now = jiff::civil::date(2030, 1, 1).into();
    let again = Terminal::restore(&terminal.save(now), now).unwrap();
    let twice = Terminal::restore(&again.save(now), now).unwrap();
    assert!(again.loaded_statements().eq(twice.loaded_statements()));
}

#[test]
fn a_forged_state_is_refused_or_runs_and_can_be_saved() {
    let outcomes = Outcomes::default();
    for_all(200, edits(), |edits| {
        let now = jiff::civil::date(2030, 1, 1).into();
        let restored = Terminal::restore(&forged("terminal-1.state", &edits), now);
        outcomes.count(restored.is_ok());
        if let Ok(terminal) = restored {
            let mut rig = Rig { terminal };
            rig.reconnect();
            rig.wait(20_000);
            survives_saving(&rig.terminal);
        }
    });
    outcomes.are_both_common();
}

#[test]
fn the_simulator_takes_any_statement_and_still_answers() {
    let statements = vec(Grammar::read(&["records"]).sentences("statement"), 30);
    let answered = Cell::new(0);
    for_all(
        150,
        (statements, vec(any::<u8>(), 0..40)),
        |(statements, noise)| {
            let mut rig = Rig::new();
            rig.terminal.attach_station(1);
            for (statement, byte) in statements
                .iter()
                .zip(noise.iter().cycle().chain(std::iter::repeat(&0)))
            {
                // Small numbers reach further into a statement than those that its first check refuses.
                let small: String = statement
                    .split_inclusive(|letter: char| !letter.is_ascii_digit())
                    .map(|part| {
                        &part[part
                            .bytes()
                            .take_while(u8::is_ascii_digit)
                            .count()
                            .saturating_sub(1)..]
                    })
                    .collect();
                for text in [statement, &small] {
                    unlatin1(text)
                        .chunks(254)
                        .for_each(|part| rig.terminal.receive(&[b"I", part, b"\r"].concat()));
                }
                rig.terminal.press(
                    0,
                    [Key::Character(*byte), Key::Enter, Key::Clear][usize::from(byte % 3)],
                );
                rig.terminal
                    .present(0, Reading::new(Field::Card, noise.clone()));
                rig.terminal.set_input(0, 0, byte % 2 == 0);
                rig.terminal.receive_on_channel(0, &noise);
                rig.wait(30_000);
            }
            rig.wait(600_000);
            let heard = rig.send("IK,'alive',T:SR,T,5:");
            answered.set(answered.get() + u32::from(heard.iter().any(|it| it.contains("alive"))));
            let hex: String = noise.iter().map(|byte| format!("{byte:02X}")).collect();
            rig.send(&format!(
                "IK,\"1B5B{hex}\",D:K,\"00{hex}\",P20+45:K,\"00{hex}\",CV:"
            ));
            rig.terminal.receive(&noise);
            assert!(is_harmless(&rig.terminal.screen(0).framed()));
            rig.terminal.cut_power();
            rig.reconnect();
            survives_saving(&rig.terminal);
        },
    );
    // A few of the programs loop for ever, or switch the line off, as they would on a terminal.
    assert!(answered.get() > 120, "{}", answered.get());
}
