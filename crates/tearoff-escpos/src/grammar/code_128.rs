//! The code sets of Code 128, as `GS k` writes them: `{A`, `{B` and `{C` select one, and `{S` shifts for one character.

use crate::command::BarCodeFault;

/// Opens a special character. Twice, it stands for itself.
const ESCAPE: u8 = b'{';

#[derive(Clone, Copy, PartialEq)]
enum CodeSet {
    A,
    B,
    C,
}

impl CodeSet {
    fn named(letter: u8) -> Option<Self> {
        match letter {
            b'A' => Some(Self::A),
            b'B' => Some(Self::B),
            b'C' => Some(Self::C),
            _ => None,
        }
    }

    fn letter(self) -> char {
        match self {
            Self::A => 'A',
            Self::B => 'B',
            Self::C => 'C',
        }
    }

    /// The set that a shift leads to. Set C has no shift.
    fn shifted(self) -> Self {
        match self {
            Self::A => Self::B,
            Self::B => Self::A,
            Self::C => Self::C,
        }
    }

    fn holds(self, byte: u8) -> bool {
        match self {
            Self::A => byte <= 0x5F,
            Self::B => (0x20..=0x7F).contains(&byte),
            Self::C => byte <= 99,
        }
    }
}

/// Follows the data through its code sets, to find the first byte that the printer would refuse.
#[derive(Default)]
pub(super) struct Checker {
    set: Option<CodeSet>,
    after_escape: bool,
    after_shift: bool,
}

impl Checker {
    pub(super) fn accept(&mut self, byte: u8, is_last: bool) -> Result<(), BarCodeFault> {
        if self.after_escape {
            self.after_escape = false;
            return self.accept_special(byte);
        }
        if byte != ESCAPE {
            return self.accept_character(byte);
        }
        if is_last {
            return Err(BarCodeFault::Escape(byte));
        }
        self.after_escape = true;
        Ok(())
    }

    fn accept_special(&mut self, byte: u8) -> Result<(), BarCodeFault> {
        if let Some(set) = CodeSet::named(byte) {
            self.set = Some(set);
            return Ok(());
        }
        let set = self.set.ok_or(BarCodeFault::NoCodeSet)?;
        match byte {
            ESCAPE => return self.accept_character(byte),
            b'S' if set != CodeSet::C => self.after_shift = true,
            // FNC1 is in every set, and FNC2 to FNC4 are in sets A and B.
            b'1' => self.after_shift = false,
            b'2'..=b'4' if set != CodeSet::C => self.after_shift = false,
            _ => return Err(BarCodeFault::Escape(byte)),
        }
        Ok(())
    }

    fn accept_character(&mut self, byte: u8) -> Result<(), BarCodeFault> {
        let mut set = self.set.ok_or(BarCodeFault::NoCodeSet)?;
        if self.after_shift {
            self.after_shift = false;
            set = set.shifted();
        }
        if !set.holds(byte) {
            return Err(BarCodeFault::NotInCodeSet { byte, set: set.letter() });
        }
        Ok(())
    }
}
