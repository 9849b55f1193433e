//! For each reader, all that can be done with some bytes, and what must hold whatever they are.

use crate::support::{InMemory, Tapped, latin1, stored_file};
use std::{cell::Cell, io, path::Path, time::Duration};
use tclc::{
    analysis::{
        flow::build_with_graph,
        lift::{Kept, lift_as},
        xref::{Format, Report},
    },
    base::{
        diagnostic::{self, Diagnostic},
        source::Sources,
    },
    compile::{
        Options,
        build::{Build, build},
        emit::{image, listing},
    },
    host::{
        Link, Plan, Session, Unloadable,
        booking_log::{Entry, Keeper},
        configure::read_cells,
        drain::Drain,
        facts::Facts,
        flash::{Demands, Loading, Order, Verify, flash},
    },
    sim::{Key, Line, Reading, Terminal},
    terminal::{Field, Target, error::ErrorLine, wire::Framer},
    tools::project::Project,
};

pub type Check = fn(&[u8]);

pub const ALL: [(&str, Check); 6] = [
    ("records", records),
    ("symbolic", symbolic),
    ("image", image),
    ("wire", wire),
    ("simulator", simulator),
    ("settings", settings),
];

#[track_caller]
fn is_harmless(text: &str) {
    assert!(
        text.chars()
            .all(|letter| matches!(letter, '\n' | '\t') || !letter.is_control()),
        "{text:?}"
    );
}

fn show(all: &[Diagnostic], sources: &Sources) {
    use diagnostic::Format::{Github, Human, Json, Sarif, Short};
    for format in [Human { colour: false }, Short, Json, Sarif, Github] {
        let mut text = Vec::new();
        diagnostic::render(
            all.iter().take(4).map(|found| (found, sources)),
            format,
            &mut text,
        )
        .unwrap();
        is_harmless(str::from_utf8(&text).unwrap());
    }
}

fn built(name: &str, bytes: &[u8], optimize: bool) -> Build {
    build(
        &[name.into()],
        &Options {
            optimize,
            ..Options::default()
        },
        &InMemory(&[(name, bytes)]),
    )
    .unwrap()
}

fn stream(build: &Build) -> Option<String> {
    build
        .program
        .as_ref()
        .map(|program| latin1(&program.stream()))
}

/// What every command does with a program of any kind.
fn study(name: &str, bytes: &[u8]) -> Build {
    let (paths, files) = ([name.into()], InMemory(&[(name, bytes)]));
    let options = Options {
        notes_names: true,
        ..Options::default()
    };
    let linted = tclc::analysis::lint::fix(&paths, &options, &Default::default(), &files)
        .unwrap()
        .build;
    show(&linted.diagnostics, &linted.sources);
    let (build, graph) = build_with_graph(&paths, &options, &files).unwrap();
    show(&build.diagnostics, &build.sources);
    let (Some(program), Some(graph)) = (&build.program, graph) else {
        assert!(
            build.diagnostics.iter().any(Diagnostic::is_error),
            "a failure needs a reason"
        );
        return build;
    };
    let report = Report::new(&build, graph, str::to_owned).unwrap();
    for format in [
        Format::Text,
        Format::Markdown,
        Format::Json,
        Format::Dot,
        Format::Html,
    ] {
        let mut text = Vec::new();
        report.write(format, &mut text).unwrap();
        is_harmless(str::from_utf8(&text).unwrap());
    }
    is_harmless(&listing::map(program, &build.sources));
    if let Err(Unloadable::Faulty(found) | Unloadable::Unsafe(found)) = Plan::new(program, true) {
        show(&[found], &build.sources);
    }
    if let Ok(bytes) = image::write(program, &build.sources, str::to_owned) {
        assert_eq!(
            stream(&built("b.tcb", &bytes, false)),
            stream(&build),
            "an image has the records of its source"
        );
    }
    drop(report);
    build
}

/// Whether a terminal would take what a build has made.
#[track_caller]
fn is_loadable(build: &Build) {
    let Some(program) = &build.program else {
        return;
    };
    assert_eq!(
        program.statements().len(),
        program.origins.len(),
        "{:?}",
        stream(build)
    );
}

fn records(bytes: &[u8]) {
    let build = study("a.tcl", bytes);
    let Some(program) = &build.program else {
        return;
    };
    is_loadable(&built("a.tcl", bytes, true));
    match lift_as(program, &Kept::These(Vec::new()), "a") {
        Ok(lifted) => is_harmless(&lifted.text),
        Err(found) => show(&found, &build.sources),
    }
}

fn symbolic(bytes: &[u8]) {
    let build = study("a.tcs", bytes);
    is_loadable(&build);
    if let Some(program) = &build.program {
        for variable in &program.variables {
            let (place, _) = program.locate(&program.variable_name(variable)).unwrap();
            assert_eq!(place.to_string(), variable.place.to_string());
        }
    }
    let Some((id, file)) = build
        .sources
        .files()
        .find(|(_, file)| file.is_symbolic && file.path.is_some())
    else {
        return;
    };
    if let Ok(text) = tclc::syntax::format::format(id, file) {
        assert_eq!(
            tclc::syntax::format::laid_out(&text),
            text,
            "fmt settles at once"
        );
        assert_eq!(
            stream(&built("a.tcs", format!("\u{FEFF}{text}").as_bytes(), false)),
            stream(&build),
            "{text:?}"
        );
    }
}

/// The bytes are the body of an image, and of a simulator's state.
fn image(body: &[u8]) {
    image_of_version(1, body);
    image_of_version(2, body);
    let now = jiff::civil::date(2030, 1, 1).into();
    if let Ok(mut terminal) = Terminal::restore(&stored_file(b"TCLS", 1, body), now) {
        terminal.connect(Line::Network);
        terminal.run_until(terminal.now() + 3000, 500);
        assert!(Terminal::restore(&terminal.save(now), now).is_ok());
    }
}

fn image_of_version(version: u8, body: &[u8]) {
    let (bytes, mut sources) = (stored_file(b"TCLB", version, body), Sources::default());
    // A statement may claim to stand in line ten million, which is only slow.
    if let Ok(image) = image::read(&bytes, &mut sources)
        && sources.files().all(|(_, file)| file.text.len() < 20_000)
    {
        is_harmless(&listing::inspect(&image, &sources));
        is_loadable(&study("a.tcb", &bytes));
        for table in &image.program.tables {
            assert!(
                table
                    .columns
                    .iter()
                    .all(|it| it.range().end <= table.row_size as usize)
            );
        }
    }
}

fn terminal() -> Terminal {
    let small = Target {
        memory: 128,
        table: 3,
        bookings: 3,
        ..Target::default()
    };
    let mut terminal = Terminal::new(&small, jiff::civil::date(2026, 3, 2).into());
    terminal.connect(Line::Network);
    terminal
}

struct Nowhere;

impl Keeper for Nowhere {
    fn keep(&self, _: &Entry) -> io::Result<()> {
        Ok(())
    }
}

/// Each record of the input changes one reply to a load: after how many others, where, and into what.
fn wire(bytes: &[u8]) {
    let changes = Framer::default().extend(bytes);
    for record in &changes {
        if let Some(line) = ErrorLine::find(record) {
            assert_eq!(ErrorLine::find(line.to_string().as_bytes()), Some(line));
        }
    }
    let mut terminal = terminal();
    terminal.receive(b"IR,S:\rD#0:SE,'01[a':SE,'01[b':S:\rI@0:\r");
    let program = built("a.tcl", b"IR,S:\rD#0:SR,'new':S:\rI@0:\r", false)
        .program
        .unwrap();
    let (plan, mut changes, next) = (
        Plan::new(&program, false).unwrap(),
        changes.iter().peekable(),
        Cell::new(0),
    );
    let mut line = Tapped::new(&mut terminal, |_, record| Ok(record));
    line.change_reply = Box::new(|nth, reply| {
        let is_due = |change: &&Vec<u8>| {
            nth >= next.get() + usize::from(change.first().map_or(0, |skip| skip % 64))
        };
        let Some([_, at, removed, new @ ..]) = changes.next_if(is_due).map(Vec::as_slice) else {
            return Ok(reply);
        };
        next.set(nth + 1);
        let (before, after) = (
            reply.chars().take((*at).into()),
            reply.chars().skip(usize::from(*at) + usize::from(*removed)),
        );
        Ok(before.chain(latin1(new).chars()).chain(after).collect())
    });
    let mut session = Session::new(
        &mut line,
        Link {
            timeout: Duration::from_secs(1),
            retries: 1,
            ..Link::default()
        },
    );
    let demands = Some(Demands {
        model: None,
        version: None,
    });
    let order = Order {
        program: Some((&program, &plan)),
        demands,
        loading: Loading {
            verify: Verify::SecondLoad,
            ..Loading::default()
        },
        ..Order::default()
    };
    let loaded = flash(
        &mut session,
        order,
        "it",
        Some(&mut Drain::new(&Nowhere, "it")),
    );
    let cells = session.attempt(|session| {
        Facts::read(session).and_then(|facts| read_cells(session, &facts, false))
    });
    is_harmless(
        &cells
            .map(|cells| tclc::terminal::setup::backup::write(&cells))
            .unwrap_or_default(),
    );
    drop(session);
    assert!(
        loaded.is_err() || line.sent.iter().any(|record| record.contains("@0:")),
        "it says that it has started"
    );
}

/// Each line is a record from the host, unless it starts with the lower-case letter of an event.
fn simulator(bytes: &[u8]) {
    let mut terminal = terminal();
    terminal.attach_station(1);
    for line in bytes.split(|&byte| byte == b'\n') {
        let station = |byte: &u8| u32::from(byte % 2);
        match line {
            [b'k', at, keys @ ..] => keys.iter().for_each(|&key| {
                let special = [
                    (b'!', Key::Enter),
                    (b'<', Key::Clear),
                    (b'f', Key::Function(0)),
                ]
                .into_iter()
                .find(|it| it.0 == key);
                terminal.press(station(at), special.map_or(Key::Character(key), |it| it.1));
            }),
            [b'm', at, data @ ..] => {
                _ = terminal.present(station(at), Reading::new(Field::Card, data.into()))
            }
            [b'b', at, data @ ..] => {
                _ = terminal.present(station(at), Reading::new(Field::Barcode, data.into()))
            }
            [b'e', at, index, level] => {
                terminal.set_input(station(at), u32::from(index % 8), level % 2 == 1)
            }
            [b'c', channel, data @ ..] => {
                _ = terminal.receive_on_channel(usize::from(channel % 3), data)
            }
            [b'w', tenths] => {
                _ = terminal.run_until(terminal.now() + 100 * u64::from(*tenths), 200)
            }
            b"p" => terminal.cut_power(),
            b"d" => terminal.disconnect(),
            b"n" => terminal.connect(Line::Network),
            b"s" => terminal.connect(Line::Serial),
            _ => terminal.receive(&[line, b"\r"].concat()),
        }
        terminal.run(200);
        terminal.take_output();
    }
    is_harmless(&terminal.screen(0).framed());
    let now = jiff::civil::date(2030, 1, 1).into();
    assert!(
        Terminal::restore(&terminal.save(now), now).is_ok(),
        "each state that it saves opens again"
    );
}

/// The bytes are a `tclc.toml`, a backup of a set-up, and a scenario.
fn settings(bytes: &[u8]) {
    if let Err(bad) = Project::open(
        Some(Path::new("tclc.toml")),
        None,
        &InMemory(&[("tclc.toml", bytes)]),
    )
    .unwrap()
    {
        show(&[bad.0], &bad.1);
    }
    let mut sources = Sources::default();
    let id = sources.add("a", String::from_utf8_lossy(bytes).replace('\r', "\n"));
    show(
        tclc::terminal::setup::backup::read(id, sources.file(id))
            .err()
            .as_slice(),
        &sources,
    );
    show(
        &tclc::tools::scenario::parse(id, sources.file(id))
            .err()
            .unwrap_or_default(),
        &sources,
    );
    if let Ok(pages) = tclc::analysis::explain::explain(&sources.file(id).text) {
        assert!(!pages.is_empty());
    }
}
