//! The choice of PDF417's columns and rows.

use super::{MOST_CODEWORDS, WORD_MODULES};

/// As a number of columns or rows, leaves the choice to the printer.
const AUTOMATIC: u8 = 0;
const MOST_COLUMNS: usize = 30;
const FEWEST_ROWS: usize = 3;
const MOST_ROWS: usize = 90;

/// The data columns and the rows of a symbol.
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    pub(crate) columns: usize,
    pub(crate) rows: usize,
}

impl Grid {
    pub(crate) fn codewords(self) -> usize {
        self.columns * self.rows
    }
}

/// The settings of [`Matrix::Pdf417`](crate::Matrix::Pdf417) that decide the size.
pub(crate) struct Shape {
    pub(crate) columns: u8,
    pub(crate) rows: u8,
    pub(crate) module: i32,
    pub(crate) row_height: i32,
    pub(crate) truncated: bool,
    pub(crate) max_width: i32,
    pub(crate) aspect: Option<(u8, u8)>,
    pub(crate) fills_width: bool,
}

impl Shape {
    pub(super) fn is_allowed(&self) -> bool {
        let grid = Grid { columns: self.columns.into(), rows: self.rows.into() };
        let rows_allowed = self.rows == AUTOMATIC || (FEWEST_ROWS..=MOST_ROWS).contains(&grid.rows);
        rows_allowed && grid.columns <= MOST_COLUMNS && grid.codewords() <= MOST_CODEWORDS
    }

    pub(super) fn modules_across(&self, grid: Grid) -> usize {
        // The start pattern and the left indicator, and unless truncated also the right indicator and the stop pattern.
        let framing_words = if self.truncated { 2 } else { 4 };
        let closing_bar = 1;
        WORD_MODULES * (grid.columns + framing_words) + closing_bar
    }

    /// The best grid for this many codewords. If none is narrow enough, it is the narrowest.
    pub(super) fn grid_for(&self, codewords: usize) -> Option<Grid> {
        let grids = self.grids_holding(codewords);
        let narrowest = *grids.first()?;
        let fitting = grids.into_iter().filter(|&grid| self.dots_across(grid) <= f64::from(self.max_width));
        let best = match self.aspect {
            Some((tall, wide)) if self.rows == AUTOMATIC && tall > 0 && wide > 0 => {
                fitting.min_by(|&a, &b| self.misfit(a, tall, wide).total_cmp(&self.misfit(b, tall, wide)))
            }
            _ if self.fills_width => fitting.max_by_key(|grid| grid.columns),
            _ => fitting.min_by_key(|grid| grid.rows),
        };
        Some(best.unwrap_or(narrowest))
    }

    /// The grids that the settings allow for this many codewords, from the narrowest.
    fn grids_holding(&self, codewords: usize) -> Vec<Grid> {
        let given_columns = usize::from(self.columns);
        let column_choices = if self.columns == AUTOMATIC { 1..=MOST_COLUMNS } else { given_columns..=given_columns };
        let mut grids = Vec::new();
        for columns in column_choices {
            let rows_needed = codewords.div_ceil(columns).max(FEWEST_ROWS);
            let rows = if self.rows == AUTOMATIC { rows_needed } else { self.rows.into() };
            let grid = Grid { columns, rows };
            if rows <= MOST_ROWS && (codewords..=MOST_CODEWORDS).contains(&grid.codewords()) {
                grids.push(grid);
            }
        }
        grids
    }

    fn dots_across(&self, grid: Grid) -> f64 {
        self.modules_across(grid) as f64 * f64::from(self.module)
    }

    /// The factor by which a grid misses the proportion of `tall` to `wide`. A perfect fit gives 1.
    fn misfit(&self, grid: Grid, tall: u8, wide: u8) -> f64 {
        let height = grid.rows as f64 * f64::from(self.row_height);
        let ideal_width = height * f64::from(wide) / f64::from(tall);
        let ratio = ideal_width / self.dots_across(grid);
        ratio.max(ratio.recip())
    }

    /// The columns and rows that were asked for, as the end of a sentence.
    pub(super) fn limit_for_message(&self) -> String {
        match (self.columns, self.rows) {
            (AUTOMATIC, AUTOMATIC) => String::new(),
            (columns, AUTOMATIC) => format!(" in {columns} columns"),
            (AUTOMATIC, rows) => format!(" in {rows} rows"),
            (columns, rows) => format!(" in {columns} columns and {rows} rows"),
        }
    }
}
