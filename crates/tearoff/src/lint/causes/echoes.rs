//! Refusals that only follow from an earlier one, such as printing a symbol whose data was refused.

use tearoff_escpos::{Command, Frame, Name};

use super::Refusal;
use super::everyday::{ESC, FS, GS};
use crate::journal::Journal;
use crate::{Rule, Severity};

const FF: u8 = 0x0C;
const CAN: u8 = 0x18;

/// Something that one command prepares and later ones need.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Preparation {
    SymbolData,
    Image,
    Page,
}

impl Preparation {
    fn made_by(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [GS, b'(', b'k', _, _, _, b'P', ..] => Some(Self::SymbolData),
            [FS, b'q', ..] | [GS, b'*' | b'D', ..] => Some(Self::Image),
            [GS, b'(', b'L', _, _, _, function, ..] | [GS, b'8', b'L', _, _, _, _, _, function, ..] => {
                let defines_graphics = matches!(function, 67 | 68 | 83 | 84);
                if defines_graphics { Some(Self::Image) } else { None }
            }
            [ESC, b'L'] => Some(Self::Page),
            _ => None,
        }
    }

    fn missed_by(refusal: &Refusal) -> Option<Self> {
        match (refusal.finding.rule(), &refusal.bytes[..]) {
            (Rule::SymbolBadData, [GS, b'(', b'k', ..]) => Some(Self::SymbolData),
            (Rule::UndefinedImage, _) => Some(Self::Image),
            (_, [ESC, b'W' | b'T' | b'S' | FF, ..] | [GS, b'$' | b'\\', ..] | [FF | CAN]) => Some(Self::Page),
            _ => None,
        }
    }
}

#[derive(Default)]
pub(super) struct Echoes {
    /// What the printer has refused to prepare.
    lost: Vec<Preparation>,
    /// The last refusal, until text shows that the receipt has moved on. One symbol or image takes several commands.
    last: Option<(Rule, Name)>,
}

impl Echoes {
    pub(super) fn is_waiting(&self) -> bool {
        self.last.is_some() || !self.lost.is_empty()
    }

    pub(super) fn watch(&mut self, frame: &Frame, journal: &Journal) {
        if matches!(frame.command, Command::Text(_)) {
            let last_byte = journal.span.offset + frame.bytes.len() - 1;
            if !journal.is_silenced(last_byte) {
                self.last = None;
            }
        } else if let Some(attempt) = Preparation::made_by(frame.bytes) {
            self.lost.retain(|&lost| lost != attempt);
        }
    }

    pub(super) fn is_echo(&self, refusal: &Refusal) -> bool {
        let is_repeat =
            self.last.is_some_and(|(rule, name)| rule == refusal.finding.rule() && is_same_command(name, refusal.name));
        is_repeat || Preparation::missed_by(refusal).is_some_and(|missed| self.lost.contains(&missed))
    }

    pub(super) fn note_cause(&mut self, refusal: &Refusal) {
        let rule = refusal.finding.rule();
        let is_band = matches!(refusal.bytes[..], [ESC, b'*', ..] | [GS, b'v', ..]);
        if matches!(rule, Rule::UnsupportedCommand | Rule::MidLineCommand) || (rule == Rule::BadParameter && is_band) {
            self.last = Some((rule, refusal.name));
        }
        if rule.severity() == Severity::Error
            && let Some(lost) = Preparation::made_by(&refusal.bytes)
            && !self.lost.contains(&lost)
        {
            self.lost.push(lost);
        }
    }
}

impl Refusal {
    /// Whether both are refusals of the same command for the same reason.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.finding.rule() == other.finding.rule() && is_same_command(self.name, other.name)
    }
}

/// Functions do not count. `GS 8 L` is `GS ( L` with a longer count, and the settings of a bar code go with `GS k`.
fn is_same_command(one: Name, other: Name) -> bool {
    let family = |name: Name| match name.syntax?.prefix() {
        b"\x1d8L" => Some(&b"\x1d(L"[..]),
        [GS, b'h' | b'w' | b'H' | b'f'] => Some(&b"\x1dk"[..]),
        prefix => Some(prefix),
    };
    family(one).is_some() && family(one) == family(other)
}
