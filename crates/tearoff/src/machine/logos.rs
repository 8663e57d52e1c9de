//! Logos that the printer adds by itself at the top and bottom of each receipt: `FS ( E`.

use tearoff_escpos::command::{Justification, Key, Logo as Command};

use super::memory::Memory;
use crate::item::Content;
use crate::journal::Journal;
use crate::layout::{Layout, Mark};

/// Where NV memory keeps the [`Definition`] of each logo: under the function that sets it.
const TOP_LOGO: Key = [62, 0];
const BOTTOM_LOGO: Key = [63, 0];

pub(super) struct Logos {
    top_enabled: bool,
    bottom_enabled: bool,
    /// Nothing has been printed since the last cut.
    top_is_due: bool,
}

impl Default for Logos {
    fn default() -> Self {
        Self { top_enabled: true, bottom_enabled: true, top_is_due: true }
    }
}

impl Logos {
    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }

    pub(super) fn execute(&mut self, command: Command, memory: &mut Memory, journal: &mut Journal) {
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
        }
    }

    pub(super) fn before_printing(&mut self, memory: &Memory, layout: &mut Layout, journal: &mut Journal) {
        if self.top_is_due && self.top_enabled {
            print(TOP_LOGO, memory, layout, journal);
        }
        self.top_is_due = false;
    }

    pub(super) fn before_cut(&mut self, memory: &Memory, layout: &mut Layout, journal: &mut Journal) {
        if self.bottom_enabled {
            print(BOTTOM_LOGO, memory, layout, journal);
        }
        self.top_is_due = true;
    }
}

/// Prints a logo, if it is defined and its graphics are stored.
fn print(logo: Key, memory: &Memory, layout: &mut Layout, journal: &mut Journal) {
    if layout.in_page_mode() {
        return;
    }
    let nv = memory.nv();
    let Some(bytes) = nv.settings.get(&logo) else { return };
    let Some(definition) = Definition::from_bytes(bytes) else { return };
    let Some(dots) = nv.graphics.get(&definition.graphics) else { return };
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
    fn to_bytes(&self) -> Vec<u8> {
        let justification = match self.justification {
            Justification::Left => 0,
            Justification::Centre => 1,
            Justification::Right => 2,
        };
        vec![self.graphics[0], self.graphics[1], justification, self.lines_removed]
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
