//! The folder of snapshots: testing a job against its files, updating them, and finding the stale ones.

mod paths;
mod read;
mod stale;
mod store;

pub(crate) use read::{limits_for_comparing, read_picture, read_record};
pub(crate) use stale::{find_stale, remove_stale, report_stale};
pub(crate) use store::Store;
pub use store::{Mode, Writing};
