//! Logos that the printer adds by itself at the top and bottom of each receipt: `FS ( E`.

use tearoff_escpos::command::{Justification, Key, Logo as Command, LogoSetting, TopLogoTrigger};

use super::memory::Memory;
use crate::Profile;
use crate::item::Content;
use crate::journal::Journal;
use crate::layout::{Layout, Mark, Subdots};

/// Where NV memory keeps the [`Definition`] of each logo: under the function that sets it.
const TOP_LOGO: Key = [62, 0];
const BOTTOM_LOGO: Key = [63, 0];

/// NV memory keeps each trigger of the top logo as a digit, under this function and the trigger's number.
const TRIGGER_FUNCTION: u8 = 64;

const REPORT_HEADER: &[u8] = b"7H2";
/// The `m` of the functions that set things, which a report repeats before the settings.
const SETTINGS_FOLLOW: u8 = b'2';

pub(super) struct Logos {
    top_enabled: bool,
    bottom_enabled: bool,
    /// Nothing has been printed since the last cut.
    top_is_due: bool,
    /// The last cut fed the paper to the blade, which left blank paper between the blade and the head.
    has_fed_to_cut: bool,
}

impl Default for Logos {
    fn default() -> Self {
        Self { top_enabled: true, bottom_enabled: true, top_is_due: true, has_fed_to_cut: false }
    }
}

impl Logos {
    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }

    pub(super) fn execute(&mut self, command: Command, memory: &mut Memory, profile: &Profile, journal: &mut Journal) {
        match command {
            Command::Set { top, key, justification, lines_removed } => {
                let logo = if top { TOP_LOGO } else { BOTTOM_LOGO };
                let definition = Definition { graphics: key, justification, lines_removed };
                memory.write_nv(journal).settings.insert(logo, definition.to_bytes());
            }
            Command::Clear { top } => {
                let logo = if top { TOP_LOGO } else { BOTTOM_LOGO };
                memory.write_nv(journal).settings.remove(&logo);
            }
            Command::Enable { top: true, enabled } => self.top_enabled = enabled,
            Command::Enable { top: false, enabled } => self.bottom_enabled = enabled,
            Command::Report(setting) => report(setting, memory, profile, journal),
            Command::SetTriggers(switches) => {
                for (trigger, on) in switches {
                    memory.write_nv(journal).settings.insert(trigger_key(trigger), vec![digit(on)]);
                }
            }
        }
    }

    /// Whether nothing has been printed since the last cut.
    pub(super) fn is_before_receipt(&self) -> bool {
        self.top_is_due
    }

    pub(super) fn before_printing(
        &mut self,
        memory: &Memory,
        profile: &Profile,
        layout: &mut Layout,
        journal: &mut Journal,
    ) {
        if !self.top_is_due {
            return;
        }
        self.top_is_due = false;
        if !self.has_top_logo(memory) {
            return;
        }
        if self.has_fed_to_cut && is_on(TopLogoTrigger::FeedToCut, memory, profile) && layout.is_at_line_start() {
            print_above_head(memory, profile, layout, journal);
        } else {
            print(TOP_LOGO, memory, layout, journal);
        }
    }

    /// `feeds` says whether this cut first feeds the paper to the blade.
    pub(super) fn before_cut(&mut self, feeds: bool, memory: &Memory, layout: &mut Layout, journal: &mut Journal) {
        if self.bottom_enabled {
            print(BOTTOM_LOGO, memory, layout, journal);
        }
        self.begin_receipt(feeds);
    }

    /// The paper is cut, and `has_fed_to_cut` says whether it was fed to the blade for that.
    pub(super) fn begin_receipt(&mut self, has_fed_to_cut: bool) {
        self.top_is_due = true;
        self.has_fed_to_cut = has_fed_to_cut;
    }

    /// Prints the top logo at once if the printer is set to on this occasion, and no line has been begun.
    pub(super) fn on(
        &mut self,
        trigger: TopLogoTrigger,
        memory: &Memory,
        profile: &Profile,
        layout: &mut Layout,
        journal: &mut Journal,
    ) {
        let is_at_rest = layout.is_at_line_start() && !layout.in_page_mode();
        if is_at_rest && self.has_top_logo(memory) && is_on(trigger, memory, profile) {
            print(TOP_LOGO, memory, layout, journal);
            self.top_is_due = false;
        }
    }

    fn has_top_logo(&self, memory: &Memory) -> bool {
        self.top_enabled && Definition::stored(TOP_LOGO, memory).is_some()
    }
}

fn trigger_key(trigger: TopLogoTrigger) -> Key {
    [TRIGGER_FUNCTION, trigger as u8]
}

fn digit(on: bool) -> u8 {
    if on { b'1' } else { b'0' }
}

fn is_on(trigger: TopLogoTrigger, memory: &Memory, profile: &Profile) -> bool {
    match memory.nv().settings.get(&trigger_key(trigger)) {
        Some(stored) => *stored == [digit(true)],
        None => profile.keys().top_logo_triggers.contains(&(trigger as u8)),
    }
}

/// Function 61.
fn report(setting: LogoSetting, memory: &Memory, profile: &Profile, journal: &mut Journal) {
    let mut body = vec![b'0' + setting as u8];
    match setting {
        LogoSetting::Top => {
            if let Some(definition) = Definition::stored(TOP_LOGO, memory) {
                body.extend(definition.place_in_report());
                body.extend(definition.lines_removed.to_string().bytes());
            }
        }
        LogoSetting::Bottom => {
            if let Some(definition) = Definition::stored(BOTTOM_LOGO, memory) {
                body.extend(definition.place_in_report());
            }
        }
        LogoSetting::Triggers => {
            body.push(SETTINGS_FOLLOW);
            for trigger in TopLogoTrigger::ALL {
                body.push(digit(is_on(trigger, memory, profile)));
            }
        }
    }
    journal.reply(&[REPORT_HEADER, &body, b"\0"]);
}

/// Puts the top logo on the paper that passed the head during the feed to the last cut.
///
/// The printer prints it during that feed. Here it waits for the next receipt, so that no job ends in a stray logo.
fn print_above_head(memory: &Memory, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
    let head = layout.paper.row();
    layout.back_up(profile.keys().cutter_gap);
    print(TOP_LOGO, memory, layout, journal);
    let short_of_head = (head - layout.paper.row()).max(0);
    layout.paper.feed_blank(Subdots::dots(short_of_head), journal);
}

/// Prints a logo, if it is defined and its graphics are stored.
fn print(logo: Key, memory: &Memory, layout: &mut Layout, journal: &mut Journal) {
    if layout.in_page_mode() {
        return;
    }
    let Some(definition) = Definition::stored(logo, memory) else { return };
    let Some(dots) = memory.nv().graphics.get(&definition.graphics) else { return };
    let mark = Mark::new(dots.clone(), Content::Image, journal.span);
    layout.print_logo(mark, definition.justification, definition.lines_removed, journal);
}

/// What a logo shows, and where. Its bytes are part of the NV file format.
struct Definition {
    graphics: Key,
    justification: Justification,
    lines_removed: u8,
}

impl Definition {
    fn stored(logo: Key, memory: &Memory) -> Option<Self> {
        Self::from_bytes(memory.nv().settings.get(&logo)?)
    }

    fn justification_number(&self) -> u8 {
        match self.justification {
            Justification::Left => 0,
            Justification::Centre => 1,
            Justification::Right => 2,
        }
    }

    fn place_in_report(&self) -> [u8; 4] {
        [SETTINGS_FOLLOW, self.graphics[0], self.graphics[1], b'0' + self.justification_number()]
    }

    fn to_bytes(&self) -> Vec<u8> {
        vec![self.graphics[0], self.graphics[1], self.justification_number(), self.lines_removed]
    }

    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let &[key_1, key_2, justification, lines_removed] = bytes else { return None };
        let justification = match justification {
            0 => Justification::Left,
            1 => Justification::Centre,
            2 => Justification::Right,
            _ => return None,
        };
        Some(Self { graphics: [key_1, key_2], justification, lines_removed })
    }
}
