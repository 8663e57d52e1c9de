//! From a value to the widths of a symbol character.
//!
//! The odd and the even elements of a character are each one way, in dictionary order, of sharing out some modules.

/// The widest odd element and the widest even element of a group add up to this.
const WIDEST_TOGETHER: i64 = 9;

/// The first, third and further elements of a character, or those between them.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Parity {
    Odd,
    Even,
}

/// A kind of symbol character.
pub(super) struct Kind {
    modules: i64,
    /// Odd elements, and as many even ones.
    elements: i64,
    /// Which elements stand for the remainder of the value. The others stand for the quotient.
    takes_remainder: Parity,
    /// Which elements must include a narrow one.
    needs_narrow: Parity,
    groups: &'static [Group],
}

/// A range of values whose odd elements have the same number of modules.
struct Group {
    first_value: u64,
    divisor: u64,
    odd_modules: i64,
    odd_widest: i64,
}

pub(super) const OUTSIDE: Kind = Kind {
    modules: 16,
    elements: 4,
    takes_remainder: Parity::Even,
    needs_narrow: Parity::Even,
    groups: &[
        Group { first_value: 0, divisor: 1, odd_modules: 12, odd_widest: 8 },
        Group { first_value: 161, divisor: 10, odd_modules: 10, odd_widest: 6 },
        Group { first_value: 961, divisor: 34, odd_modules: 8, odd_widest: 4 },
        Group { first_value: 2015, divisor: 70, odd_modules: 6, odd_widest: 3 },
        Group { first_value: 2715, divisor: 126, odd_modules: 4, odd_widest: 1 },
    ],
};
pub(super) const INSIDE: Kind = Kind {
    modules: 15,
    elements: 4,
    takes_remainder: Parity::Odd,
    needs_narrow: Parity::Odd,
    groups: &[
        Group { first_value: 0, divisor: 4, odd_modules: 5, odd_widest: 2 },
        Group { first_value: 336, divisor: 20, odd_modules: 7, odd_widest: 4 },
        Group { first_value: 1036, divisor: 48, odd_modules: 9, odd_widest: 6 },
        Group { first_value: 1516, divisor: 81, odd_modules: 11, odd_widest: 8 },
    ],
};
pub(super) const LIMITED: Kind = Kind {
    modules: 26,
    elements: 7,
    takes_remainder: Parity::Even,
    needs_narrow: Parity::Even,
    groups: &[
        Group { first_value: 0, divisor: 28, odd_modules: 17, odd_widest: 6 },
        Group { first_value: 183_064, divisor: 728, odd_modules: 13, odd_widest: 5 },
        Group { first_value: 820_064, divisor: 6454, odd_modules: 9, odd_widest: 3 },
        Group { first_value: 1_000_776, divisor: 203, odd_modules: 15, odd_widest: 5 },
        Group { first_value: 1_491_021, divisor: 2408, odd_modules: 11, odd_widest: 4 },
        Group { first_value: 1_979_845, divisor: 1, odd_modules: 19, odd_widest: 8 },
        Group { first_value: 1_996_939, divisor: 16632, odd_modules: 7, odd_widest: 1 },
    ],
};
pub(super) const EXPANDED: Kind = Kind {
    modules: 17,
    elements: 4,
    takes_remainder: Parity::Even,
    needs_narrow: Parity::Odd,
    groups: &[
        Group { first_value: 0, divisor: 4, odd_modules: 12, odd_widest: 7 },
        Group { first_value: 348, divisor: 20, odd_modules: 10, odd_widest: 5 },
        Group { first_value: 1388, divisor: 52, odd_modules: 8, odd_widest: 4 },
        Group { first_value: 2948, divisor: 104, odd_modules: 6, odd_widest: 3 },
        Group { first_value: 3988, divisor: 204, odd_modules: 4, odd_widest: 1 },
    ],
};
/// The bits of data in a character of Expanded.
pub(super) const EXPANDED_BITS: usize = 12;

impl Kind {
    pub(super) fn widths(&self, value: u64) -> Vec<u8> {
        let groups_reached = self.groups.partition_point(|group| group.first_value <= value);
        let group = &self.groups[groups_reached - 1];
        let odd = self.widths_of(Parity::Odd, group, value);
        let even = self.widths_of(Parity::Even, group, value);
        let mut widths = Vec::with_capacity(odd.len() + even.len());
        for (odd_width, even_width) in odd.into_iter().zip(even) {
            widths.push(odd_width);
            widths.push(even_width);
        }
        widths
    }

    fn widths_of(&self, parity: Parity, group: &Group, value: u64) -> Vec<u8> {
        let in_group = value - group.first_value;
        let rank = if parity == self.takes_remainder { in_group % group.divisor } else { in_group / group.divisor };
        let is_odd = parity == Parity::Odd;
        let sharing = Sharing {
            elements: self.elements,
            modules: if is_odd { group.odd_modules } else { self.modules - group.odd_modules },
            widest: if is_odd { group.odd_widest } else { WIDEST_TOGETHER - group.odd_widest },
            needs_narrow: parity == self.needs_narrow,
        };
        sharing.way(rank as i64)
    }
}

/// The task of sharing `modules` among `elements` of 1 to `widest` modules.
#[derive(Clone, Copy)]
struct Sharing {
    elements: i64,
    modules: i64,
    widest: i64,
    needs_narrow: bool,
}

impl Sharing {
    /// The widths in the way numbered `rank`. Each width is found by skipping all the ways that start with less.
    fn way(mut self, mut rank: i64) -> Vec<u8> {
        let mut widths = Vec::new();
        for _ in 0..self.elements {
            for width in 1..=self.widest {
                let rest = self.after(width);
                let ways = rest.count_ways();
                if rank < ways {
                    widths.push(width as u8);
                    self = rest;
                    break;
                }
                rank -= ways;
            }
        }
        widths
    }

    /// What is left to share when the first element has this width.
    fn after(self, width: i64) -> Self {
        Self {
            elements: self.elements - 1,
            modules: self.modules - width,
            widest: self.widest,
            needs_narrow: self.needs_narrow && width > 1,
        }
    }

    fn count_ways(self) -> i64 {
        let all = count_all_ways(self.modules, self.elements, self.widest);
        if !self.needs_narrow {
            return all;
        }
        // A way with no narrow element is any way of sharing what is left after each element has had one module.
        let without_narrow = count_all_ways(self.modules - self.elements, self.elements, self.widest - 1);
        all - without_narrow
    }
}

/// The ways to share `modules` among `elements` of 1 to `widest` modules, by inclusion and exclusion.
fn count_all_ways(modules: i64, elements: i64, widest: i64) -> i64 {
    if elements == 0 {
        return i64::from(modules == 0);
    }
    let mut ways = 0;
    for too_wide in 0..=elements {
        let term = binomial(elements, too_wide) * binomial(modules - too_wide * widest - 1, elements - 1);
        ways += if too_wide % 2 == 0 { term } else { -term };
    }
    ways
}

/// The ways to choose `k` things out of `n`.
fn binomial(n: i64, k: i64) -> i64 {
    if n < k {
        return 0;
    }
    let mut product = 1;
    for i in 1..=k {
        product = product * (n - k + i) / i;
    }
    product
}

/// The sum of `widths` weighted by successive powers of three, from `first_power` on.
pub(super) fn checksum(widths: &[u8], first_power: usize, modulus: usize) -> usize {
    let mut weight = 1;
    for _ in 0..first_power {
        weight = weight * 3 % modulus;
    }
    let mut sum = 0;
    for &width in widths {
        sum += usize::from(width) * weight;
        weight = weight * 3 % modulus;
    }
    sum % modulus
}
