//! The bar codes and 2D symbols that the host has drawn into images.

use std::ops::Range;

use tearoff::{Job, Limits};
use tearoff_raster::{Bitmap, Rect};
use tearoff_symbols::{Budget, Format, Found, find};

use super::pictures::{Picture, pictures};

const NANOSECONDS_IN_A_UNIT_OF_WORK: i64 = 1_000_000;

/// A symbol that was read out of a picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DrawnSymbol {
    /// Its symbology.
    pub format: Format,
    /// What a scanner reads.
    pub data: Vec<u8>,
    /// Its box on the paper, without the quiet zone. If a picture is only a bar code and its caption, this holds both.
    pub area: Rect,
    /// The box of the touching images that it lies in.
    pub picture: Rect,
    /// The bytes of the images that it lies in.
    pub span: Range<usize>,
}

/// The symbols in a job's images, from the top. If the work limit is reached, the later ones are missing.
pub fn drawn_symbols(job: &Job, limits: Limits) -> Vec<DrawnSymbol> {
    let mut budget = budget_for(job.span().len(), limits);
    let mut symbols = Vec::new();
    for picture in pictures(job) {
        let Some(dots) = dots_within(&mut budget, &picture, job) else { break };
        for found in find(&dots, &mut budget) {
            let area = with_caption(&found, &dots).translated(picture.area.x, picture.area.y);
            if let Some(data) = found.data {
                let span = picture.span_of(area);
                symbols.push(DrawnSymbol { format: found.format, data, area, picture: picture.area, span });
            }
        }
    }
    symbols
}

/// The work that the limits allow for a stream of this size.
pub(super) fn budget_for(input_bytes: usize, limits: Limits) -> Budget {
    // A million bytes earn `work_earned` units, so one byte earns as many nanoseconds.
    let earned = (input_bytes as i64).saturating_mul(limits.work_earned.into());
    Budget::of_nanoseconds(earned.saturating_add(i64::from(limits.work) * NANOSECONDS_IN_A_UNIT_OF_WORK))
}

/// The dots of a picture, if the budget pays for them.
pub(super) fn dots_within(budget: &mut Budget, picture: &Picture, job: &Job) -> Option<Bitmap> {
    budget.charge_bytes(picture.bytes_to_copy(job));
    if budget.is_spent() { None } else { Some(picture.dots(job)) }
}

/// The box of a symbol, with the caption that bar code libraries draw under the bars.
///
/// A caption cannot be told from other text. So it counts only if the picture holds nothing but the bars and one line.
fn with_caption(found: &Found, picture: &Bitmap) -> Rect {
    let bars = found.area;
    let is_2d =
        matches!(found.format, Format::Qr | Format::MicroQr | Format::DataMatrix | Format::Aztec | Format::Pdf417);
    if is_2d {
        return bars;
    }
    let Some(ink) = picture.ink_box(picture.bounds()) else { return bars };
    // The first digit of an EAN-13 stands in the quiet zone.
    let margin = bars.width / 6;
    let room = Rect::new(bars.x - margin, bars.y, bars.width + 2 * margin, bars.height + bars.width / 2);
    if !room.contains(ink) {
        return bars;
    }
    let has_ink: Vec<bool> =
        (bars.bottom()..ink.bottom()).map(|y| !picture.is_blank(Rect { y, height: 1, ..ink })).collect();
    let lines = has_ink.split(|&is_inked| !is_inked).filter(|rows| !rows.is_empty()).count();
    if lines <= 1 { ink } else { bars }
}
