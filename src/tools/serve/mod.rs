//! Puts simulated terminals into the world: on sockets or pseudo-terminals, on the wall clock, with their state on disk.
//!
//! Nothing here blocks but [`Sleeper::sleep`], so one thread serves any number of terminals, and sleeps until a host
//! speaks or a terminal has something due.

mod opening;
mod port;
#[cfg(unix)]
mod pty;
mod server;
mod sleeper;
mod state_dir;

pub use opening::{MOST_TERMINALS, Notice, Opened, Opening, Reach, SwitchOnError};
pub use port::Port;
pub use server::{Server, Traffic};
pub use sleeper::{Bell, Sleeper};
pub use state_dir::StateDir;
