//! The statement `A`, and AKTUELL, the process that keeps parts of a display up to date (5.5).

use super::shape::{Dial, Shape};
use crate::{
    sim::{Terminal, Trap, memory::Cells, require},
    terminal::error,
};
use std::borrow::Cow;

const MOST_REFRESHES: usize = 10;

/// Something on a display that `A` can keep up to date.
#[derive(Clone, Copy)]
pub enum Live {
    Copy { from: Cells, into: Cells },
    Clock(Dial),
}

#[derive(Clone)]
pub struct Refresh {
    live: Live,
    station: u32,
    /// What was last put on the display.
    shown: Vec<u8>,
}

impl Terminal {
    /// Whether a display keeps several refreshes, each until it is overwritten. Otherwise any output ends its one.
    fn keeps_several_refreshes(&self, station: u32) -> bool {
        station == 0 && self.memory.byte(self.memory.parameter(20), 0) == b'1'
    }

    /// `A`
    pub(in crate::sim) fn start_refresh(&mut self) -> Result<(), Trap> {
        let Some(live) = self.display.latest.take() else {
            return Ok(());
        };
        let station = match live {
            Live::Copy { into, .. } => self.memory.slot(into).station,
            Live::Clock(_) => 0,
        };
        self.end_single_refresh(station);
        let running = self
            .display
            .refreshes
            .iter()
            .filter(|refresh| refresh.station == station);
        require(running.count() < MOST_REFRESHES, error::TOO_MANY_REFRESHES)?;
        let shown = self.current(live).into_owned();
        self.display.refreshes.push(Refresh {
            live,
            station,
            shown,
        });
        Ok(())
    }

    pub(super) fn end_refreshes(&mut self, station: u32) {
        self.display
            .refreshes
            .retain(|refresh| refresh.station != station);
    }

    /// What any output does to a display that keeps only one refresh.
    pub(super) fn end_single_refresh(&mut self, station: u32) {
        if !self.keeps_several_refreshes(station) {
            self.end_refreshes(station);
        }
    }

    /// Ends the refreshes that a write to these cells of D overwrites.
    pub(super) fn end_refreshes_at(&mut self, cells: Cells) {
        let screen = self.display.emulator.screen();
        let station = self.memory.slot(cells).station;
        let offsets = self.memory.offsets(cells);
        let is_overwritten = |refresh: &Refresh| match refresh.live {
            Live::Copy { into, .. } => into.overlaps(cells),
            Live::Clock(dial) => {
                let text = screen.area_of(offsets.clone());
                text.iter()
                    .any(|row| row.meets(&dial.face(), screen.area()))
            }
        };
        self.display
            .refreshes
            .retain(|refresh| refresh.station != station || !is_overwritten(refresh));
    }

    /// Ends the refreshes that a shape is drawn over.
    pub(super) fn end_refreshes_under(&mut self, shape: &Shape) {
        let screen = self.display.emulator.screen();
        let is_overwritten = |refresh: &Refresh| {
            let area = match refresh.live {
                Live::Copy { into, .. } => screen.area_of(self.memory.offsets(into)),
                Live::Clock(dial) => vec![dial.face()],
            };
            area.iter().any(|part| part.meets(shape, screen.area()))
        };
        self.display
            .refreshes
            .retain(|refresh| refresh.station != 0 || !is_overwritten(refresh));
    }

    pub(super) fn minute_of_day(&self) -> i64 {
        let time = self.local_time();
        i64::from(time.hour()) * 60 + i64::from(time.minute())
    }

    fn current(&self, live: Live) -> Cow<'_, [u8]> {
        match live {
            Live::Copy { from, into } => self.copied_bytes(from, into.len()),
            Live::Clock(_) => self.minute_of_day().to_be_bytes().to_vec().into(),
        }
    }

    pub(in crate::sim) fn refresh_display(&mut self) {
        if self.display.refreshes.is_empty() {
            return;
        }
        let mut refreshes = std::mem::take(&mut self.display.refreshes);
        for refresh in &mut refreshes {
            let current = self.current(refresh.live);
            if current == refresh.shown {
                continue;
            }
            let current = current.into_owned();
            match refresh.live {
                Live::Copy { into, .. } => self.store_and_show(into, &current),
                Live::Clock(dial) => self.paint(&dial.strokes(self.minute_of_day())),
            }
            refresh.shown = current;
        }
        self.display.refreshes = refreshes;
    }
}
