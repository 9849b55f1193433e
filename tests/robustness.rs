//! No input makes anything panic, or puts a control character on the console.

use crate::support::{
    InMemory, Rig, build_one, ebnf::Grammar, for_all, in_repository, stored_file, unlatin1,
};
use proptest::{collection::vec, prelude::*, sample::Index};
use tclc::{
    base::{
        diagnostic::{Format, render},
        source::Sources,
    },
    compile::{Options, build::Build},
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
        assert!(
            String::from_utf8(text)
                .unwrap()
                .chars()
                .all(|letter| letter == '\n' || !letter.is_control())
        );
    }
    match &build.program {
        Some(program) => assert!(
            build_one("a.tcl", &crate::support::latin1(&program.stream()))
                .diagnostics
                .iter()
                .all(|found| found.terminal_error.is_none())
                || name.ends_with("tcb")
        ),
        None => assert!(
            build.diagnostics.iter().any(|found| found.is_error()),
            "a failure needs a reason"
        ),
    }
    build
}

#[test]
fn damaged_record_files() {
    for_all(
        1500,
        (
            Grammar::read(&["records"]).sentences("file"),
            edits(),
            any::<bool>(),
        ),
        |(text, edits, optimize)| {
            build("a.tcl", &edited(text.into_bytes(), &edits), optimize);
        },
    );
}

#[test]
fn symbolic_source_with_any_name_in_any_place() {
    const NAMES: &str = ".record r\n a 2\n b 3\n.end\n.var a 4\n.var b r[3]\n.var c r at TF+(a)\n.const d = 2\n.const e = 'text'\n.var g 8 at M\n#0: #f:\n";
    let statements = Grammar::read(&["records", "symbolic"]).sentences("statement");
    let arguments = proptest::sample::select(
        &[
            "a", "b[1]", "c.b", "d", "e", "@f", "@@", "@5", "$7", "F1", "<a&e>", "(a)+1", "T+1",
            "/T/", "r.b", "g", "007",
        ][..],
    );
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
            build(
                "a.tcs",
                &[
                    format!("{NAMES}m({argument}): S:\n.macro m(x)\n").as_bytes(),
                    &body,
                    b"\n.end",
                ]
                .concat(),
                false,
            );
        },
    );
}

/// The content of a stored file changed, under a checksum that is right again.
fn forged(sample: &str, edits: &[(Index, u8, u8)]) -> Vec<u8> {
    let good = std::fs::read(in_repository(sample)).unwrap();
    stored_file(
        &good[..4],
        &edited(good[14..good.len() - 4].to_vec(), edits),
    )
}

#[test]
fn forged_images() {
    for_all(1500, (edits(), any::<bool>()), |(edits, names)| {
        let bytes = forged(
            if names {
                "tests/samples/image-1-names.tcb"
            } else {
                "tests/samples/image-1.tcb"
            },
            &edits,
        );
        let mut sources = Sources::default();
        if let Ok(image) = tclc::compile::emit::image::read(&bytes, &mut sources) {
            assert!(
                tclc::compile::emit::listing::inspect(&image, &sources)
                    .chars()
                    .all(|letter| letter == '\n' || !letter.is_control())
            );
        }
    });
}

#[test]
fn forged_states() {
    for_all(200, edits(), |edits| {
        if let Ok(terminal) = Terminal::restore(
            &forged("tests/samples/terminal-1.state", &edits),
            jiff::civil::date(2030, 1, 1).into(),
        ) {
            let mut rig = Rig { terminal };
            rig.reconnect();
            rig.wait(20_000);
            assert!(rig.terminal.now() <= 20_000);
        }
    });
}

#[test]
fn the_simulator_takes_any_statement_and_still_answers() {
    let statements = vec(Grammar::read(&["records"]).sentences("statement"), 30);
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
            let hex: String = noise.iter().map(|byte| format!("{byte:02X}")).collect();
            rig.send(&format!(
                "IK,\"1B5B{hex}\",D:K,\"00{hex}\",P20+45:K,\"00{hex}\",CV:"
            ));
            rig.terminal.receive(&noise);
            assert!(
                rig.terminal
                    .screen(0)
                    .framed()
                    .chars()
                    .all(|letter| letter == '\n' || !letter.is_control())
            );
            rig.terminal.cut_power();
            rig.reconnect();
            assert!(rig.terminal.is_connected());
        },
    );
}
