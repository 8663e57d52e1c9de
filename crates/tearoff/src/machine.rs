//! The printer's parts, and the dispatch that hands each command to the one that obeys it.

mod bar_codes;
mod bmp;
mod characters;
mod clone_symbols;
mod counter;
mod faults;
mod identity;
mod images;
mod jobs;
mod logos;
mod macros;
mod mechanism;
mod memory;
mod operator;
mod resets;
mod setup;
mod status;
mod style;
mod symbols;
mod test_prints;
mod text;
mod watermark;

use tearoff_escpos::command::{self, BarCodeFault, CutPlace, Fault, Mechanism as Action};
use tearoff_escpos::{Attention, Command, Context, Frame, parse};

use crate::diagnostic::Span;
use crate::journal::{Journal, say};
use crate::layout::Layout;
use crate::limits::cost;
use crate::lint::Watch;
use crate::{EventKind, Limits, Profile, Rule};
use bar_codes::BarCodes;
use characters::{Tables, UserCharacters};
use counter::Counter;
use images::Images;
use logos::Logos;
use macros::{Macros, Turn};
use mechanism::Mechanism;
use memory::Memory;
use setup::Setup;
use status::Status;
use style::Style;
use symbols::Symbols;
use test_prints::HexDump;
use text::{Partial, Typesetter};

/// What came of giving the macro its turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Replay {
    /// One of its commands was obeyed.
    Ran,
    /// It waits for time to pass or for the FEED button, and the stream must wait too.
    Waiting,
    /// No macro is running.
    Idle,
}

pub(crate) struct Machine {
    pub(crate) profile: Profile,
    pub(crate) journal: Journal,
    pub(crate) layout: Layout,
    pub(crate) status: Status,
    pub(crate) macros: Macros,
    pub(crate) watch: Watch,
    style: Style,
    tables: Tables,
    user_characters: UserCharacters,
    partial: Partial,
    images: Images,
    logos: Logos,
    bar_codes: BarCodes,
    symbols: Symbols,
    memory: Memory,
    mechanism: Mechanism,
    counter: Counter,
    setup: Setup,
    hex_dump: Option<HexDump>,
    /// `DLE DC4 2` has switched it off.
    powered_off: bool,
    /// The last command was a raster image.
    after_raster: bool,
}

impl Machine {
    pub(crate) fn new(profile: Profile) -> Self {
        let layout = Layout::new(&profile);
        Self {
            journal: Journal::new(&profile, Limits::default()),
            status: Status::new(&profile),
            macros: Macros::default(),
            watch: Watch::default(),
            style: Style::new(&layout),
            tables: Tables::new(&profile),
            user_characters: UserCharacters::default(),
            partial: Partial::default(),
            images: Images::default(),
            logos: Logos::AT_POWER_ON,
            bar_codes: BarCodes::new(&profile, &layout),
            symbols: Symbols::default(),
            memory: Memory::default(),
            mechanism: Mechanism::default(),
            counter: Counter::AT_POWER_ON,
            setup: Setup::default(),
            hex_dump: None,
            powered_off: false,
            after_raster: false,
            layout,
            profile,
        }
    }

    /// Whether it takes commands in their turn. Real-time commands need less.
    pub(crate) fn is_working(&self) -> bool {
        self.status.is_online() && !self.powered_off && !self.journal.is_halted()
    }

    pub(crate) fn context(&self) -> Context<'_> {
        let attention = match () {
            () if self.hex_dump.is_some() => Attention::HexDump,
            () if self.status.is_deselected() => Attention::Deselected,
            () if self.memory.awaits_answer() => Attention::Answer,
            () => Attention::Commands,
        };
        let widest = if self.profile.quirks().wide_user_characters { 24 } else { self.style.face.width().max(9) };
        Context {
            dialect: self.profile.dialect(),
            attention,
            text_pending: self.layout.has_text_pending(),
            page_mode: self.layout.in_page_mode(),
            user_character_width: widest as u8,
            user_kanji_size: self.tables.kanji_size,
        }
    }

    /// Obeys a command of the stream.
    pub(crate) fn receive(&mut self, frame: Frame, span: Span) {
        (self.journal.span, self.journal.name) = (span, frame.name);
        self.journal.earn(span.length as i64 * i64::from(self.journal.limits.work_earned));
        if matches!(frame.command, Command::Text(_)) {
            // Where a run of text ends depends on the chunks, so whatever it sets off is blamed on one byte.
            self.journal.span.length = 1;
        }
        self.watch.bytes(&frame, &mut self.journal);
        if self.macros.is_recording() && !matches!(frame.command, Command::Macro(_)) {
            let keys = self.profile.keys();
            if keys.ends_macro.holds(frame.name) || keys.clears_macro.holds(frame.name) {
                self.macros.cut_off(keys.ends_macro.holds(frame.name), &mut self.journal);
            }
            self.macros.record(frame.bytes, keys.macro_capacity, &mut self.journal);
        }
        self.obey(frame, 1);
    }

    /// Obeys the next command of a running macro. `None` if none runs, and `false` while it waits.
    pub(crate) fn replay(&mut self) -> Option<bool> {
        match self.replay_macro() {
            Replay::Ran => Some(true),
            Replay::Waiting => Some(false),
            Replay::Idle => None,
        }
    }

    /// Obeys the next command of a running macro.
    pub(crate) fn replay_macro(&mut self) -> Replay {
        let (body, at, span) = match self.macros.turn(&mut self.journal) {
            Turn::Idle => return Replay::Idle,
            Turn::Waiting => return Replay::Waiting,
            Turn::Run(body, at, span) => (body, at, span),
        };
        self.journal.span = span;
        match parse(&body[at..], &self.context()) {
            Ok(frame) => {
                self.journal.name = frame.name;
                self.macros.consume(frame.bytes.len());
                self.obey(frame, 0);
            }
            // The macro filled up in the middle of this command, which was reported then.
            Err(_) => self.macros.consume(body.len() - at),
        }
        Replay::Ran
    }

    /// `step` is how far each byte of text advances in the stream: 1, or 0 in a macro.
    fn obey(&mut self, Frame { bytes, name, command }: Frame, step: usize) {
        self.journal.charge(cost::COMMAND);
        if !matches!(command, Command::Text(_) | Command::RealTime(_)) {
            self.partial.abandon(&mut self.journal);
            self.watch.end_text(&mut self.journal);
        }
        if !matches!(command, Command::Memory(command::Memory::Answer(_)) | Command::RealTime(_)) {
            self.memory.stop_waiting();
        }
        let after_raster =
            std::mem::replace(&mut self.after_raster, matches!(command, Command::Image(command::Image::Raster(..))));
        let (keys, is_echo) = (self.profile.keys(), self.watch.is_echo(&command, bytes));
        if is_echo || after_raster && bytes == b"\n" && keys.quirks.swallows_line_feed_after_raster {
            return;
        } else if keys.ignores.holds(name) {
            return self.warn_ignored();
        } else if self.layout.in_page_mode() && keys.standard_mode_only.holds(name) {
            return self.journal.warn_wrong_mode(true);
        }
        if starts_printing(&command) {
            self.watch.printing(&mut self.journal);
            self.logos.before_printing(&self.memory, &mut self.layout, &mut self.journal);
        }
        self.dispatch(command, bytes, step);
    }

    fn dispatch(&mut self, command: Command, bytes: &[u8], step: usize) {
        let Self { profile, journal, layout, memory, .. } = self;
        match command {
            Command::Text(text) => self.write(text, step),
            Command::Initialize => self.initialize_on_request(),
            Command::Style(command) => self.style.execute(command, profile, layout, journal),
            Command::Characters(command) => self.characters(command),
            Command::Layout(command) => layout.execute(command, |layout| self.style.column_widths(layout), journal),
            Command::Page(command) => layout.page(command, journal),
            Command::Rule(rule) => layout.rule(rule, journal),
            Command::Image(command) => self.image(command),
            Command::Logo(command) => self.logos.execute(command, memory, journal),
            Command::BarCode(command) => self.bar_codes.execute(command, profile, layout, journal),
            Command::Symbol(command) => self.symbols.execute(command, self.bar_codes.narrow, profile, layout, journal),
            Command::Memory(command) => self.store(command),
            Command::Macro(command) => self.macros.execute(command, journal),
            Command::Counter(command) => {
                self.counter.execute(command).into_iter().for_each(|text| self.write(text.as_bytes(), 0))
            }
            Command::Status(command) => self.status.execute(command, self.tables.code_page_number, journal),
            Command::Mechanism(action) => self.act(action),
            Command::Setup(command) => self.set_up(command),
            Command::TestPrint(test) => self.test_print(test),
            Command::Dump(bytes) => {
                self.hex_dump.iter_mut().for_each(|dump| dump.take(bytes, profile, layout, journal))
            }
            Command::NotEmulated => self.warn_not_emulated(),
            Command::Fault(fault) => self.fail(&fault, bytes),
            Command::RealTime(_) | Command::Unheard | Command::NoEffect => {}
        }
    }

    fn write(&mut self, text: &[u8], step: usize) {
        let Self { profile, journal, layout, style, tables, user_characters: user, .. } = self;
        if step == 1 {
            self.watch.text(text, tables.code_page, tables.code_page_chosen, tables.encoding(style.font), journal);
        }
        Typesetter { profile, style, tables, user, layout, journal, step }.set(text, &mut self.partial);
    }

    fn act(&mut self, action: Action) {
        let Self { profile, journal, layout, .. } = self;
        match action {
            Action::Cut { .. } if !layout.is_at_line_start() => journal.warn_mid_line("the paper is not cut"),
            Action::Cut { place: CutPlace::AfterFeed(_), full: false, .. } if profile.quirks().ignores_feeding_cut => {
                self.warn_ignored()
            }
            Action::Cut { full, place, exact } => {
                self.logos.before_cut(&self.memory, layout, journal);
                let partial = !full || profile.quirks().partial_cuts_only && !exact;
                self.mechanism.cut(partial, place, profile, layout, journal);
            }
            Action::Pulse(pulse) => self.status.pulse(pulse, journal),
            Action::Beep { times, on_ms } => journal.event(EventKind::Beep { times, on_ms }),
            Action::SelectMarkedPaper(marked) => self.mechanism.marked_paper = marked,
            Action::FeedMarkedPaper if !self.mechanism.marked_paper => journal.warn(
                Rule::WrongMode,
                say!("GS FF does nothing on plain paper"; "select marked paper first with ESC c 0 153 (1B 63 30 99)"),
            ),
            Action::FeedMarkedPaper | Action::FeedToMark => self.mechanism.feed_to_mark(profile, layout, journal),
            Action::ReportCounter(number) => journal.reply_number(b"_", self.mechanism.count(number, profile, layout)),
            Action::ResetCounter(number) => self.mechanism.reset_count(number, profile, layout),
        }
    }

    fn fail(&mut self, fault: &Fault, bytes: &[u8]) {
        faults::report(fault, bytes, &self.profile, &mut self.journal);
        if let Fault::BadBarCode(_, BarCodeFault::Character(_)) = fault {
            self.bar_codes.feed_past(&mut self.layout, &mut self.journal);
        }
    }

    fn warn_ignored(&mut self) {
        let (printer, command) = (self.profile.name(), self.journal.command());
        self.journal.warn(
            Rule::UnsupportedCommand,
            say!("{printer} reads this {command} and does nothing"; "get the same effect another way, such as feeding with LF"),
        );
    }

    fn warn_not_emulated(&mut self) {
        let name = self.journal.name;
        self.journal.warn_not_emulated(|| {
            format!("{} ({})", crate::journal::command_name(name), crate::listing::meaning(name))
        });
    }
}

/// Whether a command puts something on the paper, or on its way there.
fn starts_printing(command: &Command) -> bool {
    use command::{BarCode, Image, Page, Symbol};
    match command {
        Command::Image(image) => {
            !matches!(image, Image::Download(_) | Image::EnableWatermark(_) | Image::SetWatermark(_))
        }
        Command::Symbol(symbol) => {
            matches!(symbol, Symbol::Print(_) | Symbol::PrintClone { .. } | Symbol::PrintQrRow { .. })
        }
        Command::Text(_) | Command::BarCode(BarCode::Print { .. }) | Command::Page(Page::Begin) => true,
        _ => false,
    }
}
