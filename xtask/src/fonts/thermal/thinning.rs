//! Takes dots off a shape without breaking it or shortening its lines.

/// A picture with a blank border, so that every dot of ink has eight neighbours.
pub(super) struct Shape {
    width: usize,
    ink: Vec<bool>,
}

/// A column and a row.
pub(super) type Dot = (usize, usize);

/// The steps to a dot's neighbours, clockwise from the one above, with 1 added to each. Every second is diagonal.
const AROUND: [Dot; 8] = [(1, 0), (2, 0), (2, 1), (2, 2), (1, 2), (0, 2), (0, 1), (0, 0)];

/// The places in [`AROUND`] of the neighbours above, below, to the right and to the left.
const SIDES: [usize; 4] = [0, 4, 2, 6];

impl Shape {
    pub(super) fn new(width: usize, height: usize, dots: &[Dot]) -> Self {
        let mut shape = Self { width: width + 2, ink: vec![false; (width + 2) * (height + 2)] };
        for &dot in dots {
            let index = shape.index(dot);
            shape.ink[index] = true;
        }
        shape
    }

    fn index(&self, (x, y): Dot) -> usize {
        (y + 1) * self.width + x + 1
    }

    pub(super) fn has(&self, dot: Dot) -> bool {
        self.ink[self.index(dot)]
    }

    fn neighbours(&self, (x, y): Dot) -> [bool; 8] {
        AROUND.map(|(right, down)| self.ink[(y + down) * self.width + x + right])
    }

    /// Removes a dot unless it ends a line, holds two parts together, or keeps a hole shut.
    pub(super) fn remove_if_spare(&mut self, dot: Dot) {
        let around = self.neighbours(dot);
        let ends_line = around.iter().filter(|&&is_ink| is_ink).count() < 2;
        // Yokoi's connectivity number: how many separate parts touch the dot.
        let mut parts = 0;
        for side in SIDES {
            if !around[side] && (around[side + 1] || around[(side + 2) % AROUND.len()]) {
                parts += 1;
            }
        }
        if parts == 1 && !ends_line {
            let index = self.index(dot);
            self.ink[index] = false;
        }
    }

    /// Peels its `dots` from each side in turn, until only lines of one dot are left. Gives the dots of those.
    pub(super) fn thin(&mut self, mut dots: Vec<Dot>) -> Vec<Dot> {
        loop {
            let count = dots.len();
            for side in SIDES {
                let edge: Vec<Dot> = dots.iter().copied().filter(|&dot| !self.neighbours(dot)[side]).collect();
                for dot in edge {
                    self.remove_if_spare(dot);
                }
                dots.retain(|&dot| self.has(dot));
            }
            if dots.len() == count {
                return dots;
            }
        }
    }
}
