//! Width, resolution, fonts and cutter, and whether they make sense together.

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};

use super::catalogue::Model;
use super::draft::Draft;
use super::entries::Entries;
use super::fonts;

const MM_PER_INCH: f64 = 25.4;
const USUAL_WIDTH: i64 = 576;
/// This is 8 dots to the millimetre.
const USUAL_DPI: i64 = 203;
/// The resolution of Epson's older heads, and of those that copy them.
const OLDER_DPI: i64 = 180;
const NARROW_ROLL_MM: i64 = 58;
const WIDE_ROLL_MM: i64 = 80;
/// How much wider than the printed line the paper can be.
const BOTH_MARGINS_MM: RangeInclusive<f64> = 3.0..=16.0;

pub(super) fn derive(draft: &mut Draft, model: &Model, entries: Entries) -> Result<()> {
    let stated_width = stated_width(entries);
    let width = model.corrected("width").or(stated_width).unwrap_or(USUAL_WIDTH);
    draft.state_or_assume("width", stated_width, width);

    let stated_dpi = stated_dpi(entries, width);
    let dpi = model.corrected("dpi").or(stated_dpi).unwrap_or(USUAL_DPI);
    draft.state_or_assume("dpi", stated_dpi, dpi);

    let line_mm = width as f64 / dpi as f64 * MM_PER_INCH;
    let stated_paper = stated_paper_mm(entries);
    let paper = stated_paper.unwrap_or(roll_for(line_mm));
    draft.state_or_assume("paper-mm", stated_paper, paper);
    ensure!(
        BOTH_MARGINS_MM.contains(&(paper as f64 - line_mm)),
        "{width} dots at {dpi} dpi are {line_mm:.1} mm, which does not suit {paper} mm paper; correct it with `set`"
    );

    let feeds_by_half_dots = model.is_epson() || dpi == OLDER_DPI;
    let vertical_units = if feeds_by_half_dots { dpi * 2 } else { dpi };
    draft.assume("motion-units", vec![dpi, vertical_units]);

    if model.is_epson() {
        // Epson gives the width of Expanded Stacked DataBar for one model of each resolution.
        draft.assume("databar-width", if dpi == OLDER_DPI { 141 } else { 160 });
    }

    fonts::derive(draft, entries, width);
    draft.state("cutter", entries.has_cutter());
    draft.assume("cutter-gap", cutter_gap(model, entries, dpi));
    Ok(())
}

fn stated_width(entries: Entries) -> Option<i64> {
    const FONT_A_WIDTH: i64 = 12;
    /// Heads come in multiples of this many dots, so 42 columns mean 512.
    const HEAD_STEP: i64 = 16;

    if let Some(dots) = entries.media_figure("/width/pixels") {
        return Some(dots as i64);
    }
    let text_width = entries.encoder?.fonts[&'A'].columns * FONT_A_WIDTH;
    let steps = (text_width + HEAD_STEP - 1) / HEAD_STEP;
    Some(steps * HEAD_STEP)
}

fn stated_dpi(entries: Entries, width: i64) -> Option<i64> {
    const USUAL_DOTS_PER_MM: f64 = 8.0;
    const TOLERANCE: f64 = 0.05;

    if let Some(dpi) = entries.media_figure("/dpi") {
        return Some(dpi as i64);
    }
    if let Some(encoder) = entries.encoder {
        return Some(encoder.media.dpi);
    }
    // The database's millimetres are sometimes the paper's and sometimes the printed line's. Only the line's give a
    // usual resolution.
    let dots_per_mm = width as f64 / entries.media_figure("/width/mm")?;
    if (dots_per_mm - USUAL_DOTS_PER_MM).abs() < TOLERANCE { Some(USUAL_DPI) } else { None }
}

fn stated_paper_mm(entries: Entries) -> Option<i64> {
    if let Some(encoder) = entries.encoder
        && let Some(paper) = encoder.media.width
    {
        return Some(paper);
    }
    entries.media_figure("/width/mm").map(roll_for)
}

/// The width of the roll that has room for so many millimetres.
fn roll_for(mm: f64) -> i64 {
    if mm <= NARROW_ROLL_MM as f64 { NARROW_ROLL_MM } else { WIDE_ROLL_MM }
}

/// The dots from the head to the blade.
fn cutter_gap(model: &Model, entries: Entries, dpi: i64) -> i64 {
    const EPSON_GAP_MM: f64 = 15.0;
    const OTHER_GAP_MM: f64 = 12.0;
    const DOTS_PER_LINE: i64 = 30;

    let usual_mm = if model.is_epson() { EPSON_GAP_MM } else { OTHER_GAP_MM };
    let usual = (usual_mm / MM_PER_INCH * dpi as f64).round() as i64;
    if let Some(encoder) = entries.encoder
        && let Some(cutter) = &encoder.cutter
    {
        // The encoder's feed is known to clear the blade.
        return usual.min(cutter.feed * DOTS_PER_LINE);
    }
    usual
}
