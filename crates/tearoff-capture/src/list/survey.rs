//! A first pass over a list, since how to read one item depends on all the others.

use super::tokens::{Kind, Tokens};

/// The survey stops when the tokens that fit no list outnumber the items by more than this.
const MOST_STRAY_TOKENS: usize = 16;

/// What a list holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Survey {
    /// How many tokens are worth reading.
    pub(super) tokens: usize,
    /// How many of those are numbers or characters.
    pub(super) items: usize,
    /// Bare items of one digit.
    singles: usize,
    /// Bare items of two digits.
    pairs: usize,
    has_pair_with_leading_zero: bool,
    has_brackets: bool,
    has_joints: bool,
    /// Some item is written like `0x1B`. As in C, the others are then decimal.
    pub(super) has_hex_marks: bool,
}

impl Survey {
    pub(super) fn of(tokens: Tokens) -> Self {
        let mut survey = Self::default();
        let mut strays = 0;
        for token in tokens {
            survey.tokens += 1;
            if token.kind.is_item() {
                survey.items += 1;
            }
            match token.kind {
                Kind::Bare(digits) if digits.len() == 1 => survey.singles += 1,
                Kind::Bare(digits) if digits.len() == 2 => {
                    survey.pairs += 1;
                    survey.has_pair_with_leading_zero |= digits.starts_with('0');
                }
                Kind::Hex(_) => survey.has_hex_marks = true,
                Kind::Open => survey.has_brackets = true,
                Kind::Joint => survey.has_joints = true,
                Kind::Other => strays += 1,
                _ => {}
            }
            if strays > survey.items + MOST_STRAY_TOKENS {
                break;
            }
        }
        survey
    }

    /// Whether it looks like `1B 40 0A`: at least three in four items are pairs. With joints it could be a time.
    pub(super) fn is_mostly_pairs(&self) -> bool {
        self.items >= 3 && self.pairs * 4 >= self.items * 3 && !self.has_joints
    }

    /// Whether its items are single bytes rather than long runs of hex.
    pub(super) fn has_single_bytes(&self) -> bool {
        self.has_hex_marks || self.singles + self.pairs > 1
    }

    /// `Integer.toHexString` and `{:x?}` drop leading zeros. One short item in a bare list is rather half a byte.
    pub(super) fn drops_leading_zeros(&self) -> bool {
        let is_mostly_short = self.singles + self.pairs > self.items / 2;
        is_mostly_short && !self.has_pair_with_leading_zero && (self.singles > 1 || self.has_brackets)
    }
}
