//! The host's side of the line. It prints nothing, and tells of its progress through [`Event`].

pub mod booking_log;
mod clock;
pub mod configure;
pub mod data;
pub mod drain;
mod endpoint;
pub mod facts;
mod failure;
pub mod flash;
pub mod fleet;
mod halt;
mod load;
pub mod probe;
pub mod reach;
mod read;
pub mod secrets;
mod session;
mod table_copy;
pub mod transport;
pub mod watch;

pub use clock::{Clock, Now, set_clock};
pub use endpoint::{Endpoint, Flow, Frame, LineSettings};
pub use failure::{
    Cause, Disturbance, Failure, Fault, LinkError, LoginError, Misfit, ProgramState, Refusal, Step,
    TerminalState, Threat,
};
pub use flash::load;
pub use load::{Plan, Unloadable};
pub use session::{Event, Link, Password, Session, Tapped, Trace};
