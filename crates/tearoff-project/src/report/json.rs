//! The JSON report: one result for each input and printer.

use serde_json::{Value, json};

use super::human;
use crate::finding::{Finding, Kind};
use crate::results::{Command, Graded, Outcome, Results, Trial, Verdict};

pub(super) fn report(results: &Results) -> Value {
    let mut all = Vec::new();
    for outcome in &results.outcomes {
        for trial in &outcome.trials {
            all.push(result(outcome, trial));
        }
    }
    let mut report = json!({"version": 1, "results": all});
    if results.command == Command::Test {
        report["stale"] = results.stale.iter().map(|stale| stale.input.as_str()).collect();
        report["removed"] = results.removed.iter().map(|path| path.to_string_lossy()).collect();
    }
    report
}

fn result(outcome: &Outcome, trial: &Trial) -> Value {
    let diagnostics: Value = trial.diagnostics.iter().map(diagnostic).collect();
    let mut result = json!({"input": outcome.input, "printer": trial.printer, "diagnostics": diagnostics});
    result["name"] = json!(outcome.name);
    if trial.omitted > 0 {
        result["omitted_diagnostics"] = json!(trial.omitted);
    }
    if let Some(not_run) = outcome.findings_on(&trial.printer).find(|finding| finding.kind == Kind::NotRun) {
        let mut lines = vec![not_run.message.clone()];
        lines.extend_from_slice(&not_run.quoted);
        result["error"] = json!(lines.join("\n"));
    }
    if let Some(verdict) = &trial.snapshot {
        let mut findings = outcome.findings_on(&trial.printer);
        let failure = findings.find(|finding| matches!(finding.kind, Kind::SnapshotChanged | Kind::SnapshotMissing));
        result["snapshot"] = snapshot(outcome, verdict, failure);
        if let Some(warning) = outcome.findings_on(&trial.printer).find(|found| found.kind == Kind::SnapshotHasErrors) {
            result["snapshot"]["warning"] = json!(human::plain(outcome, warning));
        }
    }
    result
}

fn diagnostic(graded: &Graded) -> Value {
    let mut diagnostic = json!(graded.diagnostic);
    diagnostic["severity"] = json!(graded.severity);
    diagnostic
}

fn snapshot(outcome: &Outcome, verdict: &Verdict, failure: Option<&Finding>) -> Value {
    let mut snapshot = json!({"status": verdict.status.name(), "path": verdict.path.to_string_lossy()});
    if let Some(failure) = failure {
        snapshot["message"] = json!(failure.message);
        snapshot["diff"] = json!(failure.quoted);
        snapshot["offset"] = json!(failure.span.as_ref().map(|span| span.start));
        snapshot["report"] = json!(human::plain(outcome, failure));
    }
    snapshot
}
