//! The stream as the printer read it, command by command.

mod control;
mod describe;
mod images;
mod layout;
mod memory;
mod phrases;
mod symbols;
#[cfg(test)]
mod tests;
mod text;
mod unused;

use std::fmt;
use std::ops::Range;

use tearoff_escpos::command::Fault;
use tearoff_escpos::{Command, Context, Frame, Name, notation, parse};

use crate::diagnostic::Span;
use crate::journal::Journal;
use crate::limits::cost;
use crate::machine::KANJI_FONT_SIZES;
use crate::{Profile, Report};

/// One command, or one run of text, as the printer framed it. See [`Printer::with_listing`](crate::Printer::with_listing).
#[derive(Clone, Debug)]
pub struct Step {
    pub(crate) span: Span,
    kind: StepKind,
}

/// What the printer took a step's bytes for.
#[derive(Clone, Copy, Debug)]
enum StepKind {
    Data(Data),
    Command(Name),
    Unfinished(Name),
}

/// Bytes that are no command, by what became of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Data {
    Text,
    Unheard,
    Dumped,
    Nul,
    Answer,
}

impl Data {
    fn meaning(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Unheard => "not heard: the printer is deselected",
            Self::Dumped => "printed in hexadecimal",
            Self::Nul => "ignored",
            Self::Answer => "the host's answer",
        }
    }
}

impl StepKind {
    fn of(frame: &Frame) -> Self {
        match frame.command {
            Command::Text(_) => Self::Data(Data::Text),
            Command::Unheard => Self::Data(Data::Unheard),
            Command::Dump(_) => Self::Data(Data::Dumped),
            Command::Fault(Fault::Unknown) if frame.bytes == [0] => Self::Data(Data::Nul),
            Command::Memory(_) if frame.name.syntax.is_none() => Self::Data(Data::Answer),
            _ => Self::Command(frame.name),
        }
    }
}

impl Step {
    /// Adds a frame to a listing. A run of text is one step however it was chunked.
    pub(crate) fn record(frame: &Frame, span: Span, journal: &mut Journal) {
        let step = Self { span, kind: StepKind::of(frame) };
        if let Some(last) = journal.report.steps.last_mut()
            && last.runs_into(&step)
        {
            last.span = last.span.through(span);
            return;
        }
        journal.report.steps.push(step);
        journal.charge(cost::STEP);
    }

    /// Whether the next step is more of the same data.
    fn runs_into(&self, next: &Self) -> bool {
        let StepKind::Data(data) = self.kind else { return false };
        let StepKind::Data(next_data) = next.kind else { return false };
        data == next_data && self.span.end() == next.span.offset
    }

    pub(crate) fn unfinished(name: Name, span: Span) -> Self {
        Self { span, kind: StepKind::Unfinished(name) }
    }

    /// The offsets of its bytes in the stream, with all its parameters and data.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// What this kind of command does, as a phrase such as "initialize".
    pub fn meaning(&self) -> &'static str {
        match self.kind {
            StepKind::Data(data) => data.meaning(),
            StepKind::Unfinished(_) => "cut short by the end of the input",
            StepKind::Command(name) => meaning(name),
        }
    }

    /// Reads the command again, so that a listing holds nothing but places and costs nothing until it is read.
    fn decode(&self, stream: &[u8], profile: &Profile) -> Option<String> {
        let StepKind::Command(_) = self.kind else { return None };
        // The parser may look at one byte after a command.
        let bytes = stream.get(self.span.offset..stream.len().min(self.span.end() + 1))?;
        // The widths that the printer allowed at the time are not kept. If they cut the command short, its length shows it.
        let mut context = Context { user_character_width: u8::MAX, ..Context::at_power_on(profile.dialect()) };
        for size in KANJI_FONT_SIZES {
            context.user_kanji_size = size;
            if let Ok(frame) = parse(bytes, &context)
                && frame.bytes.len() == self.span.length
            {
                return describe::command(&frame, profile);
            }
        }
        None
    }

    /// The step in the text notation, such as `ESC "a" 1`, given the whole stream.
    pub fn notation(&self, stream: &[u8]) -> String {
        let bytes = stream.get(self.span()).unwrap_or_default();
        let mut line = String::new();
        match self.kind {
            StepKind::Data(_) => notation::write_text(bytes, &mut line),
            StepKind::Command(name) | StepKind::Unfinished(name) => {
                let name_length = name.syntax.map_or(2, |syntax| syntax.prefix().len());
                notation::write_command(bytes, name_length.min(bytes.len()), &mut line);
            }
        }
        line
    }
}

/// The printer that read a report's steps. What a parameter means depends on it.
#[derive(Clone)]
pub(crate) struct Model(pub(crate) Profile);

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.0.name())
    }
}

impl Report {
    /// What one of its [`steps`](Self::steps) does, with the parameters decoded, given the whole stream.
    ///
    /// Examples are "upside down off" and "code page 16: cp1252". The wording may change.
    pub fn describe(&self, step: &Step, stream: &[u8]) -> String {
        step.decode(stream, &self.model.0).unwrap_or_else(|| step.meaning().to_owned())
    }
}

pub(crate) fn meaning(name: Name) -> &'static str {
    if let Some(function) = name.function
        && !function.meaning.is_empty()
    {
        return function.meaning;
    }
    name.syntax.map_or("unknown command", |syntax| syntax.meaning)
}
