//! Served terminals that a person or a script plays with scenario steps, on the wall clock.

mod log;
mod player;
mod recorder;
mod stage;

pub use log::{Heard, Speaker, Wiretap};
pub use player::{News, PlayError, Player, Reply};
pub use recorder::Recorder;
pub use stage::Stage;
