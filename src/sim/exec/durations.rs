//! Downtime and job duration: `C0` and `C1` (5.7, 5.8).

use crate::{
    sim::{Terminal, Trap, memory::Cells, require},
    terminal::{
        Field, error,
        time_control::{A_LEAP_YEAR, parse_day, parse_time},
    },
};

const YEAR_SECONDS: u32 = 365 * 24 * 60 * 60;

impl Terminal {
    /// The seconds between two time stamps. They have no year: a start after the end lies in the year before.
    ///
    /// `no_such_day` is the error for a 29 February in a year that has none.
    fn seconds_between(&self, start: Cells, end: Cells, no_such_day: u16) -> Result<u32, Trap> {
        let (start, end, year) = (
            self.memory.get(start),
            self.memory.get(end),
            self.local_time().year(),
        );
        let moment = |stamp: &[u8], year| {
            Some(parse_day(&stamp[8..], year)?.to_datetime(parse_time(stamp)?))
        };
        require(
            moment(start, A_LEAP_YEAR)
                .and(moment(end, A_LEAP_YEAR))
                .is_some(),
            error::BAD_TIME_STAMP,
        )?;
        let end = moment(end, year).ok_or(no_such_day)?;
        let start = match moment(start, year) {
            Some(start) if start <= end => Some(start),
            _ => moment(start, year - 1),
        };
        Ok(end.duration_since(start.ok_or(no_such_day)?).as_secs() as u32)
    }

    pub(super) fn add_downtime(&mut self) -> Result<(), Trap> {
        let helper = |index| self.memory.indexed(Field::Helper, index);
        let reason = self
            .memory
            .number(helper(3), 0, 2)
            .ok_or(error::BAD_DOWNTIME_INDEX)?;
        let seconds = self.seconds_between(helper(1), helper(2), error::BAD_TIME_STAMP)?;
        let by_reason = self
            .memory
            .find(Field::Downtime, 0, reason)
            .unwrap_or(self.memory.field(Field::OtherDowntime));
        let mut sums = Vec::new();
        for cells in [by_reason, self.memory.field(Field::TotalDowntime)] {
            let sum = self
                .memory
                .number(cells, 0, 8)
                .ok_or(error::BAD_DOWNTIME_SUM)?
                + seconds;
            require(sum <= YEAR_SECONDS, error::DOWNTIME_OVERFLOW)?;
            sums.push((cells, sum));
        }
        for (cells, sum) in sums {
            self.memory.put_number(cells, 0, 8, sum);
        }
        Ok(())
    }

    pub(super) fn job_duration(&mut self) -> Result<(), Trap> {
        let [start, end] = [Field::JobStart, Field::JobEnd].map(|field| self.memory.field(field));
        let seconds = self.seconds_between(start, end, error::BAD_DURATION)?;
        self.memory
            .put_number(self.memory.field(Field::JobDuration), 0, 8, seconds);
        for field in [Field::Downtime, Field::OtherDowntime, Field::TotalDowntime] {
            for index in field.indices(0) {
                self.memory
                    .put_number(self.memory.indexed(field, index), 0, 8, 0);
            }
        }
        Ok(())
    }
}
