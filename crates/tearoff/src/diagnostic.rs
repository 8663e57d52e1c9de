//! What went wrong, where, and what to do about it.

use std::fmt;
use std::ops::Range;

use serde::Serialize;

use crate::{Rule, Severity};

/// Bytes of the stream.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct Span {
    pub(crate) offset: usize,
    pub(crate) length: usize,
}

impl Span {
    pub(crate) fn end(self) -> usize {
        self.offset + self.length
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.offset..self.end()
    }

    /// From the start of this one to the end of another.
    pub(crate) fn through(self, last: Self) -> Self {
        Self { length: last.end().max(self.end()) - self.offset, ..self }
    }

    /// Counted from `start`. What lies before it is cut off.
    pub(crate) fn rebased(self, start: usize) -> Self {
        let offset = self.offset.saturating_sub(start);
        Self { offset, length: self.end().saturating_sub(start) - offset }
    }
}

/// One surprise, and the bytes behind it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Diagnostic {
    rule: Rule,
    pub(crate) severity: Severity,
    #[serde(flatten)]
    pub(crate) span: Span,
    message: String,
    help: String,
}

impl Diagnostic {
    /// A diagnostic for a check made outside the printer.
    pub fn new(rule: Rule, span: Range<usize>, message: impl Into<String>, help: impl Into<String>) -> Self {
        let span = Span { offset: span.start, length: span.len() };
        Self { rule, severity: rule.severity(), span, message: message.into(), help: help.into() }
    }

    /// The kind of fault. Match on this rather than on the message, whose wording may change.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// Whether something is lost, probably looks wrong, or is only worth knowing. The rule decides it.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The bytes that caused it, as offsets into the stream. The range is empty if the cause is something missing.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// What happened on the paper, as one sentence for a person. It may quote text from the stream.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What to change in the stream so that it prints as meant.
    pub fn help(&self) -> &str {
        &self.help
    }

    /// Counts from `start`, in its span and in its words.
    pub(crate) fn rebase(&mut self, start: usize) {
        self.span = self.span.rebased(start);
        self.message = with_offsets_from(start, &self.message);
        self.help = with_offsets_from(start, &self.help);
    }
}

/// Every message names an offset with these words and a decimal number.
const BEFORE_OFFSET: &str = "at byte ";

/// Counts each offset that a message names from `start`. A quotation that holds the same words is left alone.
fn with_offsets_from(start: usize, message: &str) -> String {
    let mut rewritten = String::new();
    let mut rest = message;
    while let Some((before, after)) = rest.split_once(BEFORE_OFFSET) {
        rewritten += before;
        rewritten += BEFORE_OFFSET;
        rest = after;
        let is_quoted = rewritten.matches('"').count() % 2 == 1 && after.contains('"');
        let digit_count = after.bytes().take_while(u8::is_ascii_digit).count();
        if let Ok(offset) = after[..digit_count].parse::<usize>()
            && !is_quoted
        {
            rewritten += &offset.saturating_sub(start).to_string();
            rest = &after[digit_count..];
        }
    }
    rewritten + rest
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}[{}] at byte {}: {}", self.severity, self.rule, self.span.offset, self.message)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_in_a_message_are_counted_anew_but_not_in_a_quotation() {
        let message = r#"ESC a at byte 120 eats "at byte 150" at byte 122, at byte level"#;
        assert_eq!(with_offsets_from(100, message), r#"ESC a at byte 20 eats "at byte 150" at byte 22, at byte level"#);
    }
}
