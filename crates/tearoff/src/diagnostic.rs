//! What went wrong, where, and what to do about it.

use std::collections::HashSet;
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
    /// Drops `clipped` where `symbol-unreadable` has taken over its words. Not part of the stable API.
    #[doc(hidden)]
    pub fn drop_repeated_clipping(diagnostics: &mut Vec<Self>) {
        let unreadable = diagnostics.iter().filter(|found| found.rule() == Rule::SymbolUnreadable);
        let spans: HashSet<_> = unreadable.map(Self::span).collect();
        diagnostics.retain(|found| found.rule() != Rule::Clipped || !spans.contains(&found.span()));
    }

    /// A diagnostic for a check made outside the printer.
    pub fn new(rule: Rule, span: Range<usize>, message: impl Into<String>, help: impl Into<String>) -> Self {
        let span = Span { offset: span.start, length: span.len() };
        Self { rule, severity: rule.severity(), span, message: message.into(), help: help.into() }
    }

    /// The kind of fault. Match on this rather than on the message, whose wording may change.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// Whether something is lost, probably looks wrong, or is only worth knowing.
    ///
    /// It is the [severity of its rule](Rule::severity), or a higher one where this case is known to be worse.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The bytes that caused it, as offsets into the stream. The range is empty if the cause is something missing.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// What happened on the paper, as one sentence for a person. It may quote text from the stream.
    ///
    /// It names no offset, so it stays true when [`Job::rebase`](crate::Job::rebase) moves the span.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What to change in the stream so that it prints as meant.
    pub fn help(&self) -> &str {
        &self.help
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}[{}] at byte {}: {}", self.severity, self.rule, self.span.offset, self.message)
    }
}
