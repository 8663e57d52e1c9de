//! Where every part of the printer writes what it did, with the bytes of the command in hand.

use tearoff_escpos::Name;
use tearoff_raster::Bitmap;

use crate::diagnostic::Span;
use crate::item::Content;
use crate::limits::cost;
use crate::{Diagnostic, Event, EventKind, Item, Limit, LimitError, Limits, Profile, Report, Rule};

/// The message and the help of a diagnostic. Worded only if it is kept.
pub(crate) trait Wording: FnOnce() -> (String, String) {}

impl<F: FnOnce() -> (String, String)> Wording for F {}

/// Makes a [`Wording`] of two format strings.
macro_rules! say {
    ($message:literal $(, $a:expr)* ; $help:literal $(, $b:expr)* $(,)?) => {
        || (format!($message $(, $a)*), format!($help $(, $b)*))
    };
}
pub(crate) use say;

pub(crate) struct Journal {
    pub(crate) report: Report,
    /// The bytes of the command in hand.
    pub(crate) span: Span,
    pub(crate) name: Name,
    pub(crate) limits: Limits,
    /// Replies that the host has yet to take.
    pub(crate) replies: Vec<u8>,
    /// Work left before the limit.
    credit: i64,
    exceeded: Option<LimitError>,
    /// How often each rule has been reported, kept or not.
    counts: [usize; Rule::ALL.len()],
}

impl Journal {
    pub(crate) fn new(profile: &Profile, limits: Limits) -> Self {
        Self {
            report: Report::new(profile),
            span: Span::default(),
            name: Name::default(),
            limits,
            replies: Vec::new(),
            credit: limits.full_credit(),
            exceeded: None,
            counts: [0; Rule::ALL.len()],
        }
    }

    pub(crate) fn set_limits(&mut self, limits: Limits) {
        self.limits = limits;
        self.credit = limits.full_credit();
    }

    /// The command in hand as the manuals write it.
    pub(crate) fn command(&self) -> String {
        command_name(self.name)
    }

    pub(crate) fn warn(&mut self, rule: Rule, wording: impl Wording) {
        self.warn_at(rule, self.span, wording);
    }

    pub(crate) fn warn_at(&mut self, rule: Rule, span: Span, wording: impl Wording) {
        self.counts[rule as usize] += 1;
        if self.counts[rule as usize] > self.limits.diagnostics {
            self.report.omitted_diagnostics += 1;
        } else {
            let (message, help) = wording();
            self.report.diagnostics.push(Diagnostic::new(rule, span.range(), message, help));
        }
    }

    /// The command in hand was ignored because the line is not empty.
    pub(crate) fn warn_mid_line(&mut self, loss: &str) {
        let name = self.name;
        self.warn(
            Rule::MidLineCommand,
            say!("{} came in the middle of a line, so {loss}", command_name(name);
                 "end the line with LF (0A) first, or send it before the line's text, tabs and positions"),
        );
    }

    /// The command in hand needs the other of standard mode and page mode.
    pub(crate) fn warn_wrong_mode(&mut self, in_page_mode: bool) {
        let name = self.name;
        let mode = if in_page_mode { "page" } else { "standard" };
        let help = if in_page_mode {
            "send it before ESC L, or after FF has printed the page"
        } else {
            "enter page mode with ESC L (1B 4C) first, or leave it out"
        };
        self.warn(Rule::WrongMode, say!("{} does nothing in {mode} mode", command_name(name); "{help}"));
    }

    /// A value that is out of range for a reason that the parser cannot know.
    pub(crate) fn warn_out_of_range(&mut self, value: impl std::fmt::Display, allowed: impl FnOnce() -> String) {
        let name = self.name;
        self.warn(
            Rule::BadParameter,
            say!("{} is ignored, because {value} is out of range", command_name(name); "{}", allowed()),
        );
    }

    /// A distance in dots, which the printer cuts down to the most that it can do.
    pub(crate) fn at_most(&mut self, what: &str, dots: i32, most: i32) -> i32 {
        if dots > most {
            self.warn(
                Rule::BadParameter,
                say!("{what} of {dots} dots is cut down to {most}"; "ask for no more than that"),
            );
        }
        dots.min(most)
    }

    pub(crate) fn warn_not_emulated(&mut self, what: impl FnOnce() -> String) {
        self.warn(
            Rule::NotEmulated,
            say!("tearoff does not emulate {}", what(); "the stream may be sound; check this part on a real printer"),
        );
    }

    /// Lets each rule be reported afresh.
    pub(crate) fn forget_counts(&mut self) {
        self.counts.fill(0);
    }

    pub(crate) fn event(&mut self, kind: EventKind) {
        self.charge(cost::RECORD);
        self.report.events.push(Event { kind, offset: self.span.offset });
    }

    /// Sends the host these parts as one reply.
    pub(crate) fn reply(&mut self, parts: &[&[u8]]) {
        let bytes = parts.concat();
        self.charge(bytes.len() as i64 * cost::KEPT_BYTE);
        self.replies.extend(&bytes);
        self.event(EventKind::reply(self.name, bytes));
    }

    /// Sends a number in the form of Epson's block replies.
    pub(crate) fn reply_number(&mut self, header: &[u8], number: usize) {
        self.reply(&[header, number.to_string().as_bytes(), b"\0"]);
    }

    pub(crate) fn charge(&mut self, nanoseconds: i64) {
        self.credit -= nanoseconds;
        if self.credit < 0 {
            self.exceed(Limit::Work);
        }
    }

    pub(crate) fn charge_drawing(&mut self, dots: &Bitmap) {
        self.charge(dots.bytes().len() as i64 * cost::DRAWN_BYTE);
    }

    pub(crate) fn charge_item(&mut self, item: &Item) {
        let kept = match &item.content {
            Content::Text { text, .. } => text.len(),
            Content::Image => 0,
            Content::Symbol { data, .. } => data.len(),
        };
        self.charge(cost::RECORD + kept as i64 * cost::KEPT_BYTE);
    }

    /// Gives back work for bytes received or time gone by.
    pub(crate) fn earn(&mut self, nanoseconds: i64) {
        self.credit = self.credit.saturating_add(nanoseconds).min(self.limits.full_credit());
    }

    pub(crate) fn exceed(&mut self, limit: Limit) {
        self.exceeded.get_or_insert(LimitError { limit, limits: self.limits, offset: self.span.offset });
    }

    /// Whether a limit has been passed, so that loops should stop early.
    pub(crate) fn is_halted(&self) -> bool {
        self.exceeded.is_some()
    }

    pub(crate) fn take_error(&mut self) -> Option<LimitError> {
        let error = self.exceeded.take()?;
        self.credit = self.limits.full_credit();
        Some(error)
    }
}

pub(crate) fn command_name(name: Name) -> String {
    let Some(syntax) = name.syntax else { return "a command".to_owned() };
    match name.function.and_then(|function| function.number) {
        Some(number) => format!("{} function {number}", syntax.name),
        None => syntax.name.to_owned(),
    }
}

/// Some of a text, quoted for a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let text = text.trim();
    let mut quoted = String::from('"');
    for character in text.chars().take(LONGEST) {
        quoted.push(if character.is_control() { char::REPLACEMENT_CHARACTER } else { character });
    }
    if text.chars().nth(LONGEST).is_some() {
        quoted.push_str("...");
    }
    quoted.push('"');
    quoted
}
