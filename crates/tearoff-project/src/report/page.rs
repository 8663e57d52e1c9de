//! The review page: one HTML file that needs no other, and runs no script.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::human;
use super::summary::summary;
use crate::escape::{escape_for_xml, escape_for_xml_line};
use crate::finding::Finding;
use crate::results::{Outcome, Results, Status, Trial};

const STYLE: &str = include_str!("page.css");

/// The page for the results of a test, with the failures first.
pub fn html(results: &Results) -> String {
    let mut sections = Vec::new();
    for outcome in &results.outcomes {
        for trial in &outcome.trials {
            sections.push(Section::of_trial(outcome, trial));
        }
    }
    for outcome in &results.stale {
        sections.push(Section::of_stale(outcome));
    }
    sections.sort_by_key(|section| section.rank);
    let failures = sections.iter().filter(|section| section.rank == Rank::Failed).count();
    let count = sections.len();
    let sections: String = sections.iter().map(Section::html).collect();
    let summary = escape_for_xml(&summary(results));
    format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Receipt snapshots</title>
<style>
{STYLE}</style>
</head>
<body>
<h1>Receipt snapshots</h1>
<p>{summary}</p>
<input type="checkbox" id="only-failures">
<label for="only-failures">Show only failures ({failures} of {count})</label>
{sections}</body>
</html>
"#
    )
}

/// How much a section needs a look, in the order of the page.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Failed,
    /// A snapshot that was written, or is stale.
    Notable,
    Passed,
}

/// One receipt on one printer, or one stale snapshot.
struct Section<'a> {
    rank: Rank,
    /// The word before its name, which is also a class of the style sheet.
    label: &'static str,
    title: String,
    printer: &'a str,
    body: String,
}

impl<'a> Section<'a> {
    fn of_trial(outcome: &'a Outcome, trial: &'a Trial) -> Self {
        let mut body: String = outcome.findings_on(&trial.printer).map(|finding| listing(outcome, finding)).collect();
        let mut rank = Rank::Failed;
        let mut label = "failed";
        if let Some(verdict) = &trial.snapshot {
            let has_error = outcome.findings_on(&trial.printer).any(Finding::is_error);
            let status_rank = rank_of(verdict.status);
            // A snapshot that passed must not hide another error, such as a failed expectation.
            if status_rank == Rank::Failed || !has_error {
                rank = status_rank;
                label = verdict.status.name();
            }
            if let Some(png) = &verdict.picture {
                body += &image(&outcome.title(), png);
            }
        }
        Self { rank, label, title: outcome.title(), printer: &trial.printer, body }
    }

    fn of_stale(outcome: &'a Outcome) -> Self {
        let body = outcome.findings.iter().map(|finding| listing(outcome, finding)).collect();
        Self { rank: Rank::Notable, label: "stale", title: outcome.title(), printer: "", body }
    }

    fn html(&self) -> String {
        let open = if self.rank == Rank::Passed { "" } else { " open" };
        let label = self.label;
        let title = escape_for_xml_line(&self.title);
        let printer = escape_for_xml_line(self.printer);
        let heading = format!(r#"<b class="{label}">{label}</b> {title} <small>{printer}</small>"#);
        let class = if self.rank == Rank::Failed { "failure" } else { "other" };
        format!("<details class=\"{class}\"{open}>\n<summary>{heading}</summary>\n{}</details>\n", self.body)
    }
}

fn rank_of(status: Status) -> Rank {
    match status {
        Status::Changed | Status::Missing => Rank::Failed,
        Status::Written => Rank::Notable,
        Status::Same => Rank::Passed,
    }
}

fn image(title: &str, png: &[u8]) -> String {
    let title = escape_for_xml_line(title);
    format!("<img alt=\"The paper of {title}\" src=\"data:image/png;base64,{}\">\n", STANDARD.encode(png))
}

/// A finding as the terminal shows it, with the removed and added lines marked.
fn listing(outcome: &Outcome, finding: &Finding) -> String {
    let mut lines = String::new();
    for line in human::plain(outcome, finding).lines() {
        let escaped = escape_for_xml(line);
        lines += &match line.trim_start().get(..2) {
            Some("- ") => format!("<del>{escaped}</del>\n"),
            Some("+ ") => format!("<ins>{escaped}</ins>\n"),
            _ => format!("{escaped}\n"),
        };
    }
    format!("<pre>{lines}</pre>\n")
}
