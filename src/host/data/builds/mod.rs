//! Which build a terminal holds, and what a project's folder remembers of its loads.

mod history;
mod id;
mod store;

pub use history::{History, Load};
pub use id::BuildId;
pub use store::{Store, StoreError};
