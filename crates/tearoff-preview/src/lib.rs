//! A capture printed on a fresh printer, in memory, and described for a web page.
//!
//! The server's editor and the WebAssembly build both use it, so that the two show the same. It needs no file, thread or
//! clock. Internal to tearoff: any release may change this API.

mod listing;
mod notation;

use serde::Serialize;
use tearoff::{Diagnostic, Job, LimitError, Limits, Printer, Profile, Report};
use tearoff_capture::{Form, Options, Remedy, earned_limits};

pub use listing::Listing;

/// Browsers fail to draw pictures that are much longer. The viewer's paper.js has the same figure.
const MAX_PICTURE_ROWS: u32 = 60_000;

/// How to read and print a capture.
#[derive(Debug)]
pub struct Request {
    /// The model to print on.
    pub profile: Profile,
    /// The capture's form, or `None` to detect it.
    pub form: Option<Form>,
    /// What the printer refuses to go beyond.
    pub limits: Limits,
}

/// Why a capture has no preview.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// It is in no form that can be read.
    #[error("{0}")]
    Unreadable(String),
    /// It asks for too much.
    #[error("{0}; the tearoff command can raise its limits")]
    Limit(#[from] LimitError),
}

/// A printed capture.
#[derive(Debug)]
pub struct Preview {
    /// What came out of the printer.
    pub job: Job,
    /// The ESC/POS that the capture stands for.
    pub bytes: Vec<u8>,
    /// How the capture was read.
    pub notes: Vec<String>,
    /// What an XML document asked for and the printer cannot do.
    losses: Vec<Diagnostic>,
}

/// Dots an inch, across the paper and along it.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Dpi {
    x: u32,
    y: u32,
}

impl Dpi {
    /// The resolution of a model.
    pub fn of(profile: &Profile) -> Self {
        let (x, y) = profile.dpi();
        Self { x, y }
    }
}

/// All that the editor shows of a preview, except its picture.
#[derive(Debug, Serialize)]
pub struct View {
    report: Report,
    dpi: Dpi,
    listing: Listing,
    notes: Vec<String>,
    /// The bytes as text to edit, unless there are too many.
    notation: Option<String>,
}

/// A printer in a list to choose from.
#[derive(Debug, Serialize)]
pub struct Model {
    name: String,
    description: String,
    width: u32,
}

impl Model {
    /// The entry for a profile.
    pub fn of(profile: &Profile) -> Self {
        Self { name: profile.name().to_owned(), description: profile.description().to_owned(), width: profile.width() }
    }
}

impl Preview {
    /// Reads a capture in any form, and prints it.
    pub fn print(input: Vec<u8>, request: Request) -> Result<Self, Error> {
        let Request { profile, form, limits } = request;
        let input_size = input.len();
        let max_bytes = limits.input_bytes;
        let capture = tearoff_capture::decode(input, &Options { form, likely: None, max_bytes })
            .and_then(|capture| capture.for_printer(&profile, max_bytes))
            .map_err(|error| Error::Unreadable(error.with_hint(hint)))?;

        let limits = earned_limits(limits, input_size, capture.bytes.len());
        let mut printer = Printer::new(profile).with_limits(limits).with_listing();
        printer.feed(&capture.bytes)?;
        let notes = capture.notes(form.is_none(), hint);
        Ok(Self { job: printer.finish(), bytes: capture.bytes, notes, losses: capture.losses })
    }

    /// The report of `tearoff render`.
    pub fn report(&self) -> Report {
        self.job.report().clone().amended(self.losses.clone())
    }

    /// The same, with all that `tearoff check` finds.
    pub fn checked_report(&self) -> Report {
        self.report().amended(tearoff_check::internal::paper_faults(&self.job))
    }

    /// Its commands, each with its meaning.
    pub fn listing(&self) -> Listing {
        Listing::of(self.job.report(), &self.bytes)
    }

    /// What the editor shows.
    pub fn view(&self) -> View {
        View {
            report: self.checked_report(),
            dpi: Dpi::of(self.job.profile()),
            listing: self.listing(),
            notes: self.notes.clone(),
            notation: notation::for_editing(self.job.report(), &self.bytes),
        }
    }
}

/// The picture that the viewer lays its boxes over. It has no bytes if the job is too long for a browser.
pub fn viewer_png(job: &Job) -> Vec<u8> {
    if job.report().height() > MAX_PICTURE_ROWS { Vec::new() } else { job.viewer_png() }
}

/// How to get past a refusal or a doubt. Both the editor and `tearoff/web` let the user choose a form.
fn hint(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::PrintFileAsItIs | Remedy::PrintTextAsItIs => "choose the form \"bin\" to print it as it is",
        Remedy::NameTheRadix => "choose the form \"hex\" or \"decimal\"",
        Remedy::NameTheForm => "choose its form",
    }
}
