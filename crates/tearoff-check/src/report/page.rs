//! The review page: one HTML file that needs no other, and runs no script.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use tearoff::Severity;

use super::{escape_for_log, human, markup};
use crate::finding::{Finding, Outcome, Results, Status, Trial};

/// The page for the results of a test, with the failures first.
pub fn html(results: &Results) -> String {
    let trials = results.outcomes.iter().flat_map(|outcome| outcome.trials.iter().map(|trial| section(outcome, trial)));
    let stale = results.stale.iter().map(|outcome| {
        let findings: String = outcome.findings.iter().map(|finding| listing(outcome, finding)).collect();
        (1, details("stale", true, &outcome.input, "", &findings))
    });
    let mut sections: Vec<_> = trials.chain(stale).collect();
    sections.sort_by_key(|(rank, _)| *rank);
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n\
         <title>Receipt snapshots</title>\n<style>\n{}</style>\n</head>\n<body>\n<h1>Receipt snapshots</h1>\n<p>{}</p>\n{}</body>\n</html>\n",
        include_str!("page.css"),
        markup(&human::summary(results)),
        sections.into_iter().map(|(_, section)| section).collect::<String>(),
    )
}

/// A receipt on one printer, with its rank on the page.
fn section(outcome: &Outcome, trial: &Trial) -> (u8, String) {
    let findings = outcome.findings.iter().filter(|finding| finding.holds_on(&trial.printer));
    let has_failed = findings.clone().any(|finding| finding.severity == Severity::Error);
    let (rank, word) = match trial.snapshot.as_ref().map(|verdict| verdict.status) {
        Some(status @ (Status::Changed | Status::Missing)) => (0, status.name()),
        Some(status) if !has_failed => (if status == Status::Same { 2 } else { 1 }, status.name()),
        _ => (0, "failed"),
    };
    let picture = trial.snapshot.as_ref().and_then(|verdict| verdict.picture.as_ref()).map(|png| {
        let subject = markup(&escape_for_log(&outcome.input));
        format!("<img alt=\"The paper of {subject}\" src=\"data:image/png;base64,{}\">\n", STANDARD.encode(png))
    });
    let body: String = findings.map(|finding| listing(outcome, finding)).chain(picture).collect();
    (rank, details(word, rank < 2, &outcome.input, &trial.printer, &body))
}

fn details(word: &str, is_open: bool, input: &str, printer: &str, body: &str) -> String {
    let (open, input, printer) =
        (if is_open { " open" } else { "" }, markup(&escape_for_log(input)), markup(&escape_for_log(printer)));
    format!(
        "<details{open}>\n<summary><b class=\"{word}\">{word}</b> {input} <small>{printer}</small></summary>\n{body}</details>\n"
    )
}

fn listing(outcome: &Outcome, finding: &Finding) -> String {
    let line = |line: &str| match line.trim_start().get(..2) {
        Some("- ") => format!("<del>{}</del>\n", markup(line)),
        Some("+ ") => format!("<ins>{}</ins>\n", markup(line)),
        _ => markup(line) + "\n",
    };
    format!("<pre>{}</pre>\n", human::plain(outcome, finding).lines().map(line).collect::<String>())
}
