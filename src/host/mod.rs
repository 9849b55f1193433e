//! The host's side of the line. It prints nothing, and tells of its progress through [`Event`].

pub mod booking_log;
mod clock;
pub mod configure;
pub mod data;
pub mod drain;
mod endpoint;
pub mod facts;
mod failure;
mod fit;
pub mod flash;
pub mod fleet;
mod halt;
mod load;
mod plan;
pub mod probe;
mod read;
mod refusals;
mod session;
mod table_copy;
pub mod transport;
pub mod watch;

pub use clock::set_clock;
pub use endpoint::{Endpoint, Flow, Frame, LineSettings};
pub use failure::{Failure, Fault, Left, LinkError, ProgramLeft};
pub use load::load;
pub use plan::{Plan, Unloadable};
pub use session::{Event, Link, Password, Session, Trace};
