//! The brief form of diagnostics, which commands such as `render` print beside their real work.

use std::collections::BTreeMap;
use std::fmt::Display;

use tearoff::{Diagnostic, Report, Rule, Severity};
use tearoff_files::escape_for_terminal;

use super::pen::{Pen, note_line};

/// How many different messages are shown for one rule.
const MESSAGES_PER_RULE: usize = 3;
/// How many bytes are shown of one command.
const BYTES_SHOWN: usize = 12;

/// The errors and warnings of one capture, with the repeats of a fault counted rather than listed.
#[derive(Default)]
pub struct Findings {
    by_rule: BTreeMap<Rule, Vec<Entry>>,
    omitted: usize,
}

/// One message that is shown.
struct Entry {
    first: Diagnostic,
    times: usize,
    /// How many diagnostics of the rule have a message that is not shown. Only a rule's last entry counts them.
    others: usize,
}

impl Findings {
    /// Takes in the diagnostics of one more job.
    pub fn add(&mut self, report: &Report) {
        self.omitted += report.omitted_diagnostics();
        for found in report.diagnostics() {
            if found.severity() > Severity::Note {
                self.add_one(found);
            }
        }
    }

    fn add_one(&mut self, found: &Diagnostic) {
        let entries = self.by_rule.entry(found.rule()).or_default();
        if let Some(same) = entries.iter_mut().find(|entry| entry.first.message() == found.message()) {
            same.times += 1;
        } else if entries.len() < MESSAGES_PER_RULE {
            entries.push(Entry { first: found.clone(), times: 1, others: 0 });
        } else if let Some(last) = entries.last_mut() {
            last.others += 1;
        }
    }

    /// The lines for a terminal, in colour and in the order of the stream's bytes.
    pub fn describe(&self, input: impl Display, stream: &[u8]) -> String {
        let mut entries: Vec<&Entry> = self.by_rule.values().flatten().collect();
        entries.sort_by_key(|entry| entry.first.span().start);
        let mut out = String::new();
        for entry in entries {
            out += &entry.describe(&input, stream);
        }
        if self.omitted > 0 {
            let text = format!("{} more diagnostics are past the limit; raise it with --max-diagnostics", self.omitted);
            out += &note_line(input, &text);
        }
        out
    }
}

impl Entry {
    fn describe(&self, input: impl Display, stream: &[u8]) -> String {
        let found = &self.first;
        let message = escape_for_terminal(found.message());
        let mut out = Pen::Coloured.headline(found.severity(), found.rule().name(), &message);
        out += &format!("\n  --> {input}, byte {}", found.span().start);
        out += &quote_bytes(stream.get(found.span()).unwrap_or_default());
        if self.times > 1 {
            out += &format!(" ({} times)", self.times);
        }
        out += &format!("\n  help: {}\n", escape_for_terminal(found.help()));
        if self.others > 0 {
            out += &format!("  and {} more of this kind, which `tearoff check` lists\n", self.others);
        }
        out
    }
}

/// As in `: 1B 40`, or nothing if there are no bytes.
fn quote_bytes(bytes: &[u8]) -> String {
    if bytes.is_empty() {
        return String::new();
    }
    let mut quoted = ":".to_owned();
    for byte in bytes.iter().take(BYTES_SHOWN) {
        quoted += &format!(" {byte:02X}");
    }
    if bytes.len() > BYTES_SHOWN {
        quoted += " ...";
    }
    quoted
}
