//! The moving parts: the cutter, the feed to a black mark, the drawer's pulse and the buzzer.

use tearoff_escpos::command::{CutPlace, Mechanism as Command, MotionUnits, Pulse};
use tearoff_raster::Cut;

use super::customized_values::CustomizedValues;
use super::faults;
use super::logos::Logos;
use super::maintenance::{MaintenanceCounters, Usage};
use super::memory::Memory;
use super::status::Status;
use crate::journal::{Journal, say};
use crate::layout::{Layout, Subdots};
use crate::profile::keys::setup_value::{CUT_PATTERN, PIN_2_PATTERN, PIN_5_PATTERN, TRIMS_BOTTOM_MARGIN};
use crate::{EventKind, Profile, Rule};

#[derive(Default)]
pub(super) struct Mechanism {
    /// `ESC c 0` has said that the paper has black marks.
    marked_paper: bool,
    /// Rows fed in earlier jobs. The first black mark was under the head at power-on.
    fed_before: i64,
    cuts: u64,
    counters: MaintenanceCounters,
}

/// The other parts that the mechanism's commands reach: a cut prints a stored logo, and a pulse changes the status.
pub(super) struct Neighbours<'a> {
    pub(super) logos: &'a mut Logos,
    pub(super) memory: &'a Memory,
    pub(super) status: &'a mut Status,
    /// They say whether an external buzzer sounds with cuts and pulses.
    pub(super) values: &'a CustomizedValues,
}

impl Mechanism {
    pub(super) fn initialize(&mut self) {
        self.marked_paper = false;
    }

    /// `fed` is the number of rows that the job has fed.
    pub(super) fn end_job(&mut self, fed: i32) {
        self.fed_before += i64::from(fed);
    }

    pub(super) fn execute(
        &mut self,
        command: Command,
        neighbours: Neighbours,
        profile: &Profile,
        layout: &mut Layout,
        journal: &mut Journal,
    ) {
        let quirks = profile.quirks();
        match command {
            Command::Cut { .. } if !layout.is_at_line_start() => journal.warn_mid_line("the paper is not cut"),
            Command::Cut { place: CutPlace::AfterFeed(_), full: false, .. } if quirks.ignores_feeding_cut => {
                faults::warn_ignored(profile, journal);
            }
            Command::Cut { full, place, exact } => {
                let feeds = profile.keys().cutter && matches!(place, CutPlace::AfterFeed(_));
                neighbours.logos.before_cut(feeds, neighbours.memory, layout, journal);
                if neighbours.values.is_on(TRIMS_BOTTOM_MARGIN) && !layout.in_page_mode() {
                    trim_bottom_margin(place, profile, layout);
                }
                let can_cut_fully = exact || !quirks.partial_cuts_only;
                let partial = !(full && can_cut_fully);
                self.cut(partial, place, profile, layout, journal);
                neighbours.values.beep(CUT_PATTERN, journal);
            }
            Command::Pulse(pulse) => {
                let off_ms = pulse.off_ms.max(quirks.least_pulse_off_ms);
                neighbours.status.pulse(Pulse { off_ms, ..pulse }, journal);
                let pattern = if pulse.pin == 2 { PIN_2_PATTERN } else { PIN_5_PATTERN };
                neighbours.values.beep(pattern, journal);
            }
            Command::Beep { times, on_ms } => journal.event(EventKind::Beep { times, on_ms }),
            Command::SelectMarkedPaper(marked) => self.marked_paper = marked,
            Command::FeedMarkedPaper if !self.marked_paper => warn_plain_paper(journal),
            Command::FeedMarkedPaper if layout.in_page_mode() => journal.warn_wrong_mode(true),
            Command::FeedMarkedPaper | Command::FeedToMark => self.feed_to_mark(profile, layout, journal),
            Command::ReportCounter(number) => {
                let count = self.counters.read(number, self.usage(profile, layout));
                journal.reply(&[b"_", count.to_string().as_bytes(), b"\0"]);
            }
            Command::ResetCounter(number) => self.counters.restart(number, self.usage(profile, layout)),
        }
    }

    /// The cut that the printer makes by itself, as after a test print.
    pub(super) fn feed_and_cut(&mut self, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        let partial = true;
        self.cut(partial, CutPlace::AfterFeed(MotionUnits(0)), profile, layout, journal);
    }

    /// A model with no cutter only feeds.
    fn cut(&mut self, partial: bool, place: CutPlace, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        let asked = feed_before_cut(place, profile, layout);
        let feed = asked.min(layout.most_feed(asked, journal));
        let paper = &mut layout.paper;
        paper.feed_blank(feed, journal);
        if !profile.keys().cutter {
            return;
        }
        self.cuts += 1;
        match place {
            CutPlace::Here | CutPlace::AfterFeed(_) => paper.cut(Cut { row: paper.blade(), partial }, journal),
            CutPlace::Booked(_) => paper.book(Some(Cut { row: paper.row(), partial })),
            // Feeding to the blade and pulling back again cancel out.
            CutPlace::AndReturn(_) => paper.cut(Cut { row: paper.row(), partial }, journal),
        }
    }

    fn feed_to_mark(&self, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        layout.flush(journal);
        let pitch = i64::from(profile.keys().mark_pitch);
        let past_last_mark = self.rows_fed(layout) % pitch;
        let to_next_mark = (pitch - past_last_mark) as i32;
        layout.paper.feed(Subdots::dots(to_next_mark), journal);
    }

    /// The rows fed in all jobs so far.
    fn rows_fed(&self, layout: &Layout) -> i64 {
        self.fed_before + i64::from(layout.paper.fed())
    }

    fn usage(&self, profile: &Profile, layout: &Layout) -> Usage {
        let rows_per_line = i64::from(profile.keys().line_spacing.max(1));
        let lines = self.rows_fed(layout) / rows_per_line;
        Usage { lines: lines as u64, cuts: self.cuts }
    }
}

/// Leaves out the blank paper before a cut. A cut that does not feed keeps what brings the print past the blade.
fn trim_bottom_margin(place: CutPlace, profile: &Profile, layout: &mut Layout) {
    let rows_kept = match place {
        CutPlace::Here => profile.keys().cutter_gap,
        CutPlace::AfterFeed(_) | CutPlace::Booked(_) | CutPlace::AndReturn(_) => 0,
    };
    layout.paper.trim_blank_end(rows_kept);
}

fn feed_before_cut(place: CutPlace, profile: &Profile, layout: &Layout) -> Subdots {
    let keys = profile.keys();
    let feeds_gap = keys.cutter || keys.quirks.feeds_to_tear_bar;
    match place {
        CutPlace::Here => Subdots::default(),
        CutPlace::AfterFeed(more) if feeds_gap => Subdots::dots(keys.cutter_gap) + layout.along_paper(more),
        CutPlace::AfterFeed(more) | CutPlace::Booked(more) | CutPlace::AndReturn(more) => layout.along_paper(more),
    }
}

fn warn_plain_paper(journal: &mut Journal) {
    journal.warn(
        Rule::WrongMode,
        say!("GS FF does nothing on plain paper"; "select marked paper first with ESC c 0 153 (1B 63 30 99)"),
    );
}
