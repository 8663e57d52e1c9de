//! From the stream's motion units to dots.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use tearoff_escpos::command::MotionUnits;

use crate::profile::keys::Keys;

/// The low bits of a [`Subdots`] are the fraction of a dot.
const FRACTION_BITS: u32 = 8;
const SUBDOTS_PER_DOT: i64 = 1 << FRACTION_BITS;

/// Far enough from overflow that the size of a box can be added to it.
const MAX_DOTS: i64 = 1 << 30;

/// A distance in 256ths of a dot. Paper can move by less than a dot, and the fractions add up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Subdots(i64);

impl Subdots {
    pub(crate) const ZERO: Self = Self(0);

    pub(crate) const fn dots(dots: i32) -> Self {
        Self(dots as i64 * SUBDOTS_PER_DOT)
    }

    /// With up to four quarters taken off.
    pub(super) fn less_quarters(self, quarters: u16) -> Self {
        Self(self.0 - self.0 * i64::from(quarters) / 4)
    }

    /// In whole dots, rounded down.
    pub(crate) fn whole(self) -> i32 {
        (self.0 >> FRACTION_BITS).clamp(-MAX_DOTS, MAX_DOTS) as i32
    }
}

impl Add for Subdots {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Subdots {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Subdots {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Subdots {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<u8> for Subdots {
    type Output = Self;

    fn mul(self, times: u8) -> Self {
        Self(self.0 * i64::from(times))
    }
}

/// The motion units of `GS P`: how many of them make an inch.
#[derive(Clone, Copy, Debug)]
pub(super) struct Units {
    across: i32,
    along: i32,
}

impl Units {
    /// Zero stands for the model's own unit.
    pub(super) fn new(keys: &Keys, x: u8, y: u8) -> Self {
        let across = if x == 0 { keys.motion_units.x } else { x.into() };
        let along = if y == 0 { keys.motion_units.y } else { y.into() };
        Self { across, along }
    }

    /// Across the paper the head has only whole dots.
    pub(super) fn across(self, keys: &Keys, distance: MotionUnits) -> Subdots {
        Subdots::dots(distance.0 * keys.dpi.x / self.across)
    }

    /// Along the paper a distance is cut down to whole steps of the motor.
    pub(super) fn along(self, keys: &Keys, distance: MotionUnits) -> Subdots {
        let steps_per_inch = i64::from(keys.motion_units.y.max(keys.dpi.y));
        let subdots_per_inch = SUBDOTS_PER_DOT * i64::from(keys.dpi.y);
        let steps = i64::from(distance.0) * steps_per_inch / i64::from(self.along);
        Subdots(steps * subdots_per_inch / steps_per_inch)
    }
}
