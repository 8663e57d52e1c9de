//! Tells when a snapshot may fail because tearoff has been corrected, and not because the receipt has changed.
//!
//! docs/upgrading.md lists the corrections. All of them came after version 1 of the snapshots.

use tearoff::{Job, Profile};

use super::compare::Comparison;
use super::record::Version;

/// How the names start of the models that have corrections of their own.
const CORRECTED_MODELS: [&str; 9] =
    ["epson-", "netum-nt-5890k", "posiflex-", "snbc-", "sunmi", "wincor-", "xprinter-", "zijiang-", "zjiang-"];

/// How the commands start that have been corrected on the other models too.
const CORRECTED_COMMANDS: [&[u8]; 10] = [
    b"\x10\x05", // DLE ENQ
    b"\x1b\x0e", // ESC SO
    b"\x1b\x14", // ESC DC4
    b"\x1d\x0c", // GS FF
    b"\x1d(J",   // In the jobs of Epson's Windows driver.
    b"\x1dS",    // In those of Xprinter's, like the next.
    b"\x1dU",
    b"\x1d\xf8",
    b"\x1d\xf9",
    b"\x1f", // US A and US ESC US
];
const PRINT_BAR_CODE: &[u8] = b"\x1dk";
/// The end of a longer bar code was printed as text.
const LONGEST_BAR_CODE: usize = 256;

impl Comparison<'_> {
    /// A note if the old side was recorded before a correction that may explain the difference.
    ///
    /// `job` is the new side. With the `stream` that its commands are listed from, fewer failures get the note.
    pub fn correction_note(&self, job: &Job, stream: Option<&[u8]>) -> Option<String> {
        if self.records.old_version != Version::One {
            return None;
        }
        let printer = job.profile().name();
        let reply_differs = self.records.events.lines().any(|event| event.starts_with("reply "));
        let was_blank = self.old.dots.is_blank(self.old.dots.bounds());
        let may_use_corrected_command = stream.is_none_or(|stream| has_corrected_command(job, stream));
        if !(reply_differs || was_blank || may_use_corrected_command || may_be_corrected(printer)) {
            return None;
        }
        Some(format!(
            "the snapshot was made by an earlier tearoff, and {printer} has been corrected since; if you have not \
             changed the receipt, see docs/upgrading.md in tearoff's repository"
        ))
    }
}

/// A profile of the user's own may extend any model.
fn may_be_corrected(printer: &str) -> bool {
    let is_built_in = Profile::named(printer).is_ok_and(|model| model.name() == printer);
    !is_built_in || CORRECTED_MODELS.iter().any(|start| printer.starts_with(start))
}

fn has_corrected_command(job: &Job, stream: &[u8]) -> bool {
    let is_corrected = |command: &[u8]| {
        let is_long_bar_code = command.starts_with(PRINT_BAR_CODE) && command.len() > LONGEST_BAR_CODE;
        is_long_bar_code || CORRECTED_COMMANDS.iter().any(|start| command.starts_with(start))
    };
    job.report().steps().iter().filter_map(|step| stream.get(step.span())).any(is_corrected)
}
