//! Findings laid out as a compiler's are. No line starts with a user's text, so none can pass for a workflow command.

use std::collections::HashMap;
use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use tearoff::Severity;

use super::escape_for_log;
use crate::counted;
use crate::finding::{Finding, Outcome, Results, Status};

/// After this many findings of one rule in one receipt, each takes a single line.
const IN_FULL: usize = 5;

#[derive(Clone, Copy)]
struct Pen {
    colour: bool,
}

impl Pen {
    fn paint(self, style: Style, text: &str) -> String {
        if self.colour { format!("{style}{text}{style:#}") } else { text.to_owned() }
    }

    fn accent(self, severity: Severity, text: &str) -> String {
        let colour = match severity {
            Severity::Error => AnsiColor::Red,
            Severity::Warning => AnsiColor::Yellow,
            _ => AnsiColor::Cyan,
        };
        self.paint(colour.on_default().bold(), text)
    }

    fn headline(self, finding: &Finding) -> String {
        let label = self.accent(finding.severity, &format!("{}[{}]", finding.severity, finding.rule));
        format!("{label}: {}", self.paint(Style::new().bold(), &escape_for_log(&finding.message)))
    }

    /// All that follows the headline.
    fn details(self, outcome: &Outcome, finding: &Finding) -> String {
        let commands = &finding.excerpt.commands;
        let digits = commands.last().map_or(1, |command| command.offset.to_string().len());
        let (gutter, faint) = (" ".repeat(digits + 2), Style::new().dimmed());
        let mut out = format!("{}--> {}\n", &gutter[1..], place(outcome, finding));
        for line in &finding.quoted {
            let style = match line.bytes().next() {
                Some(b'-') => AnsiColor::Red.on_default(),
                Some(b'+') => AnsiColor::Green.on_default(),
                _ => Style::new(),
            };
            let indent = if line.starts_with('|') { &gutter } else { &gutter[2..] };
            let _ = writeln!(out, "{indent}{}", self.paint(style, &escape_for_log(line)));
        }
        if !finding.quoted.is_empty() && !commands.is_empty() {
            let _ = writeln!(out, "{gutter}= the first difference comes from:");
        }
        let widest = commands.iter().map(|command| command.notation.len()).max().unwrap_or(0);
        for command in commands {
            let (offset, notation, meaning) =
                (command.offset, escape_for_log(&command.notation), self.paint(faint, command.meaning));
            let _ = writeln!(out, " {offset:digits$} | {notation:widest$}  {meaning}");
            if command.is_blamed {
                let _ = writeln!(out, "{gutter}| {}", self.accent(finding.severity, &"^".repeat(notation.len())));
            }
        }
        if let Some((row, says)) = &finding.excerpt.paper {
            let _ = writeln!(out, "{gutter}= paper, row {row}: {}", escape_for_log(says));
        }
        let help = Some(("help", &finding.help)).filter(|(_, help)| !help.is_empty());
        for (label, text) in help.into_iter().chain(finding.notes.iter().map(|note| ("note", note))) {
            let _ = writeln!(out, "{gutter}= {}: {}", self.paint(Style::new().bold(), label), escape_for_log(text));
        }
        out
    }
}

pub(super) fn place(outcome: &Outcome, finding: &Finding) -> String {
    let mut place = outcome.input.clone();
    let _ = match (&outcome.file, finding.line) {
        (Some(file), Some(line)) if file.as_os_str() == &*outcome.input => write!(place, ":{line}"),
        (Some(file), Some(line)) => write!(place, " ({}:{line})", file.display()),
        _ => Ok(()),
    };
    place.extend(finding.span.as_ref().map(|span| format!(", byte {}", span.start)));
    place.extend((!finding.printers.is_empty()).then(|| format!(", on {}", finding.printers.join(", "))));
    escape_for_log(&place)
}

/// One finding in full, without colour.
pub(super) fn plain(outcome: &Outcome, finding: &Finding) -> String {
    let pen = Pen { colour: false };
    format!("{}\n{}", pen.headline(finding), pen.details(outcome, finding))
}

pub(super) fn report(results: &Results, colour: bool) -> String {
    let (pen, mut out) = (Pen { colour }, String::new());
    for outcome in results.outcomes.iter().chain(&results.stale) {
        let mut seen = HashMap::new();
        let (full, brief): (Vec<_>, Vec<_>) = outcome.findings.iter().partition(|finding| {
            finding.span.is_none() || *seen.entry(finding.rule).and_modify(|count| *count += 1).or_insert(1) <= IN_FULL
        });
        for finding in full {
            let _ = writeln!(out, "{}\n{}", pen.headline(finding), pen.details(outcome, finding));
        }
        for finding in &brief {
            let _ = writeln!(out, "{} --> {}", pen.headline(finding), place(outcome, finding));
        }
        out += if brief.is_empty() { "" } else { "\n" };
    }
    out + &closing(results)
}

/// The files that were changed, and the summary.
pub(super) fn closing(results: &Results) -> String {
    let verdicts = results.trials().filter_map(|trial| trial.snapshot.as_ref());
    let written = verdicts.filter(|verdict| verdict.status == Status::Written).map(|verdict| ("wrote", &verdict.path));
    let changes = written.chain(results.removed.iter().map(|path| ("removed", path)));
    let lines = changes.map(|(verb, path)| format!("{verb} {}\n", escape_for_log(&path.to_string_lossy())));
    lines.chain([summary(results), "\n".to_owned()]).collect()
}

pub(super) fn summary(results: &Results) -> String {
    if results.command == "diff" {
        return if results.has_errors() { "the two differ" } else { "no difference" }.to_owned();
    }
    let mut printers: Vec<_> = results.trials().map(|trial| &trial.printer).collect();
    printers.sort();
    printers.dedup();
    let statuses = [Status::Same, Status::Changed, Status::Missing, Status::Written].map(|status| {
        let count =
            results.trials().filter(|trial| trial.snapshot.as_ref().is_some_and(|it| it.status == status)).count();
        (count, format!("{count} {}", status.name()))
    });
    let stale = [(results.stale.len(), "stale"), (results.removed.len(), "removed")]
        .map(|(n, word)| (n, format!("{n} {word}")));
    let severities = [Severity::Error, Severity::Warning, Severity::Note].map(|severity| {
        let findings =
            results.findings().filter(|(_, it)| it.severity == severity && !it.rule.starts_with("snapshot-"));
        let count = findings.count();
        (count, counted(count, &severity.to_string()))
    });
    let omitted = results.trials().map(|trial| trial.omitted).sum();
    let past_limit = (omitted, format!("and {omitted} more past the limit of --max-diagnostics"));
    let parts = statuses.into_iter().chain(stale).chain(severities).chain([past_limit]);
    let parts: Vec<_> = parts.filter(|(count, _)| *count > 0).map(|(_, words)| words).collect();
    format!(
        "{}ed {} on {}: {}",
        results.command,
        counted(results.outcomes.len(), "receipt"),
        counted(printers.len(), "printer"),
        if parts.is_empty() { "nothing found".to_owned() } else { parts.join(", ") },
    )
}
