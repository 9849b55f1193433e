//! The host's side of the line: transports, the session, and loading. It prints nothing.

mod endpoint;
mod load;
mod plan;
mod session;
pub mod transport;

pub use endpoint::{Endpoint, Flow, Frame, LineSettings};
pub use load::{Failure, Left, load};
pub use plan::{Plan, Unloadable};
pub use session::{LinkError, Session};
