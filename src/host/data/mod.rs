//! The data in a terminal: its build, its tables and its bookings, by the names in the source.
//!
//! `docs/data.md` and `docs/bookings.md` describe it for users.

pub mod bookings;
pub mod builds;
pub mod sheet;
pub mod status;
pub mod table;
pub mod tf;
pub mod upgrade;
pub mod value;
