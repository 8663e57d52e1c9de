//! The last lines of a report: the files that were changed, and the counts.

use std::collections::HashSet;

use tearoff::Severity;
use tearoff_check::internal::counted;

use crate::escape::escape_for_log;
use crate::results::{Command, Results, Status};

/// A line for each file that was changed, and the summary.
pub(super) fn closing(results: &Results) -> String {
    let mut out = String::new();
    for verdict in results.verdicts() {
        if verdict.status == Status::Written {
            out += &format!("wrote {}\n", escape_for_log(&verdict.path.to_string_lossy()));
        }
    }
    for path in &results.removed {
        out += &format!("removed {}\n", escape_for_log(&path.to_string_lossy()));
    }
    out + &summary(results) + "\n"
}

/// The whole run in one line.
pub(super) fn summary(results: &Results) -> String {
    let verb = match results.command {
        Command::Check => "checked",
        Command::Test => "tested",
        Command::Diff if results.has_errors() => return "the two differ".to_owned(),
        Command::Diff => return "no difference".to_owned(),
    };
    let printers: HashSet<&String> = results.trials().map(|trial| &trial.printer).collect();
    let counts = counts(results);
    let found = if counts.is_empty() { "nothing found".to_owned() } else { counts.join(", ") };
    format!("{verb} {} on {}: {found}", counted(results.outcomes.len(), "receipt"), counted(printers.len(), "printer"))
}

/// Each count that is not zero, with its word.
fn counts(results: &Results) -> Vec<String> {
    let mut counts = Vec::new();
    for status in [Status::Same, Status::Changed, Status::Missing, Status::Written] {
        let count = results.verdicts().filter(|verdict| verdict.status == status).count();
        if count > 0 {
            counts.push(format!("{count} {}", status.name()));
        }
    }
    if !results.stale.is_empty() {
        counts.push(format!("{} stale", results.stale.len()));
    }
    if !results.removed.is_empty() {
        counts.push(format!("{} removed", results.removed.len()));
    }
    for severity in [Severity::Error, Severity::Warning, Severity::Note] {
        // The findings about snapshots have been counted above.
        let others = results.findings().filter(|finding| !finding.kind.is_about_a_snapshot());
        let count = others.filter(|finding| finding.severity == severity).count();
        if count > 0 {
            counts.push(counted(count, &severity.to_string()));
        }
    }
    let omitted: usize = results.trials().map(|trial| trial.omitted).sum();
    if omitted > 0 {
        counts.push(format!("and {omitted} more past the limit of --max-diagnostics"));
    }
    counts
}
