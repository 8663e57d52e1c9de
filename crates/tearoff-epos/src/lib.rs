//! ePOS-Print XML, translated into ESC/POS for one printer. Internal to tearoff: any release may change this API.
//!
//! Epson does not publish its own translation, so this one is inferred. docs/epos.md lists it. There are two steps:
//!
//! 1. [`Document::parse`] checks the whole document, and turns its elements into `action`s. This needs no printer.
//! 2. [`Document::translate`] chooses the commands and code pages that one printer has. What that printer cannot do is
//!    left out, and becomes a finding.
//!
//! The crate knows no file, socket or flag.

mod action;
mod charset;
mod envelope;
mod read;
mod translate;
mod xml;

use tearoff::{Diagnostic, Profile};
use tearoff_escpos::text_input::Place;

use action::Step;
pub use charset::decode_as_declared;
pub use envelope::Header;
pub use xml::{MAX_BYTES, is_document};

/// The namespace of documents and of the printer's responses.
pub const NAMESPACE: &str = "http://www.epson-pos.com/schemas/2011/03/epos-print";

/// Why a document is refused. A printer answers `SchemaError` for it, and prints nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct SchemaError {
    /// Where the fault is.
    pub place: Place,
    /// What is wrong, and what to do.
    pub cause: String,
}

impl SchemaError {
    fn at(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        Self { place: Place::of(text, offset), cause: cause.into() }
    }
}

/// A valid document.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    /// The parameters in its envelope.
    pub header: Header,
    /// What it asks of the printer.
    pub purpose: Purpose,
    steps: Vec<Step>,
}

/// What a document asks of the printer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// It has no elements, so it only asks for the status.
    Status,
    /// It prints.
    Print,
    /// It has `force="true"`, and is meant for a printer that is offline.
    Force,
    /// It has `<reset/>`, so the rest of it is ignored.
    Reset,
}

/// A document as ESC/POS.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Translation {
    /// What the printer receives.
    pub bytes: Vec<u8>,
    /// What the document asks for and this printer cannot do. The bytes alone do not show it.
    pub losses: Vec<Diagnostic>,
    /// The way back from a byte to its element.
    pub lines: Lines,
}

/// The line of the document that each byte of a translation comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lines(Vec<LineStart>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct LineStart {
    offset: usize,
    line: usize,
}

impl Lines {
    /// The line, counted from 1, of the element that made the byte at this offset.
    pub fn line_of(&self, offset: usize) -> Option<usize> {
        let started = self.0.partition_point(|start| start.offset <= offset);
        Some(self.0.get(started.saturating_sub(1))?.line)
    }
}

impl Document {
    /// Reads a document, with or without its SOAP envelope.
    pub fn parse(text: &str) -> Result<Self, SchemaError> {
        let tree = xml::parse(text)?;
        let request = envelope::open(tree.root_element())?;
        let body = read::body(request.root)?;
        Ok(Self { header: request.header, purpose: body.purpose, steps: body.steps })
    }

    /// The document as ESC/POS for one printer.
    pub fn translate(&self, profile: &Profile) -> Translation {
        translate::translate(self, profile)
    }
}
