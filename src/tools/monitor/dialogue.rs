//! Sends the typed lines to a terminal, and passes on what it sends.

use super::{
    Places,
    typed::{CONTINUED, CONTINUES, translate},
};
use crate::{
    base::source::Sources,
    compile::program::Program,
    host::{
        Cause, Event, Fault, LinkError, Session,
        data::builds::BuildId,
        watch::{Watch, Watched},
    },
};
use std::{
    sync::mpsc::{Receiver, TryRecvError},
    time::{Duration, Instant},
};

/// How long it listens to the terminal before it looks for a typed line again.
const TURN: Duration = Duration::from_millis(20);
/// So many lines are sent, or records shown, before it is the other side's turn.
const BATCH: usize = 64;
/// After the last line, a program's answers are taken until none has come for so long.
const QUIET_TIME: Duration = Duration::from_millis(100);
const LONGEST_AFTERMATH: Duration = Duration::from_secs(1);

pub struct Monitor<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    pub shows_errors: bool,
    pub shows_labels: bool,
    /// Lines are sent that `flash` would not send.
    pub force: bool,
    pub duration: Option<Duration>,
}

pub enum Output<'a> {
    /// With what it means in the source, if it is an error line or a label.
    Record(&'a [u8], Option<String>),
    NotSent(String),
}

/// Returns whether anyone still reads.
pub type Show<'a> = &'a mut dyn FnMut(Output) -> bool;

struct Dialogue<'a, 's, 'l> {
    monitor: &'a Monitor<'a>,
    places: Places<'a>,
    session: &'s mut Session<'l>,
    watch: &'a Watch,
    show: Show<'s>,
    is_read: bool,
    has_checked_build: bool,
    /// The pieces so far of a value that is longer than a record.
    value: Vec<u8>,
    /// What the typed lines put on the line, in both directions.
    traffic: usize,
    all_were_sent: bool,
}

impl Monitor<'_> {
    /// Ends at a signal, when the time is up, or once the input has ended and all of it is answered.
    /// Returns whether each line was sent.
    ///
    /// `typed` is called after the login, whose prompt uses the same keyboard.
    pub fn run(
        &self,
        session: &mut Session,
        typed: impl FnOnce() -> Receiver<String>,
        show: Show,
    ) -> Result<bool, Fault> {
        session.passed_over = Some(Vec::new());
        let watch = Watch::begin(session, self.shows_errors, self.shows_labels)?;
        session.tell(Event::Quiet);
        let mut dialogue = Dialogue {
            monitor: self,
            places: Places::of(self.program),
            session,
            watch: &watch,
            show,
            is_read: true,
            has_checked_build: false,
            value: Vec::new(),
            traffic: 0,
            all_were_sent: true,
        };
        let result = match dialogue.converse(&typed()) {
            Err(fault) if !matches!(fault.cause, Cause::Link(LinkError::Interrupted)) => Err(fault),
            _ => Ok(dialogue.all_were_sent),
        };
        watch.end(session, result)
    }
}

impl Dialogue<'_, '_, '_> {
    fn converse(&mut self, typed: &Receiver<String>) -> Result<(), Fault> {
        let Monitor {
            duration,
            shows_errors,
            shows_labels,
            ..
        } = *self.monitor;
        let began = Instant::now();
        if shows_errors || shows_labels {
            self.check_build()?;
        }
        self.show_passed_over();
        let mut has_had_lines = false;
        while self.is_read && duration.is_none_or(|duration| began.elapsed() < duration) {
            let mut wait = Duration::ZERO;
            for _ in 0..BATCH {
                match typed.try_recv() {
                    Ok(line) if line.trim().is_empty() => {}
                    Ok(line) => {
                        has_had_lines = true;
                        self.send(&line)?;
                    }
                    Err(TryRecvError::Disconnected) if has_had_lines && duration.is_none() => {
                        return self.await_answers();
                    }
                    Err(_) => {
                        wait = TURN;
                        break;
                    }
                }
            }
            self.listen(wait)?;
        }
        Ok(())
    }

    fn send(&mut self, line: &str) -> Result<(), Fault> {
        let typed = match translate(line, self.monitor.program, self.monitor.force) {
            Ok(typed) => typed,
            Err(cause) => {
                self.all_were_sent = false;
                (self.show)(Output::NotSent(cause));
                return Ok(());
            }
        };
        if typed.has_names {
            self.check_build()?;
        }
        self.traffic += typed.answer_bytes;
        for record in &typed.records {
            // The answer to a question about CV may be a password, too.
            self.session.conceals |= record.windows(2).any(|pair| pair == b"CV");
            self.traffic += record.len();
            self.session.send_typed(record)?;
        }
        Ok(())
    }

    /// It is put off until a name is needed, since a program that never stops cannot be asked.
    fn check_build(&mut self) -> Result<(), Fault> {
        let program = self.monitor.program;
        if self.has_checked_build || program.records.is_empty() {
            return Ok(());
        }
        self.has_checked_build = true;
        let wanted = BuildId::of(program);
        let held = self.watch.build(self.session, wanted)?;
        self.show_passed_over();
        let doubt = match held {
            Some(held) if held == wanted => return Ok(()),
            Some(held) => format!(
                "it holds another build, {}, not that of these sources",
                held.short()
            ),
            None => "it cannot tell which build it holds".into(),
        };
        let warning = format!("{doubt}, so names and source lines may be wrong");
        self.session.tell(Event::Warning(warning));
        Ok(())
    }

    fn show_passed_over(&mut self) {
        for record in self
            .session
            .passed_over
            .replace(Vec::new())
            .unwrap_or_default()
        {
            self.show_record(&record);
        }
    }

    /// Shows what has come. Returns whether anything has.
    fn listen(&mut self, wait: Duration) -> Result<bool, Fault> {
        let Some(first) = self.session.next_record(wait)? else {
            return Ok(false);
        };
        self.show_record(&first);
        // More than it can send meanwhile, or the answers would pile up.
        for _ in 0..BATCH * BATCH {
            match self.session.next_record(Duration::ZERO)? {
                Some(record) => self.show_record(&record),
                None => break,
            }
        }
        Ok(true)
    }

    fn await_answers(&mut self) -> Result<(), Fault> {
        let mut end = Watch::ask_for_end(self.session, self.traffic)?;
        while let Some(record) = end.next_record(self.session)? {
            self.show_record(&record);
        }
        let began = Instant::now();
        while began.elapsed() < LONGEST_AFTERMATH && self.listen(QUIET_TIME)? {}
        Ok(())
    }

    fn show_record(&mut self, record: &[u8]) {
        let sources = self.monitor.sources;
        let Watched { record, label } = self.watch.sort(record);
        let mut record = &record[..];
        let whole;
        if let Some(piece) = record.strip_suffix(CONTINUES.as_bytes()) {
            let piece = piece.strip_prefix(CONTINUED.as_bytes()).unwrap_or(piece);
            return self.value.extend(piece);
        }
        if let Some(last) = record.strip_prefix(CONTINUED.as_bytes()) {
            whole = [&std::mem::take(&mut self.value), last].concat();
            record = &whole;
        }
        let note = match label {
            Some(label) => self.places.explain_label(label, sources),
            None => self.places.explain_error(record, sources),
        };
        self.is_read = self.is_read && (self.show)(Output::Record(record, note));
    }
}
