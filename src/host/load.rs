//! Carries out a plan, and starts the program only when the terminal has taken all of it.

use super::{
    LinkError, Plan, Session,
    plan::Unit,
    session::{Answer, Complaint},
};
use crate::{
    diagnostic::Diagnostic,
    terminal::{
        Address, RECORD_BYTES,
        error::{self, ErrorLine, Process},
    },
};

/// The bit of TR+6 that sends errors to the host.
const TO_HOST: u8 = 2;

/// The state in which a failed load has left the terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Left {
    Untouched,
    /// Some of the records may have been taken. The program was not started.
    Partial,
    /// All was taken, but the start was not confirmed.
    Loaded,
    /// The program was started, but the records after its start were not confirmed.
    Started,
}

#[derive(Debug)]
pub struct Failure {
    /// What the loader was doing, as in "while ...".
    pub step: &'static str,
    pub cause: String,
    /// The terminal's own errors, at their source.
    pub diagnostics: Vec<Diagnostic>,
    pub left: Left,
}

struct Loader<'s, 'a> {
    session: &'s mut Session<'a>,
    /// TR+6 as the terminal or the file wants it.
    routing: u8,
    step: &'static str,
    left: Left,
    progress: &'s mut dyn FnMut(usize),
}

/// `progress` gets the bytes of the plan that the terminal has confirmed since its last call.
pub fn load(plan: &Plan, session: &mut Session, progress: &mut dyn FnMut(usize)) -> Result<(), Failure> {
    let mut loader =
        Loader { session, routing: b'1', step: "asking whether it is there", left: Left::Untouched, progress };
    loader.greet()?;
    loader.send_all(&plan.load, true)?;
    loader.start(plan.start.as_ref())?;
    loader.send_all(&plan.after, false)
}

impl Loader<'_, '_> {
    fn failure(&self, cause: impl ToString, diagnostics: Vec<Diagnostic>) -> Failure {
        Failure { step: self.step, cause: cause.to_string(), diagnostics, left: self.left }
    }

    fn set_routing(routing: u8) -> String {
        format!("K,\"{routing:02X}\",TR+6:")
    }

    fn greet(&mut self) -> Result<(), Failure> {
        // A record that an earlier host left unfinished swallows the first probe, so there is a second.
        let mut tokens = Vec::new();
        let answer = loop {
            let (probe, token) = self.session.probe();
            tokens.push(token);
            match self.session.send(format!("I{probe}\r").as_bytes()).and_then(|()| self.session.answer(&tokens, 0.5)) {
                Err(LinkError::Silent(_)) if tokens.len() == 1 => {}
                result => break result.map_err(|error| self.failure(error, Vec::new()))?,
            }
        };
        self.routing = answer.routing;
        self.step = "routing its errors to the host";
        self.route_errors()
    }

    fn route_errors(&mut self) -> Result<(), Failure> {
        let wanted = self.routing | TO_HOST;
        let answer =
            self.session.ask(&Self::set_routing(wanted), b"").map_err(|error| self.failure(error, Vec::new()))?;
        if answer.routing == wanted {
            Ok(())
        } else {
            Err(self.failure("the terminal does not send its errors to the host", Vec::new()))
        }
    }

    /// Sends units in windows, and has each window confirmed before the next.
    fn send_all(&mut self, mut units: &[Unit], is_routed: bool) -> Result<(), Failure> {
        while let [first, rest @ ..] = units {
            // `D` records are compiled at once, and so would overtake `I` records that still wait.
            let is_alone = |unit: &Unit| unit.clears_routing || unit.sets_routing;
            let mut bytes = first.bytes();
            let fits = |unit: &&Unit| {
                bytes += unit.bytes();
                unit.address() == first.address()
                    && !is_alone(unit)
                    && !is_alone(first)
                    && bytes <= self.session.window()
            };
            let window;
            (window, units) = units.split_at(1 + rest.iter().take_while(fits).count());
            if is_routed {
                self.step = if first.is_reset { "resetting it" } else { "loading" };
                self.left = Left::Partial;
            }
            let answer = self.send_window(window)?;
            if is_routed {
                self.keep_routing(first, &answer)?;
            }
            (self.progress)(window.iter().map(Unit::bytes).sum());
        }
        Ok(())
    }

    fn send_window(&mut self, window: &[Unit]) -> Result<Answer, Failure> {
        let sent =
            window.iter().flat_map(|unit| &unit.records).try_for_each(|record| self.session.send(&record.bytes()));
        let answer = sent.and_then(|()| self.session.ask("", b"")).map_err(|error| {
            let diagnostics = locate(window, &self.session.take_complaints());
            self.failure(error, diagnostics)
        })?;
        self.check(window, answer)
    }

    fn check(&mut self, window: &[Unit], answer: Answer) -> Result<Answer, Failure> {
        let diagnostics = locate(window, &answer.complaints);
        if diagnostics.is_empty() {
            return Ok(answer);
        }
        if self.left == Left::Partial {
            // The refusal is what matters; if this fails too, errors stay routed to the host.
            let _ = self.session.ask(&Self::set_routing(self.routing), b"");
        }
        Err(self.failure("the terminal refused part of it", diagnostics))
    }

    /// Each answer shows TR+6. That tells whether a reset has happened, and what the file's own records have set.
    fn keep_routing(&mut self, unit: &Unit, answer: &Answer) -> Result<(), Failure> {
        let is_ours = answer.routing == self.routing | TO_HOST;
        if unit.clears_routing && !unit.sets_routing && is_ours {
            return Err(self.failure("the reset did not take place", Vec::new()));
        }
        if is_ours && !unit.sets_routing {
            return Ok(());
        }
        if unit.address() != Some(Address::Immediate) {
            return Err(self.failure("the terminal was reset meanwhile, so its errors went unseen", Vec::new()));
        }
        self.routing = answer.routing;
        self.route_errors()
    }

    /// The probe goes into the same record as the start, straight before it. A program that never stops could not
    /// answer a later one, and an answer to a record of its own would not prove that the start arrived.
    fn start(&mut self, start: Option<&Unit>) -> Result<(), Failure> {
        (self.step, self.left) =
            if start.is_some() { ("starting the program", Left::Loaded) } else { ("finishing", self.left) };
        let restore = Self::set_routing(self.routing);
        let (probe, token) = self.session.probe();
        let mut text = [restore.as_bytes(), probe.as_bytes()].concat();
        text.extend(
            start
                .iter()
                .flat_map(|unit| &unit.records)
                .flat_map(|record| &record.text)
                .skip_while(|&&byte| byte == b' '),
        );
        let sent = text.chunks(RECORD_BYTES).try_for_each(|part| self.session.send(&[b"I", part, b"\r"].concat()));
        let answer =
            sent.and_then(|()| self.session.answer(&[token], 1.0)).map_err(|error| self.failure(error, Vec::new()))?;
        if let Some(start) = start {
            self.check(std::slice::from_ref(start), answer)?;
            (self.progress)(start.bytes());
            (self.step, self.left) = ("sending the records after the start", Left::Started);
        }
        Ok(())
    }
}

/// Puts what the terminal said about a window at its source.
fn locate(window: &[Unit], complaints: &[Complaint]) -> Vec<Diagnostic> {
    let records: Vec<_> = window.iter().flat_map(|unit| &unit.records).collect();
    let Some(first) = records.first() else { return Vec::new() };
    // A program that is still running raises run-time errors of its own.
    let is_ours = |line: &ErrorLine| {
        line.process == Process::MONIN || (first.address == Address::Immediate && !window[0].is_reset)
    };
    let mut found = Vec::new();
    for complaint in complaints {
        let Complaint::Error(line) = complaint else { continue };
        if !is_ours(line) {
            continue;
        }
        let mut at = window
            .iter()
            .flat_map(|unit| &unit.statements)
            .filter(|(position, _)| position.as_reported() == line.position);
        let (span, help) = match (at.next(), at.next()) {
            _ if line.number == error::LABEL_TOO_LARGE => (
                refused_label(window, line),
                "the terminal's label table (CV+63) is smaller than the build assumed; enlarge it, or renumber",
            ),
            (Some((_, span)), None) if line.process != Process::MONIN => (Some(*span), "correct the statement"),
            (Some((_, span)), None) => (
                Some(*span),
                "the file is correct, so the line has garbled it, or the terminal's TCL is older; check the line, and flash again",
            ),
            _ => (None, "the terminal does not say where: it is this record, or one of the next few"),
        };
        let message = format!("the terminal reports {line}: {}", error::meaning(line.number));
        found.push(
            Diagnostic::error("refused", span.unwrap_or(first.span), message)
                .help(help)
                .numbered(line.number)
                .shown_as(line),
        );
    }
    // Once DL is full, every later record is answered with DE too (8.3.1).
    let refused = complaints.iter().filter(|complaint| **complaint == Complaint::Full).count();
    if refused > 0 && first.address == Address::Download {
        let record = records[records.len().saturating_sub(refused)];
        let full = Diagnostic::error(
            "program-too-large",
            record.span,
            "the terminal reports DE: its program area is full from this record on",
        );
        found.push(
            full.help("shorten the program with --optimize, or make TF or the booking buffer smaller").shown_as("DE"),
        );
    }
    found
}

/// A refused label is reported as the next statement after the last label that was taken.
fn refused_label(window: &[Unit], line: &ErrorLine) -> Option<crate::source::Span> {
    let statements: Vec<_> = window.iter().flat_map(|unit| &unit.statements).collect();
    let taken = statements.iter().position(|(position, _)| position.as_reported().label == line.position.label)?;
    let nth = line.position.statement.checked_sub(statements[taken].0.statement)?;
    statements.get(taken + nth as usize).map(|statement| statement.1)
}
