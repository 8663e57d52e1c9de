//! Everything that is known about a job except its dots.

use serde::Serialize;

use crate::listing::Model;
use crate::{Diagnostic, Event, EventKind, Item, Step};

/// What was printed, what else happened, and what went wrong. It serializes as `tearoff render --report` writes it.
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    version: u32,
    printer: String,
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) text: String,
    pub(crate) items: Vec<Item>,
    pub(crate) events: Vec<Event>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    #[serde(skip_serializing_if = "is_zero")]
    pub(crate) omitted_diagnostics: usize,
    #[serde(skip)]
    pub(crate) steps: Vec<Step>,
    #[serde(skip)]
    pub(crate) model: Model,
    /// The height, before a job that fed nothing is given its one row.
    #[serde(skip)]
    pub(crate) fed: i32,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Report {
    pub(crate) fn new(profile: &crate::Profile) -> Self {
        Self {
            version: 1,
            printer: profile.name().to_owned(),
            width: profile.width(),
            height: 1,
            text: String::new(),
            items: Vec::new(),
            events: Vec::new(),
            diagnostics: Vec::new(),
            omitted_diagnostics: 0,
            steps: Vec::new(),
            model: Model(profile.clone()),
            fed: 0,
        }
    }

    /// The name of the printer's profile.
    pub fn printer(&self) -> &str {
        &self.printer
    }

    /// The printable width in dots.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The rows of paper fed, and at least 1.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// What the paper says, laid out in columns, with a line end after each line.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The things on the paper, in the order printed.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// Replies, pulses, cuts, beeps and waits, in order.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// The surprises, in the order of their bytes.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// How many more diagnostics there were than [`Limits::diagnostics`](crate::Limits::diagnostics) keeps.
    pub fn omitted_diagnostics(&self) -> usize {
        self.omitted_diagnostics
    }

    /// The commands in order, if the printer was made [`with_listing`](crate::Printer::with_listing).
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The report as one line of JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a report has only string keys")
    }

    /// Adds the report of the next job from the same printer, as if the two had been one.
    pub fn append(&mut self, mut next: Self) {
        for item in &mut next.items {
            item.move_down(self.fed);
        }
        for event in &mut next.events {
            if let EventKind::Cut { y, .. } = &mut event.kind {
                *y += self.fed;
            }
        }
        self.set_fed(self.fed.saturating_add(next.fed));
        self.text += &next.text;
        self.items.append(&mut next.items);
        self.events.append(&mut next.events);
        let seam = self.diagnostics.len();
        self.diagnostics.append(&mut next.diagnostics);
        // Each half is in order already, so only the two diagnostics at the seam need a look.
        if let [before, after, ..] = &self.diagnostics[seam.saturating_sub(1)..]
            && before.span.offset > after.span.offset
        {
            self.sort_diagnostics();
        }
        self.omitted_diagnostics += next.omitted_diagnostics;
        self.steps.append(&mut next.steps);
    }

    pub(crate) fn set_fed(&mut self, rows: i32) {
        self.fed = rows;
        self.height = rows.max(1) as u32;
    }

    pub(crate) fn sort_diagnostics(&mut self) {
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.span.offset, diagnostic.rule()));
    }

    pub(crate) fn rebase(&mut self, start: usize) {
        for item in &mut self.items {
            item.span = item.span.rebased(start);
        }
        for diagnostic in &mut self.diagnostics {
            diagnostic.span = diagnostic.span.rebased(start);
        }
        for step in &mut self.steps {
            step.span = step.span.rebased(start);
        }
        for event in &mut self.events {
            event.offset = event.offset.saturating_sub(start);
        }
    }
}
