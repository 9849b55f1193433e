//! Which build a terminal holds, and what a project's directory remembers of its loads.

mod history;
mod id;
mod mark;
mod store;

pub use history::{History, Load};
pub use id::BuildId;
pub use mark::Holding;
pub(super) use mark::Marking;
pub(super) use store::read_if_there;
pub use store::{Store, StoreError};
