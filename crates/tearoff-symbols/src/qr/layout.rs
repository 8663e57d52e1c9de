//! The function patterns of each model: all the modules that hold no codeword.

use std::ops::Range;

use rxing::qrcode::common::VERSIONS;

use super::grid::Grid;
use super::version::Version;
use crate::QrModel;
use crate::bits::has_bit;
use crate::geometry::{Point, point};

const DARK: bool = true;
const LIGHT: bool = false;
/// A finder from its centre outwards, with the light separator around it.
const FINDER_RINGS: [bool; 5] = [DARK, DARK, LIGHT, DARK, LIGHT];
const ALIGNMENT_RINGS: [bool; 3] = [DARK, LIGHT, DARK];
/// From the edge of the symbol to the centre of a finder.
const FINDER_CENTRE: usize = 3;
/// The row, and the column, of the timing patterns. Micro QR has them along its edges instead.
pub(super) const TIMING_LINE: usize = 6;
/// The row, and the column, of the format information.
const FORMAT_LINE: usize = 8;
/// From this version on, a symbol states its version.
const FIRST_STATED_VERSION: usize = 7;
const VERSION_BITS: usize = 18;
/// The polynomial for the check bits of the version information.
const VERSION_GENERATOR: u32 = 0x1F25;

/// A symbol before masking.
pub(super) struct Layout {
    pub(super) model: QrModel,
    pub(super) side: usize,
    pub(super) dark: Grid,
    /// The modules that codewords and masks leave alone.
    pub(super) fixed: Grid,
    /// The places of each copy of the format information, from its lowest bit.
    pub(super) format_copies: Vec<Vec<Point>>,
}

impl Layout {
    /// The function patterns, with room kept for the format information.
    pub(super) fn new(version: &Version) -> Self {
        let side = version.side();
        let mut layout = Self {
            model: version.model,
            side,
            dark: Grid::new(side),
            fixed: Grid::new(side),
            format_copies: Vec::new(),
        };
        layout.add_timing_patterns();
        layout.add_finders();
        layout.reserve_first_format_copy();
        if !layout.is_micro() {
            layout.reserve_second_format_copy();
        }
        match version.model {
            QrModel::One => layout.add_extension_patterns(),
            QrModel::Two => {
                layout.add_alignment_patterns(version.number);
                layout.add_version_information(version.number);
            }
            QrModel::Micro => {}
        }
        layout
    }

    pub(super) fn is_micro(&self) -> bool {
        self.model == QrModel::Micro
    }

    fn timing_line(&self) -> usize {
        if self.is_micro() { 0 } else { TIMING_LINE }
    }

    fn add_timing_patterns(&mut self) {
        for along in 0..self.side {
            self.fix_both(along, self.timing_line(), along % 2 == 0);
        }
    }

    fn add_finders(&mut self) {
        let near = FINDER_CENTRE;
        let far = self.side - 1 - FINDER_CENTRE;
        self.add_rings(point(near, near), &FINDER_RINGS);
        if !self.is_micro() {
            self.add_rings(point(far, near), &FINDER_RINGS);
            self.add_rings(point(near, far), &FINDER_RINGS);
        }
    }

    /// This copy runs down beside the top left finder, then to the left below it.
    fn reserve_first_format_copy(&mut self) {
        let mut places = Vec::new();
        for y in 0..=FORMAT_LINE {
            places.push(point(FORMAT_LINE, y));
        }
        for x in (0..FORMAT_LINE).rev() {
            places.push(point(x, FORMAT_LINE));
        }
        let timing = self.timing_line();
        places.retain(|place| place.x != timing && place.y != timing);
        self.reserve_format_copy(places);
    }

    /// This copy has eight bits below the top right finder, and seven beside the bottom left one.
    fn reserve_second_format_copy(&mut self) {
        let mut places = Vec::new();
        for x in (self.side - 8..self.side).rev() {
            places.push(point(x, FORMAT_LINE));
        }
        for y in self.side - 7..self.side {
            places.push(point(FORMAT_LINE, y));
        }
        self.reserve_format_copy(places);
        // The module above those seven is always dark.
        self.fix(FORMAT_LINE, self.side - 8, DARK);
    }

    fn reserve_format_copy(&mut self, places: Vec<Point>) {
        for place in &places {
            self.fix(place.x, place.y, LIGHT);
        }
        self.format_copies.push(places);
    }

    fn add_alignment_patterns(&mut self, version_number: usize) {
        let near = TIMING_LINE;
        let far = self.side - 1 - TIMING_LINE;
        let taken_by_finders = [point(near, near), point(near, far), point(far, near)];
        let lines = VERSIONS[version_number - 1].getAlignmentPatternCenters();
        for &y in lines {
            for &x in lines {
                let centre = point(x as usize, y as usize);
                if !taken_by_finders.contains(&centre) {
                    self.add_rings(centre, &ALIGNMENT_RINGS);
                }
            }
        }
    }

    /// A block of 3 by 6 modules to the left of the top right finder, and its mirror image.
    fn add_version_information(&mut self, version_number: usize) {
        if version_number < FIRST_STATED_VERSION {
            return;
        }
        let information = with_bch(version_number as u32, VERSION_GENERATOR);
        let left = self.side - 11;
        for bit in 0..VERSION_BITS {
            self.fix_both(left + bit % 3, bit / 3, has_bit(information, bit));
        }
    }

    /// Model 1 has a pattern in the bottom right corner, and one in place of every other codeword along the two edges
    /// that meet there. Each is dark on the outside and light within.
    fn add_extension_patterns(&mut self) {
        const LENGTH: usize = 4;
        const EARLIEST_START: usize = 13;

        let edge = self.side - 1;
        self.fix(edge, edge, DARK);
        self.fix_both(edge - 1, edge, LIGHT);
        self.fix(edge - 1, edge - 1, LIGHT);

        let last_start = self.side - 3 * LENGTH;
        for start in (EARLIEST_START..=last_start).rev().step_by(2 * LENGTH) {
            for along in start..start + LENGTH {
                self.fix_both(along, edge, DARK);
                self.fix_both(along, edge - 1, LIGHT);
            }
        }
    }

    /// Concentric squares, dark or light from the centre outwards.
    fn add_rings(&mut self, centre: Point, rings: &[bool]) {
        let reach = rings.len() - 1;
        for y in self.lines_around(centre.y, reach) {
            for x in self.lines_around(centre.x, reach) {
                let ring = x.abs_diff(centre.x).max(y.abs_diff(centre.y));
                self.fix(x, y, rings[ring]);
            }
        }
    }

    /// The rows or columns within `reach` of `centre`, as far as they lie in the symbol.
    fn lines_around(&self, centre: usize, reach: usize) -> Range<usize> {
        let start = centre.saturating_sub(reach);
        let end = self.side.min(centre + reach + 1);
        start..end
    }

    fn fix(&mut self, x: usize, y: usize, dark: bool) {
        self.fixed.set(x, y, true);
        self.dark.set(x, y, dark);
    }

    /// Fixes a module and its mirror image in the diagonal.
    fn fix_both(&mut self, x: usize, y: usize, dark: bool) {
        self.fix(x, y, dark);
        self.fix(y, x, dark);
    }
}

/// `value`, followed by its remainder by the polynomial `generator`.
pub(super) fn with_bch(value: u32, generator: u32) -> u32 {
    let degree = generator.ilog2();
    let shifted = value << degree;
    let mut rest = shifted;
    while rest >> degree != 0 {
        rest ^= generator << (rest.ilog2() - degree);
    }
    shifted | rest
}
