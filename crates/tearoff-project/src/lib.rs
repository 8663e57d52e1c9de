//! Projects: tearoff.toml, templates, the snapshot folder and the reports for CI.
//!
//! Internal to tearoff: any release may change this API.

pub use tearoff_check::internal::{Format, Options, Project, Results, Selection, Task, diff, html, run};
