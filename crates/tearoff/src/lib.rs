//! A receipt printer in software. It does with an ESC/POS stream what the named printer would do, mistakes included,
//! and says which byte caused each surprise.
//!
//! From bytes to a picture:
//!
//! ```
//! let job = tearoff::render(b"\x1b@Hello\n\x1dVB\x00")?;
//! let png = job.png(tearoff::Style::Strip);
//! assert_eq!(job.report().text(), "Hello\n");
//! # assert!(png.starts_with(b"\x89PNG"));
//! # Ok::<(), tearoff::LimitError>(())
//! ```
//!
//! On a chosen model, in chunks as they arrive:
//!
//! ```
//! use tearoff::{Printer, Profile, Rule};
//!
//! let mut printer = Printer::new(Profile::named("TM-T88V")?);
//! for chunk in b"\x1b@Total \xc2\xa35\n".chunks(3) {
//!     printer.feed(chunk)?;
//! }
//! let job = printer.finish();
//! let fault = &job.report().diagnostics()[0];
//! assert_eq!((fault.rule(), fault.span().start), (Rule::WrongEncoding, 8));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Where to look
//!
//! | To do this | Use |
//! |---|---|
//! | Choose or change a model | [`Profile`] |
//! | Send bytes, open the cover, read status replies | [`Printer`] and [`Condition`] |
//! | Get pictures of the paper | [`Job`], [`Piece`] and [`Style`] |
//! | Find out what was printed, and what went wrong | [`Report`], [`Item`], [`Event`] and [`Diagnostic`] |
//! | Keep logos from one run to the next | [`NvMemory`] |
//! | Take streams from people whom you do not trust | [`Limits`] |
//!
//! The crate's `examples/` folder has whole programs. The `tearoff-check` crate adds snapshot tests.

mod condition;
mod diagnostic;
mod event;
mod item;
mod job;
mod journal;
mod layout;
mod limits;
mod lint;
mod listing;
mod machine;
mod nv;
mod printer;
mod profile;
mod report;
mod rule;
mod unknown_name;

pub use condition::Condition;
pub use diagnostic::Diagnostic;
pub use event::{Event, EventKind};
pub use item::{Bounds, Color, Item, ItemKind};
pub use job::{Job, Piece, Style};
pub use limits::{Limit, LimitError, Limits};
pub use listing::Step;
pub use nv::{NvEntry, NvError, NvMemory};
pub use printer::Printer;
pub use profile::{Profile, ProfileError};
pub use report::Report;
pub use rule::{Rule, Severity};
pub use unknown_name::UnknownName;

/// Prints a whole stream on a fresh `generic-80`.
pub fn render(bytes: &[u8]) -> Result<Job, LimitError> {
    let mut printer = Printer::new(Profile::default());
    printer.feed(bytes)?;
    Ok(printer.finish())
}
