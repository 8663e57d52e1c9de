//! The errors and warnings of one capture for the terminal. They are written by the same code as those of `check`.

pub(crate) use tearoff_project::Findings;
