//! Workflow commands, which GitHub Actions shows as annotations.

use std::collections::{HashMap, HashSet};

use tearoff::Severity;
use tearoff_check::internal::{counted, shortened};

use super::human;
use super::pen::Pen;
use super::priority::by_priority;
use super::repository::path_in_repository;
use super::summary::closing;
use crate::escape::escape_for_log;
use crate::finding::Finding;
use crate::results::{Outcome, Results};

/// GitHub shows this many annotations of each level for a step, and drops the others.
const MOST_PER_LEVEL: usize = 10;
/// GitHub cuts a message at this length. It is measured here in bytes after escaping, which is never less.
const LONGEST_MESSAGE: usize = 4096;
/// In a message that is too long, each line is first cut to this many characters.
const LONGEST_LINE: usize = 200;
const CUT_SHORT: &str = "... (the log has the whole finding)";

/// The annotations that GitHub will show, and then all the rest as plain text for the log.
pub(super) fn report(results: &Results) -> String {
    let mut out = String::new();
    let mut counts = HashMap::new();
    let mut shown_whole = HashSet::new();
    let mut left_out = 0;
    for ranked in by_priority(results) {
        let count = counts.entry(ranked.finding.severity).or_insert(0);
        *count += 1;
        if *count > MOST_PER_LEVEL {
            left_out += 1;
            continue;
        }
        let text = human::plain(ranked.outcome, ranked.finding);
        let mut message = escape_for_message(text.trim_end());
        if message.len() > LONGEST_MESSAGE {
            message = cut_short(&text, &ranked.finding.help);
        } else {
            shown_whole.insert(ranked.index);
        }
        out += &annotation(ranked.outcome, ranked.finding, &message);
    }
    out += &plain_log(results, &shown_whole);
    if left_out > 0 {
        let more = counted(left_out, "more finding");
        out += &format!("GitHub shows {MOST_PER_LEVEL} annotations of each level; this log has {more}\n");
    }
    out + &closing(results)
}

/// The findings whose indexes are not in `shown`.
fn plain_log(results: &Results, shown: &HashSet<usize>) -> String {
    let mut out = String::new();
    let mut index = 0;
    for outcome in results.all_outcomes() {
        let mut rest = Vec::new();
        for finding in &outcome.findings {
            if !shown.contains(&index) {
                rest.push(finding);
            }
            index += 1;
        }
        human::write_findings(&mut out, outcome, rest, Pen::Plain);
    }
    out
}

/// An escaped message of the first lines of a text, and the help.
fn cut_short(text: &str, help: &str) -> String {
    let mut end = CUT_SHORT.to_owned();
    if !help.is_empty() {
        end += &escape_for_message(&format!("\nhelp: {}", shortened(&escape_for_log(help), LONGEST_LINE)));
    }
    let mut message = String::new();
    for line in text.lines() {
        let line = escape_for_message(&(shortened(line, LONGEST_LINE) + "\n"));
        if message.len() + line.len() + end.len() > LONGEST_MESSAGE {
            break;
        }
        message += &line;
    }
    message + &end
}

fn annotation(outcome: &Outcome, finding: &Finding, message: &str) -> String {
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
    format!("::{level} {}::{message}\n", properties.join(","))
}

fn escape_for_message(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn escape_for_property(text: &str) -> String {
    escape_for_log(&escape_for_message(text)).replace(':', "%3A").replace(',', "%2C")
}
