//! Findings laid out as a compiler's are. No line starts with a user's text, so none can pass for a workflow command.

use std::collections::HashMap;

use anstyle::{AnsiColor, Style};

use super::pen::{BOLD, FAINT, Pen, severity_style};
use super::summary::closing;
use crate::escape::escape_for_log;
use crate::finding::{Finding, Kind};
use crate::results::{Outcome, Results};

/// After this many findings of one rule in one receipt, each takes a single line.
const MOST_IN_FULL: usize = 5;

pub(super) fn report(results: &Results, pen: Pen, without_refusals: bool) -> String {
    let mut out = String::new();
    for outcome in results.all_outcomes() {
        let is_shown = |finding: &&Finding| !without_refusals || finding.kind != Kind::NotRun;
        write_findings(&mut out, outcome, outcome.findings.iter().filter(is_shown), pen);
    }
    out + &closing(results)
}

/// The findings about receipts that could not be read, made or printed, in full and in colour.
pub fn refusals(results: &Results) -> String {
    let mut out = String::new();
    for outcome in &results.outcomes {
        let refused = outcome.findings.iter().filter(|finding| finding.kind == Kind::NotRun);
        write_findings(&mut out, outcome, refused, Pen::Coloured);
    }
    out
}

/// Adds some of an outcome's findings to a report.
pub(super) fn write_findings<'a>(
    out: &mut String,
    outcome: &Outcome,
    findings: impl IntoIterator<Item = &'a Finding>,
    pen: Pen,
) {
    let mut counts = HashMap::new();
    let mut single_lines = String::new();
    for finding in findings {
        if finding.span.is_some() {
            let count = counts.entry(finding.kind).or_insert(0);
            *count += 1;
            if *count > MOST_IN_FULL {
                single_lines += &format!("{} --> {}\n", headline(finding, pen), place(outcome, finding));
                continue;
            }
        }
        out.push_str(&in_full(outcome, finding, pen));
        out.push('\n');
    }
    if !single_lines.is_empty() {
        out.push_str(&single_lines);
        out.push('\n');
    }
}

/// One finding in full, without colour.
pub(super) fn plain(outcome: &Outcome, finding: &Finding) -> String {
    in_full(outcome, finding, Pen::Plain)
}

/// Where a finding is: the input, and what is known of its line, its byte and its printers.
pub(super) fn place(outcome: &Outcome, finding: &Finding) -> String {
    let mut place = outcome.input.clone();
    if let Some(file) = &outcome.file
        && let Some(line) = finding.line
    {
        if file.as_os_str() == outcome.input.as_str() {
            place += &format!(":{line}");
        } else {
            place += &format!(" ({}:{line})", file.display());
        }
    }
    if outcome.shares_input {
        place += &format!(" ({})", outcome.name);
    }
    if let Some(span) = &finding.span {
        place += &format!(", byte {}", span.start);
    }
    if !finding.printers.is_empty() {
        place += &format!(", on {}", finding.printers.join(", "));
    }
    escape_for_log(&place)
}

fn headline(finding: &Finding, pen: Pen) -> String {
    pen.headline(finding.severity, finding.kind.name(), &escape_for_log(&finding.message))
}

fn in_full(outcome: &Outcome, finding: &Finding, pen: Pen) -> String {
    let commands = &finding.excerpt.commands;
    let digits = commands.last().map_or(1, |last| last.offset.to_string().len());
    let mut block = Block { text: headline(finding, pen) + "\n", digits, pen };

    block.add_line(block.gutter() - 1, &format!("--> {}", place(outcome, finding)));
    for line in &finding.quoted {
        block.add_quoted(line);
    }
    if !finding.quoted.is_empty() && !commands.is_empty() {
        block.add_remark("the first difference comes from:");
    }
    block.add_commands(finding);
    if let Some(line) = &finding.excerpt.paper {
        block.add_remark(&format!("paper, row {}: {}", line.top_row, escape_for_log(&line.text)));
    }
    if !finding.help.is_empty() {
        block.add_labelled("help", &finding.help);
    }
    for note in &finding.notes {
        block.add_labelled("note", note);
    }
    block.text
}

/// The lines of one finding, lined up on a gutter that has room for the offsets of its commands.
struct Block {
    text: String,
    /// The width of the longest offset.
    digits: usize,
    pen: Pen,
}

impl Block {
    /// The column of `|` and `=`. An offset has a space on each side.
    fn gutter(&self) -> usize {
        self.digits + 2
    }

    fn add_line(&mut self, indent: usize, line: &str) {
        self.text += &" ".repeat(indent);
        self.text += line;
        self.text += "\n";
    }

    fn add_remark(&mut self, remark: &str) {
        self.add_line(self.gutter(), &format!("= {remark}"));
    }

    fn add_labelled(&mut self, label: &str, text: &str) {
        self.add_remark(&format!("{}: {}", self.pen.paint(BOLD, label), escape_for_log(text)));
    }

    fn add_quoted(&mut self, line: &str) {
        let style = match line.chars().next() {
            Some('-') => AnsiColor::Red.on_default(),
            Some('+') => AnsiColor::Green.on_default(),
            _ => Style::new(),
        };
        // A line of a diff has its mark and a space to the left of the gutter.
        let indent = if line.starts_with('|') { self.gutter() } else { self.gutter() - 2 };
        self.add_line(indent, &self.pen.paint(style, &escape_for_log(line)));
    }

    fn add_commands(&mut self, finding: &Finding) {
        let commands = &finding.excerpt.commands;
        let digits = self.digits;
        let widest = commands.iter().map(|command| command.notation.len()).max().unwrap_or(0);
        for command in commands {
            let notation = escape_for_log(&command.notation);
            let meaning = self.pen.paint(FAINT, &escape_for_log(&command.meaning));
            self.add_line(1, &format!("{:digits$} | {notation:widest$}  {meaning}", command.offset));
            if command.is_cause {
                let underline = self.pen.paint(severity_style(finding.severity), &"^".repeat(notation.len()));
                self.add_line(self.gutter(), &format!("| {underline}"));
            }
        }
    }
}
