//! Draws the box-drawing characters. Each has up to four arms, which run from the middle of the cell to its sides.

use std::ops::Range;

use super::cell::Cell;
use crate::fonts::glyph::Glyph;

/// The left, upper, right and lower arm of U+2500 to U+257F: light, heavy, double or absent.
const ARMS: &str = "\
    l.l. h.h. .l.l .h.h l.l. h.h. .l.l .h.h l.l. h.h. .l.l .h.h ..ll ..hl ..lh ..hh \
    l..l h..l l..h h..h .ll. .lh. .hl. .hh. ll.. hl.. lh.. hh.. .lll .lhl .hll .llh \
    .hlh .hhl .lhh .hhh ll.l hl.l lh.l ll.h lh.h hh.l hl.h hh.h l.ll h.ll l.hl h.hl \
    l.lh h.lh l.hh h.hh lll. hll. llh. hlh. lhl. hhl. lhh. hhh. llll hlll llhl hlhl \
    lhll lllh lhlh hhll lhhl hllh llhh hhhl hlhh hhlh lhhh hhhh l.l. h.h. .l.l .h.h \
    d.d. .d.d ..dl ..ld ..dd d..l l..d d..d .ld. .dl. .dd. dl.. ld.. dd.. .ldl .dld \
    .ddd dl.l ld.d dd.d d.dl l.ld d.dd dld. ldl. ddd. dldl ldld dddd ..ll l..l ll.. \
    .ll. .... .... .... l... .l.. ..l. ...l h... .h.. ..h. ...h l.h. .l.h h.l. .h.l \
";
const FIRST_IN_ARMS: char = '\u{2500}';
/// Four letters and a space.
const BYTES_PER_ENTRY: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Arm {
    Absent,
    Light,
    Heavy,
    Double,
}

/// In the order of an entry of `ARMS`.
#[derive(Clone, Copy)]
enum Side {
    Left,
    Up,
    Right,
    Down,
}

impl Side {
    const ALL: [Self; 4] = [Self::Left, Self::Up, Self::Right, Self::Down];

    fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Up => Self::Down,
            Self::Right => Self::Left,
            Self::Down => Self::Up,
        }
    }

    /// The two sides at right angles to this one.
    fn crossing(self) -> [Self; 2] {
        match self {
            Self::Left | Self::Right => [Self::Up, Self::Down],
            Self::Up | Self::Down => [Self::Left, Self::Right],
        }
    }

    /// Whether an arm that comes from this side, and stops at the far edge of `band`, passes `position`.
    fn reaches(self, position: usize, band: Range<usize>) -> bool {
        match self {
            Self::Left | Self::Up => position < band.end,
            Self::Right | Self::Down => position >= band.start,
        }
    }
}

/// A dot of the cell, measured along one arm and across it.
struct Place {
    along: usize,
    /// The size of the cell along the arm.
    length: usize,
    across: usize,
    /// The size of the cell across the arm.
    breadth: usize,
}

/// `None` if `c` is not made of arms.
pub(super) fn draw(c: char, cell: Cell) -> Option<Glyph> {
    let figure = Figure { c, cell };
    let glyph = match c {
        '╱' | '╲' | '╳' => return None,
        '╭'..='╰' => cell.fill(|x, y| figure.on_arc(x, y)),
        '╌'..='╏' => cell.fill(|x, y| figure.on_dashes(2, x, y)),
        '┄'..='┇' => cell.fill(|x, y| figure.on_dashes(3, x, y)),
        '┈'..='┋' => cell.fill(|x, y| figure.on_dashes(4, x, y)),
        '─'..='╿' => cell.fill(|x, y| figure.on_arms(x, y)),
        _ => return None,
    };
    Some(glyph)
}

/// A box-drawing character in a cell.
struct Figure {
    c: char,
    cell: Cell,
}

impl Figure {
    fn arm(&self, side: Side) -> Arm {
        let entry = (self.c as usize - FIRST_IN_ARMS as usize) * BYTES_PER_ENTRY;
        match ARMS.as_bytes()[entry + side as usize] {
            b'l' => Arm::Light,
            b'h' => Arm::Heavy,
            b'd' => Arm::Double,
            _ => Arm::Absent,
        }
    }

    fn place(&self, side: Side, x: usize, y: usize) -> Place {
        let cell = self.cell;
        match side {
            Side::Left | Side::Right => Place { along: x, length: cell.width, across: y, breadth: cell.height },
            Side::Up | Side::Down => Place { along: y, length: cell.height, across: x, breadth: cell.width },
        }
    }

    /// What an arm covers of the `size` dots across it. An absent arm counts as light, so that others reach the middle.
    fn band(&self, arm: Arm, size: usize) -> Range<usize> {
        let stroke = self.cell.stroke;
        let extra = match arm {
            Arm::Absent | Arm::Light => 0,
            Arm::Heavy => 1,
            Arm::Double => stroke,
        };
        let start = (size - stroke) / 2;
        start - extra..start + stroke + extra
    }

    /// A double arm is a wide one with a channel cut along it, so corners and crossings open into each other.
    fn on_arms(&self, x: usize, y: usize) -> bool {
        let mut on_single = false;
        let mut on_double = false;
        let mut in_channel = false;
        for side in Side::ALL {
            let place = self.place(side, x, y);
            match self.arm(side) {
                Arm::Absent => {}
                Arm::Light | Arm::Heavy => on_single |= self.on_single_arm(side, &place),
                Arm::Double => {
                    on_double |= self.on_solid_arm(side, &place);
                    in_channel |= self.in_channel(side, &place);
                }
            }
        }
        on_single || (on_double && !in_channel)
    }

    /// Whether a dot is on the arm, if that is solid and runs to the far edge of the arms that cross it.
    fn on_solid_arm(&self, side: Side, place: &Place) -> bool {
        if !self.band(self.arm(side), place.breadth).contains(&place.across) {
            return false;
        }
        let crossing_bands = side.crossing().map(|other| self.band(self.arm(other), place.length));
        crossing_bands.into_iter().any(|band| side.reaches(place.along, band))
    }

    fn on_single_arm(&self, side: Side, place: &Place) -> bool {
        if !self.on_solid_arm(side, place) {
            return false;
        }
        let meets_double = side.crossing().into_iter().all(|other| self.arm(other) == Arm::Double);
        let ends_there = self.arm(side.opposite()) == Arm::Absent;
        if meets_double && ends_there {
            // A single line that ends on a double one stops at its nearer rail.
            let channel = self.band(Arm::Light, place.length);
            return !channel.contains(&place.along) && side.reaches(place.along, channel);
        }
        true
    }

    /// The channel of a double arm is where a light arm would be.
    fn in_channel(&self, side: Side, place: &Place) -> bool {
        let is_between_rails = self.band(Arm::Light, place.breadth).contains(&place.across);
        is_between_rails && side.reaches(place.along, self.band(Arm::Light, place.length))
    }

    /// The line is split into `count` equal parts, and the last dot of each stays blank.
    fn on_dashes(&self, count: usize, x: usize, y: usize) -> bool {
        let side = if self.arm(Side::Left) == Arm::Absent { Side::Up } else { Side::Left };
        let place = self.place(side, x, y);
        let this_part = place.along * count / place.length;
        let part_of_next_dot = (place.along + 1) * count / place.length;
        self.on_arms(x, y) && this_part == part_of_next_dot
    }

    /// A quarter of a ring takes the place of the corner. Every length here is in half dots.
    fn on_arc(&self, x: usize, y: usize) -> bool {
        /// The radius is this much less than half the width, which leaves a straight end at the cell's side.
        const STRAIGHT_END: i32 = 3;
        let radius = self.cell.width as i32 - STRAIGHT_END;
        let x_from_centre = radius - self.towards_arm(Side::Left, x, y);
        let y_from_centre = radius - self.towards_arm(Side::Up, x, y);
        let is_in_corner = x_from_centre > 0 && y_from_centre > 0;
        if !is_in_corner {
            return self.on_arms(x, y);
        }
        let inner_radius = radius - self.cell.stroke as i32;
        let outer_radius = radius + self.cell.stroke as i32;
        let distance_squared = x_from_centre.pow(2) + y_from_centre.pow(2);
        (inner_radius.pow(2)..outer_radius.pow(2)).contains(&distance_squared)
    }

    /// How many half dots a dot is from the corner, towards the arm on `near_side` or else the one opposite it.
    fn towards_arm(&self, near_side: Side, x: usize, y: usize) -> i32 {
        let place = self.place(near_side, x, y);
        let corner = self.band(Arm::Light, place.length);
        let past_corner = (2 * place.along + 1) as i32 - (corner.start + corner.end) as i32;
        if self.arm(near_side) == Arm::Light { -past_corner } else { past_corner }
    }
}
