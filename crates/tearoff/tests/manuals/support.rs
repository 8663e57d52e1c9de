//! Prints a stream on a model, and asserts on what comes out.

use tearoff::{Condition, EventKind, ItemKind, Job, Printer, Profile, Rule, Severity};
use tearoff_raster::{Bitmap, Rect};

pub(crate) use crate::shorthand::bytes;

pub(crate) const GENERIC: &str = "generic-80";
pub(crate) const SNBC: &str = "snbc-btp-2002np";
pub(crate) const POSIFLEX: &str = "posiflex-pp6800";
pub(crate) const BIXOLON: &str = "bixolon-srp-330";
pub(crate) const T88: &str = "epson-tm-t88v";
pub(crate) const T20: &str = "epson-tm-t20iii";

/// The models whose command manuals these tests follow.
pub(crate) const MANUALS: [&str; 3] = [SNBC, POSIFLEX, BIXOLON];

/// x, y, width and height.
pub(crate) type Area = [i32; 4];

/// `model` is a name, and then any profile settings as `key=value` and any conditions.
pub(crate) fn printer(model: &str) -> Printer {
    let mut words = model.split_whitespace();
    let mut profile = Profile::named(words.next().unwrap()).unwrap();
    let mut conditions = Vec::new();
    for word in words {
        match word.split_once('=') {
            Some((key, value)) => profile = profile.with(key, value).unwrap(),
            None => conditions.push(Condition::named(word).unwrap()),
        }
    }
    let mut printer = Printer::new(profile);
    for condition in conditions {
        printer.set(condition, true).unwrap();
    }
    printer
}

/// Feeds a printer, and gives what it has replied since last asked.
pub(crate) fn send(printer: &mut Printer, stream: &str) -> Vec<u8> {
    printer.feed(&bytes(stream)).unwrap();
    printer.take_replies()
}

/// Prints `ESC @` and a stream on a new printer.
pub(crate) fn on(model: &str, stream: &str) -> Printed {
    let mut printer = printer(model);
    let replies = send(&mut printer, &format!("ESC @ {stream}"));
    Printed { job: printer.finish(), replies, about: format!("{model}: {stream}") }
}

/// The rows fed. A report's height is never less than 1.
pub(crate) fn fed(job: &Job) -> u32 {
    let bytes_per_row = job.report().width().div_ceil(8);
    job.dots().len() as u32 / bytes_per_row
}

/// How many dots are black.
pub(crate) fn count_ink(dots: &Bitmap) -> u32 {
    dots.bytes().iter().map(|byte| byte.count_ones()).sum()
}

pub(crate) struct Printed {
    pub(crate) job: Job,
    replies: Vec<u8>,
    /// The model and the stream, for the message of a failed assertion.
    about: String,
}

impl Printed {
    pub(crate) fn dots(&self) -> Bitmap {
        let report = self.job.report();
        Bitmap::from_rows(report.width() as i32, report.height() as i32, self.job.dots())
    }

    /// The ink is exactly these solid boxes.
    #[track_caller]
    pub(crate) fn inks(&self, boxes: &[Area]) -> &Self {
        let dots = self.dots();
        let mut expected = Bitmap::new(dots.width(), dots.height());
        for &[x, y, width, height] in boxes {
            let rect = Rect::new(x, y, width, height);
            assert!(dots.bounds().contains(rect), "{}: {rect:?} is off the paper", self.about);
            expected.fill(rect);
        }
        assert!(
            dots == expected,
            "{}: the ink spans {:?} in {:?}",
            self.about,
            dots.ink_box(dots.bounds()),
            self.boxes()
        );
        self
    }

    fn boxes(&self) -> Vec<Area> {
        let mut boxes = Vec::new();
        for item in self.job.report().items() {
            let bounds = item.bounds();
            boxes.push([bounds.x, bounds.y, bounds.width, bounds.height]);
        }
        boxes
    }

    /// The items have exactly these boxes.
    #[track_caller]
    pub(crate) fn places(&self, boxes: &[Area]) -> &Self {
        assert_eq!(self.boxes(), boxes, "{}", self.about);
        self
    }

    /// Both have the same dots, and are not blank.
    #[track_caller]
    pub(crate) fn looks_like(&self, other: &Self) -> &Self {
        assert!(other.job.dots().iter().any(|&byte| byte != 0), "{} is blank", other.about);
        assert!(self.dots() == other.dots(), "{} differs from {}", self.about, other.about);
        self
    }

    /// The lines that are not blank, parted by `/`, with runs of spaces folded.
    #[track_caller]
    pub(crate) fn says(&self, text: &str) -> &Self {
        let mut lines = Vec::new();
        for line in self.job.report().text().lines() {
            let words: Vec<&str> = line.split_whitespace().collect();
            if !words.is_empty() {
                lines.push(words.join(" "));
            }
        }
        assert_eq!(lines.join("/"), text, "{}", self.about);
        self
    }

    /// The data of the symbols.
    #[track_caller]
    pub(crate) fn holds(&self, data: &[&str]) -> &Self {
        let mut found = Vec::new();
        for item in self.job.report().items() {
            if let ItemKind::Symbol { data, .. } = item.kind() {
                found.push(String::from_utf8_lossy(data));
            }
        }
        assert_eq!(found, data, "{}", self.about);
        self
    }

    #[track_caller]
    pub(crate) fn fed(&self, rows: u32) -> &Self {
        assert_eq!(fed(&self.job), rows, "{}", self.about);
        self
    }

    /// All the replies, in the shorthand of [`bytes`].
    #[track_caller]
    pub(crate) fn replies(&self, replies: &str) -> &Self {
        assert_eq!(self.replies, bytes(replies), "{}", self.about);
        self
    }

    /// The events other than replies.
    #[track_caller]
    pub(crate) fn does(&self, phrases: &[&str]) -> &Self {
        let mut found = Vec::new();
        for event in self.job.report().events() {
            if !matches!(event.kind(), EventKind::Reply { .. }) {
                found.push(event.kind().to_string());
            }
        }
        assert_eq!(found, phrases, "{}", self.about);
        self
    }

    #[track_caller]
    pub(crate) fn reports(&self, rule: Rule) -> &Self {
        let diagnostics = self.job.report().diagnostics();
        assert!(diagnostics.iter().any(|it| it.rule() == rule), "{}: no {rule} in {diagnostics:?}", self.about);
        self
    }

    /// No error is reported, and no command is unknown or beyond tearoff.
    #[track_caller]
    pub(crate) fn is_sound(&self) -> &Self {
        for found in self.job.report().diagnostics() {
            let is_fault = matches!(found.rule(), Rule::UnknownCommand | Rule::NotEmulated | Rule::MissingGlyph);
            assert!(!is_fault && found.severity() != Severity::Error, "{}: {found}", self.about);
        }
        self
    }
}
