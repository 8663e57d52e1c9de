//! Projects: tearoff.toml, templates, the snapshot folder and the reports for CI.
//!
//! [`Project::load`] finds the receipts, [`run`] prints and judges them, and a [`Format`] writes the [`Results`].
//! [`diff()`] gives the same kind of results for two files.
//!
//! Internal to tearoff: any release may change this API. Only the `tearoff` command calls it, so its messages name that
//! command's flags.

mod batch;
mod captures;
mod diff;
mod digest;
mod escape;
mod excerpt;
mod finding;
mod project;
mod report;
mod results;
mod snapshot;

pub use batch::{Preview, Task, run};
pub use captures::{Captures, NamedCapture, capture_all, project_folder};
pub use diff::diff;
pub use project::{Initialised, NamedTest, Options, Project, Selection, init};
pub use report::{Findings, Format, html, note_line, refusals, severity_style};
pub use results::Results;
pub use snapshot::{Mode, Writing};
