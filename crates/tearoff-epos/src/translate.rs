//! From actions to the commands that one printer has.

mod characters;
mod codes;
mod images;
mod output;
mod paper;
mod repertoire;
mod rotation;
mod settings;

use std::collections::BTreeMap;

use tearoff::{Profile, Rule};

use crate::action::{Action, ESC, Language, Setting, Step};
use crate::{Document, Purpose, Translation};
use output::Output;
pub(crate) use repertoire::encode;
use repertoire::{Repertoire, Table};
use rotation::RotatedSpan;

const INITIALIZE: [u8; 2] = [ESC, b'@'];

pub(crate) fn translate(document: &Document, profile: &Profile) -> Translation {
    let mut translator = Translator::new(profile);
    match document.purpose {
        Purpose::Status => {}
        Purpose::Reset => translator.out.push(&INITIALIZE),
        Purpose::Force => translator.run(&document.steps),
        Purpose::Print => {
            translator.initialize();
            translator.run(&document.steps);
            translator.end_rotation();
        }
    }
    translator.out.finish()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Standard,
    Page {
        is_sideways: bool,
    },
    /// The printer has no page mode, so the page's elements are left out.
    LostPage,
}

/// The output so far, and the state that it leaves the printer in.
struct Translator<'a> {
    profile: &'a Profile,
    out: Output<'a>,
    repertoire: Repertoire<'a>,
    /// The settings that the document has given. The others are as at power-on.
    settings: BTreeMap<Setting, u8>,
    /// The line spacing of standard mode, if the document has given one.
    line_spacing: Option<u8>,
    language: Language,
    /// The code page or multibyte mode in force, if that is known.
    table: Option<Table>,
    mode: Mode,
    /// In standard mode, something waits in the line buffer.
    has_open_line: bool,
    /// `GS P` has made the motion units one dot each.
    measures_in_dots: bool,
    span: Option<RotatedSpan>,
    /// How many symbols have been printed on trial, to learn their height.
    trial_prints: usize,
}

impl<'a> Translator<'a> {
    fn new(profile: &'a Profile) -> Self {
        Self {
            profile,
            out: Output::new(profile),
            repertoire: Repertoire::new(profile),
            settings: BTreeMap::new(),
            line_spacing: None,
            language: Language::default(),
            table: None,
            mode: Mode::Standard,
            has_open_line: false,
            measures_in_dots: false,
            span: None,
            trial_prints: 0,
        }
    }

    /// A model may start with a national variant of ASCII, or in a multibyte mode. A document expects neither.
    fn initialize(&mut self) {
        self.out.push(&INITIALIZE);
        self.out.send_if_known(&[ESC, b'R', 0]);
        self.table = self.repertoire.table_at_power_on();
    }

    fn run(&mut self, steps: &[Step]) {
        for step in steps {
            self.out.begin_element(step.line, &step.label);
            for action in &step.actions {
                self.act(action);
            }
        }
    }

    fn act(&mut self, action: &Action) {
        match action {
            Action::EndPage => self.end_page(),
            _ if self.mode == Mode::LostPage => {}
            Action::Cut(_) | Action::Pulse(_) | Action::Sound(_) if self.span.is_some() => self.put_off(action),
            Action::Set(setting, value) => self.set(*setting, *value),
            Action::Text(text) => self.write(text),
            Action::Language(language) => self.language = *language,
            Action::LineSpacing(dots) => self.set_line_spacing(*dots),
            Action::FeedDots(dots) => self.feed_dots(u32::from(*dots)),
            Action::Feed(command) => self.feed(command),
            Action::MoveAcross(dots) => self.move_across(*dots),
            Action::MoveDown(dots) => self.move_down(*dots),
            Action::Measured(command) => self.send_measured(command),
            Action::StartLine => self.start_line(),
            Action::Image(image) => self.print_image(image),
            Action::BarCode(command) => self.print_bar_code(command),
            Action::Symbol(symbol) => self.print_symbol(symbol),
            Action::Logo(command) => self.print_logo(command),
            Action::Cut(cut) => self.cut(*cut),
            Action::Pulse(command) => self.pulse(command),
            Action::Sound(commands) => self.sound(commands),
            Action::Optional(command) => {
                self.out.send_if_known(command);
            }
            Action::Raw(bytes) => self.pass_on(bytes),
            Action::Direction(turns) => self.set_direction(*turns),
            Action::BeginPage => self.begin_page(),
            Action::BeginRotation => self.begin_rotation(),
            Action::EndRotation => self.end_rotation(),
            Action::OutsideNamespace => self.out.lose(
                Rule::UnprintedData,
                "is outside the ePOS-Print namespace, so the printer reports success and skips it",
                "remove its xmlns attribute, or create the element in the namespace of <epos-print>",
            ),
        }
    }

    /// Raw commands are written for a printer with its own motion units, and may select any code page.
    fn pass_on(&mut self, bytes: &[u8]) {
        self.restore_motion_units();
        if self.table != self.repertoire.table_at_power_on() {
            self.leave_multibyte_mode();
        }
        self.out.push(bytes);
        if matches!(self.table, Some(Table::Page(_))) {
            self.table = None;
        }
        if bytes.ends_with(b"\n") {
            self.has_open_line = false;
        }
        if bytes.starts_with(&INITIALIZE) {
            self.settings.clear();
            self.line_spacing = None;
            self.has_open_line = false;
            self.table = self.repertoire.table_at_power_on();
        }
    }
}
