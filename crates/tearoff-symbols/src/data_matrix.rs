//! Data Matrix ECC 200. rxing has the sizes, computes the check words and places the bits. The data is compacted here,
//! in linear time, since rxing's own look-ahead is quadratic.

mod compaction;
mod fitting;

use rxing::datamatrix::encoder::error_correction::encodeECC200;
use rxing::datamatrix::encoder::{DefaultPlacement, SymbolInfo, SymbolInfoLookup, SymbolShapeHint};
use tearoff_raster::Bitmap;

use crate::symbol::latin1;
use crate::{Error, Format, Symbol};

const FORMAT: Format = Format::DataMatrix;
/// As a number of rows or columns, allows any.
const AUTOMATIC: u8 = 0;
/// The modules that a region's border adds to its width, and to its height.
const BORDERS: i32 = 2;

/// One of the standard's sizes, in modules.
pub(crate) struct Size {
    pub(crate) rows: i32,
    pub(crate) columns: i32,
    info: &'static SymbolInfo,
}

impl Size {
    /// The smallest square or rectangle that holds so many data words.
    fn holding(words: u32, rectangular: bool) -> Option<Self> {
        let shape = if rectangular { SymbolShapeHint::FORCE_RECTANGLE } else { SymbolShapeHint::FORCE_SQUARE };
        let Ok(Some(info)) = SymbolInfoLookup::new().lookup_with_shape(words, shape) else { return None };
        let rows = info.getSymbolHeight().ok()? as i32;
        let columns = info.getSymbolWidth().ok()? as i32;
        Some(Self { rows, columns, info })
    }

    fn suits(&self, rows: u8, columns: u8) -> bool {
        let rows_suit = rows == AUTOMATIC || i32::from(rows) == self.rows;
        let columns_suit = columns == AUTOMATIC || i32::from(columns) == self.columns;
        rows_suit && columns_suit
    }
}

/// The squares or the rectangles, from the smallest.
pub(crate) fn sizes(rectangular: bool) -> Vec<Size> {
    let mut sizes = Vec::new();
    let mut words = 1;
    while let Some(size) = Size::holding(words, rectangular) {
        words = size.info.getDataCapacity() + 1;
        sizes.push(size);
    }
    sizes
}

pub(crate) fn encode(data: &[u8], rows: u8, columns: u8, rectangular: bool, module: i32) -> Result<Symbol, Error> {
    let size_is_given = rows != AUTOMATIC && columns != AUTOMATIC;
    let rectangular = if size_is_given { rows != columns } else { rectangular };
    let mut allowed = sizes(rectangular);
    allowed.retain(|size| size.suits(rows, columns));
    let Some(largest) = allowed.last() else {
        let help = "choose one of the standard's sizes, or 0 for automatic";
        return Err(Error::new(FORMAT, format!("has no size of {rows} by {columns} modules"), help));
    };
    if data.is_empty() {
        return Err(Error::empty(FORMAT));
    }
    let Some(modules) = draw_smallest(data, &allowed) else {
        let limit = format!("in {} by {} modules", largest.rows, largest.columns);
        return Err(Error::too_long(FORMAT, data, &limit, "shorten the data, or choose a square of automatic size"));
    };
    Symbol::of_modules(FORMAT, modules, module, data.to_vec())
}

/// The modules of the first of `sizes` that holds the data.
fn draw_smallest(data: &[u8], sizes: &[Size]) -> Option<Bitmap> {
    let compacted = compaction::compact(data)?;
    sizes.iter().find_map(|size| {
        let codewords = fitting::codewords(&compacted, size.info.getDataCapacity() as usize)?;
        draw(&codewords, size)
    })
}

/// The modules: each data region has a solid line at its left and bottom, and a dotted one at its top and right.
fn draw(codewords: &[u8], size: &Size) -> Option<Bitmap> {
    let data_columns = size.info.getSymbolDataWidth().ok()? as i32;
    let data_rows = size.info.getSymbolDataHeight().ok()? as i32;
    let with_check_words = encodeECC200(&latin1(codewords), size.info).ok()?;
    let mut placement = DefaultPlacement::new(with_check_words, data_columns as usize, data_rows as usize);
    placement.place().ok()?;

    let regions_across = (size.columns - data_columns) / BORDERS;
    let regions_down = (size.rows - data_rows) / BORDERS;
    let region_width = size.columns / regions_across;
    let region_height = size.rows / regions_down;
    Some(Bitmap::from_fn(size.columns, size.rows, |x, y| {
        let x_in_region = x % region_width;
        let y_in_region = y % region_height;
        if x_in_region == 0 || y_in_region == region_height - 1 {
            true
        } else if y_in_region == 0 {
            x % 2 == 0
        } else if x_in_region == region_width - 1 {
            y % 2 == 1
        } else {
            // Leave out this region's first border, and both borders of each earlier region.
            let data_x = x - 1 - x / region_width * BORDERS;
            let data_y = y - 1 - y / region_height * BORDERS;
            placement.getBit(data_x as usize, data_y as usize)
        }
    }))
}
