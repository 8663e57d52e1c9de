//! Workflow commands, which GitHub Actions shows as annotations.

use tearoff::Severity;

use super::human;
use super::repository::path_in_repository;
use super::summary::closing;
use crate::escape::escape_for_log;
use crate::finding::Finding;
use crate::results::{Outcome, Results};

pub(super) fn report(results: &Results) -> String {
    let mut out = String::new();
    for outcome in results.all_outcomes() {
        for finding in &outcome.findings {
            out += &annotation(outcome, finding);
        }
    }
    out + &closing(results)
}

fn annotation(outcome: &Outcome, finding: &Finding) -> String {
    let level = match finding.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        _ => "notice",
    };
    let mut properties = Vec::new();
    if let Some(file) = &outcome.file {
        properties.push(format!("file={}", escape_for_property(&path_in_repository(file))));
    }
    if let Some(line) = finding.line {
        properties.push(format!("line={line}"));
    }
    properties.push(format!("title={}", finding.kind.name()));
    let message = escape_for_message(human::plain(outcome, finding).trim_end());
    format!("::{level} {}::{message}\n", properties.join(","))
}

fn escape_for_message(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn escape_for_property(text: &str) -> String {
    escape_for_log(&escape_for_message(text)).replace(':', "%3A").replace(',', "%2C")
}
