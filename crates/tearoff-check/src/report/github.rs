//! Workflow commands, which GitHub Actions shows as annotations.

use tearoff::Severity;

use super::{escape_for_log, human, in_repository};
use crate::finding::Results;

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    escape_for_log(&data(text)).replace(':', "%3A").replace(',', "%2C")
}

pub(super) fn report(results: &Results) -> String {
    let annotations = results.findings().map(|(outcome, finding)| {
        let level = match finding.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            _ => "notice",
        };
        let file = outcome.file.as_deref().map(|file| format!("file={},", property(&in_repository(file))));
        let line = finding.line.map(|line| format!("line={line},"));
        let (place, text) = (file.into_iter().chain(line).collect::<String>(), human::plain(outcome, finding));
        format!("::{level} {place}title={}::{}\n", finding.rule, data(text.trim_end()))
    });
    annotations.chain([human::closing(results)]).collect()
}
