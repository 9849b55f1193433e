//! Errors and the trace, routed by TR (4.47, 8.5).

use super::{Terminal, Trap, events::Cause, interpreter::Wait};
use crate::terminal::{
    CR, Field, Quirk, Ring,
    error::{self, ErrorLine, Position, Process},
};
use std::collections::VecDeque;

const SHOW_LABEL: usize = 0;
const SHOW_TRACE: usize = 1;
const SHOW_TRACE_ON_ERROR: usize = 2;
const LABEL_TO_CHANNEL_B: usize = 3;
const LABEL_TO_HOST: usize = 4;
const DELAY: usize = 5;
const ROUTE: usize = 6;
const MORE_CHECKS: usize = 31;

/// An error, for whoever watches the simulator. It is kept whatever TR says.
#[derive(Clone, Debug)]
pub struct Raised {
    pub line: ErrorLine,
    /// The statement of DL that raised it.
    pub statement: Option<usize>,
    /// Set if the cause is a gap in the simulator, and not in the program.
    pub not_simulated: Option<&'static str>,
}

impl std::fmt::Display for Raised {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self.not_simulated {
            Some(what) => write!(f, "{}: the simulator does not have {what}", self.line),
            None => write!(f, "{}: {}", self.line, error::meaning(self.line.number)),
        }
    }
}

#[derive(Clone, Default)]
pub struct Reports {
    raised: VecDeque<Raised>,
    not_simulated: Option<&'static str>,
}

impl Terminal {
    /// The first errors since the last call.
    pub fn take_errors(&mut self) -> Vec<Raised> {
        self.reports.raised.drain(..).collect()
    }

    fn trace_cell(&self, offset: usize) -> u8 {
        self.memory.byte(self.memory.field(Field::Trace), offset)
    }

    /// Raises a starred error if TR asks for those. Otherwise the caller goes on.
    pub(super) fn starred(&self, number: u16) -> Result<(), Trap> {
        super::require(self.trace_cell(MORE_CHECKS) != b'1', number)
    }

    /// Raises an error for something that a terminal can do and the simulator cannot.
    pub(super) fn not_simulated(&mut self, number: u16, what: &'static str) -> Trap {
        self.reports.not_simulated = Some(what);
        number.into()
    }

    #[cold]
    pub(super) fn report(
        &mut self,
        process: Process,
        trap: Trap,
        position: Position,
        statement: Option<usize>,
    ) {
        if error::is_starred(trap.number) && self.starred(trap.number).is_ok() {
            return;
        }
        let line = ErrorLine {
            process,
            number: trap.number,
            detail: trap.detail.into(),
            position,
        };
        let not_simulated = self.reports.not_simulated.take();
        if self.reports.raised.len() < 100 {
            self.reports.raised.push_back(Raised {
                line,
                statement,
                not_simulated,
            });
        }
        let trace = self.memory.field(Field::Trace);
        self.memory.put(trace, 9, &[process.letter()]);
        let mut shown = line;
        if self.has(Quirk::LabelIsCounted) && (statement.is_some() || position.label != 0) {
            shown.position.statement += 1;
        }
        self.memory
            .put(trace, 10, shown.cells().concat().as_bytes());
        let route = self.trace_cell(ROUTE).wrapping_sub(b'0');
        let text = self.error_text(&shown);
        if route & 1 != 0 {
            self.show_message(0, text.as_bytes());
        }
        self.send_report(text.as_bytes(), route & 2 != 0, route & 4 != 0);
        if self.trace_cell(SHOW_TRACE_ON_ERROR) == b'1' {
            self.show_trace(1);
        }
        self.post_from(trace.part(27, 4), Cause::Error);
    }

    fn error_text(&self, line: &ErrorLine) -> String {
        let is_spaced = self.has(Quirk::SpacedErrors);
        if !is_spaced && !self.has(Quirk::UnpaddedErrors) {
            return line.to_string();
        }
        let mut text = line.process.name().to_owned();
        for cell in line.cells() {
            let number: u32 = cell.parse().unwrap_or_default();
            text += &if is_spaced {
                format!(" : {number:0$}", cell.len())
            } else {
                format!(":{number}")
            };
        }
        text
    }

    fn send_report(&mut self, text: &[u8], to_host: bool, to_channel_b: bool) {
        if to_host {
            let routing = self.memory.get(self.memory.field(Field::Trace).part(7, 2));
            self.send_for_system(
                &[
                    if routing == b"00" { &[][..] } else { routing },
                    text,
                    &[CR],
                ]
                .concat(),
            );
        }
        if to_channel_b {
            self.push_to_ring(Ring::TO_CHANNEL[0], &[text, &[CR]].concat());
        }
    }

    /// Call after any change of TR.
    pub(super) fn read_trace_switches(&mut self) {
        let switches = [
            SHOW_LABEL,
            SHOW_TRACE,
            LABEL_TO_CHANNEL_B,
            LABEL_TO_HOST,
            DELAY,
        ];
        self.interpreter.tracing = switches
            .iter()
            .any(|&offset| self.trace_cell(offset) != b'0');
    }

    pub(super) fn trace_label(&mut self, label: u32) {
        let text = format!("{label:04}");
        if self.trace_cell(SHOW_LABEL) == b'1' {
            self.show_message(0, text.as_bytes());
        }
        if self.trace_cell(SHOW_TRACE) == b'1' {
            self.show_trace(0);
        }
        self.send_report(
            text.as_bytes(),
            self.trace_cell(LABEL_TO_HOST) == b'1',
            self.trace_cell(LABEL_TO_CHANNEL_B) == b'1',
        );
    }

    pub(super) fn delay_for_trace(&mut self) {
        if let (digit @ b'1'..=b'9', None) = (self.trace_cell(DELAY), self.interpreter.wait) {
            self.interpreter.wait = Some(Wait::Delay(self.now + u64::from(digit - b'0') * 500));
        }
    }

    /// `C4`
    pub(super) fn show_trace(&mut self, row: usize) {
        let labels = self
            .last_labels()
            .into_iter()
            .map(|passed| passed.map_or("RET.>".into(), |label| format!("{label:04}>")));
        let text = format!(
            "{}({:04})",
            labels.collect::<String>(),
            self.interpreter.since_label % 10_000
        );
        self.show_message(row, text.as_bytes());
    }
}
