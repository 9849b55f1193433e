//! `tclc monitor`

use crate::{
    cli,
    commands::{
        remote::Remote,
        workspace::{Built, Workspace},
    },
    ui::console::{self, Stop},
};
use std::{
    io::{self, BufRead},
    sync::mpsc::{self, Receiver, TryRecvError},
    time::{Duration, Instant},
};
use tclc::{
    base::{
        source::Sources,
        text::{printable, printable_bytes},
    },
    compile::program::Program,
    host::{Event, Fault, LinkError, Session, watch::Watch},
    tools::monitor::{self, Places},
};

const TURN: Duration = Duration::from_millis(50);

pub fn run(arguments: &cli::Monitor) -> Result<(), Stop> {
    let workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let built = match arguments.files.is_empty() && workspace.project.sources.is_empty() {
        true => {
            let program =
                Program::of_records(&workspace.project.options.target, Vec::new(), Vec::new());
            Built {
                program,
                sources: Sources::default(),
                inputs: Vec::new(),
            }
        }
        false => workspace.build(&arguments.files)?,
    };
    let remote = Remote::new(&arguments.connecting, &workspace)?
        .require_single("monitor")?
        .traced(&built.inputs)?;
    let (program, sources) = (&built.program, &built.sources);
    let outcomes = remote.each(&built.program.target, |session, _| {
        let watched =
            Watch::begin(session, arguments.errors, arguments.trace_labels).and_then(|watch| {
                session.tell(Event::Quiet);
                let result = converse(session, (program, sources), arguments, typed_lines());
                watch.end(session, result)
            });
        watched.map_err(|fault| session.failure(fault))
    });
    outcomes.status(false)?;
    if outcomes
        .successes()
        .all(|(_, &all_were_sent)| all_were_sent)
    {
        Ok(())
    } else {
        Err(Stop::Errors)
    }
}

/// Read only once the login is done, since its prompt uses the same keyboard.
fn typed_lines() -> Receiver<String> {
    let (lines, typed) = mpsc::sync_channel(1);
    let read = move || {
        let all = io::stdin().lock().split(b'\n').map_while(Result::ok);
        all.map(|line| String::from_utf8_lossy(&line).trim_end_matches('\r').into())
            .try_for_each(|line| lines.send(line))
    };
    if let Err(error) = std::thread::Builder::new().spawn(read) {
        console::note(format!("warning: cannot read what is typed: {error}"));
    }
    typed
}

/// Ends at Ctrl-C, when the time is up, or once the input has ended and all of it has been answered.
fn converse(
    session: &mut Session,
    (program, sources): (&Program, &Sources),
    flags: &cli::Monitor,
    typed: Receiver<String>,
) -> Result<bool, Fault> {
    let (places, began) = (Places::of(program), Instant::now());
    let show = |record: &[u8]| {
        let note = places
            .explain_error(record, sources)
            .or_else(|| {
                if !flags.trace_labels {
                    return None;
                }
                places.explain_label(tclc::terminal::decimal(record.last_chunk::<4>()?)?, sources)
            })
            .map(|note| format!("    {}\n", printable(&note)));
        console::print_to_reader(&format!(
            "{}\n{}",
            printable_bytes(record),
            note.unwrap_or_default()
        ))
    };
    let (mut has_sent, mut all_were_sent) = (false, true);
    while flags
        .duration
        .is_none_or(|duration| began.elapsed() < duration.0)
    {
        match typed.try_recv() {
            Ok(line) if line.trim().is_empty() => {}
            Ok(line) => match monitor::records(&line, program, flags.force) {
                Ok(records) => {
                    // The answer to a question about CV may be a password, too.
                    let is_secret = records
                        .iter()
                        .any(|record| record.windows(2).any(|pair| pair == b"CV"));
                    session.conceals |= is_secret;
                    records
                        .iter()
                        .try_for_each(|record| session.send_typed(record))?;
                    has_sent = true;
                }
                Err(cause) => {
                    console::note(format!("error: not sent: {cause}"));
                    all_were_sent = false;
                }
            },
            Err(TryRecvError::Disconnected)
                if (has_sent || !all_were_sent) && flags.duration.is_none() =>
            {
                session.run("")?.iter().all(|record| show(record));
                break;
            }
            Err(_) => {}
        }
        match session.next_record(TURN) {
            Ok(Some(record)) if !show(&record) => break,
            Ok(_) => {}
            Err(LinkError::Interrupted) => break,
            Err(error) => return Err(error.into()),
        }
    }
    Ok(all_were_sent)
}
