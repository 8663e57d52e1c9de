//! What tearoff.toml says a receipt must be like.

use std::collections::BTreeSet;
use std::ops::Range;

use tearoff::{Diagnostic, Event, EventKind, ItemKind, Profile, Report, Rule};
use tearoff_check::internal::{counted, shortened};

use super::suggest::{Candidate, closest};

const MM_PER_INCH: f64 = 25.4;
/// How alike a printed line must be to a wanted text, from 0 to 1, for a message to quote it.
const LEAST_LIKENESS: f64 = 0.3;
const QUOTED_CHARACTERS: usize = 80;
/// The span of a failure that no byte has caused.
const NOWHERE: Range<usize> = 0..0;

#[derive(Clone, Default)]
pub(crate) struct Expectations {
    pub(super) contains: Vec<String>,
    pub(super) lacks: Vec<String>,
    pub(crate) symbols: Vec<String>,
    pub(super) cuts: Option<usize>,
    pub(super) max_length_mm: Option<f64>,
}

impl Expectations {
    /// A diagnostic for each expectation that is not met. `scanned` is the data of the symbols that can be read back.
    pub(crate) fn failures(&self, report: &Report, profile: &Profile, scanned: &BTreeSet<Vec<u8>>) -> Vec<Diagnostic> {
        let mut failures = self.text_failures(report);
        for wanted in &self.symbols {
            if !scanned.contains(wanted.as_bytes()) {
                failures.push(missing_symbol(wanted, scanned));
            }
        }
        if let Some(failure) = self.wrong_cuts(report) {
            failures.push(failure);
        }
        if let Some(failure) = self.too_long(report, profile) {
            failures.push(failure);
        }
        failures
    }

    fn text_failures(&self, report: &Report) -> Vec<Diagnostic> {
        let mut failures = Vec::new();
        if self.contains.is_empty() && self.lacks.is_empty() {
            return failures;
        }
        let printed = single_spaced(report.text());
        for wanted in &self.contains {
            if !printed.contains(&single_spaced(wanted)) {
                failures.push(missing_text(wanted, &printed));
            }
        }
        for unwanted in &self.lacks {
            if printed.contains(&single_spaced(unwanted)) {
                failures.push(unwanted_text(unwanted, report));
            }
        }
        failures
    }

    fn wrong_cuts(&self, report: &Report) -> Option<Diagnostic> {
        let wanted = self.cuts?;
        let is_cut = |event: &&Event| matches!(event.kind(), EventKind::Cut { .. });
        let cuts: Vec<&Event> = report.events().iter().filter(is_cut).collect();
        if cuts.len() == wanted {
            return None;
        }
        let message = format!("the receipt has {}, and should have {wanted}", counted(cuts.len(), "cut"));
        Some(match cuts.get(wanted) {
            Some(extra) => failure(extra.offset()..extra.offset() + 1, message, "`cuts`"),
            None => failure(NOWHERE, message + "; GS V 66 0 (1D 56 42 00) feeds and cuts", "`cuts`"),
        })
    }

    fn too_long(&self, report: &Report, profile: &Profile) -> Option<Diagnostic> {
        let most = self.max_length_mm?;
        let (_, rows_per_inch) = profile.dpi();
        let length = f64::from(report.height()) * MM_PER_INCH / f64::from(rows_per_inch);
        if length <= most {
            return None;
        }
        let rounded_up = (length * 10.0).ceil() / 10.0;
        let message = format!("the receipt is {rounded_up:.1} mm long, and may be {most} mm");
        Some(failure(NOWHERE, message, "`max-length-mm`"))
    }
}

/// Text with one space for each run of them, since columns are padded differently on each paper.
fn single_spaced(text: &str) -> String {
    let mut lines = Vec::new();
    for line in text.lines() {
        let words: Vec<&str> = line.split_whitespace().collect();
        lines.push(words.join(" "));
    }
    lines.join("\n")
}

fn missing_text(wanted: &str, printed: &str) -> Diagnostic {
    let mut message = format!("the paper does not say \"{wanted}\"");
    if let Some(line) = most_like(wanted, printed.lines())
        && line.likeness >= LEAST_LIKENESS
    {
        message += &format!("; the closest line is \"{}\"", shortened(line.text, QUOTED_CHARACTERS));
    }
    failure(NOWHERE, message, &format!("\"{wanted}\" under `contains`"))
}

fn unwanted_text(unwanted: &str, report: &Report) -> Diagnostic {
    let mut items = report.items().iter();
    let item = items.find(|item| matches!(item.kind(), ItemKind::Text(run) if run.contains(unwanted)));
    let span = item.map_or(NOWHERE, |item| item.span());
    failure(span, format!("the paper says \"{unwanted}\""), &format!("\"{unwanted}\" under `lacks`"))
}

fn missing_symbol(wanted: &str, scanned: &BTreeSet<Vec<u8>>) -> Diagnostic {
    let mut message = format!("no symbol on the paper scans as \"{wanted}\"");
    let others: Vec<String> = scanned.iter().map(|data| String::from_utf8_lossy(data).into_owned()).collect();
    if let Some(other) = most_like(wanted, others.iter().map(String::as_str)) {
        message += &format!("; the closest holds \"{}\"", shortened(other.text, QUOTED_CHARACTERS));
    }
    failure(NOWHERE, message, &format!("\"{wanted}\" under `symbols`"))
}

fn most_like<'a>(wanted: &str, texts: impl IntoIterator<Item = &'a str>) -> Option<Candidate<'a>> {
    let wanted = wanted.to_lowercase();
    closest(texts, |text| strsim::sorensen_dice(&wanted, &text.to_lowercase()))
}

/// `setting` names the expectation as it is in tearoff.toml.
fn failure(span: Range<usize>, message: String, setting: &str) -> Diagnostic {
    let help = format!("fix the receipt, or change {setting} in tearoff.toml");
    Diagnostic::new(Rule::Expectation, span, message, help)
}
