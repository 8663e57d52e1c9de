//! SNBC's watermark, `GS { w`: an NV image, lightened, that repeats down the paper under whatever else prints.

use tearoff_escpos::command::Watermark;
use tearoff_raster::Rect;

use super::memory::Memory;
use super::stored_images::{StoredImage, warn_undefined};
use crate::Profile;
use crate::journal::Journal;
use crate::layout::{Layout, justify};
use crate::limits::cost;

const UNCHANGED: &str = "the watermark stays as it was";

pub(super) fn set(wanted: Watermark, memory: &Memory, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
    let Watermark { from_first_print, justification, scale, darkness, image } = wanted;
    if !layout.is_at_rest(journal, UNCHANGED) {
        return;
    }
    let Some(dots) = StoredImage::Nv(image).find_or_warn(memory, profile, journal) else { return };

    // Only as much is enlarged as the paper holds.
    let paper_width = profile.keys().width;
    let visible_width = dots.width().min(paper_width / scale.x + 1);
    let visible = dots.cropped(Rect { width: visible_width, ..dots.bounds() });
    let picture = visible.scaled(scale.x, scale.y);
    journal.charge(i64::from(picture.width()) * i64::from(picture.height()) * cost::DOT);

    let spare_width = paper_width - dots.width() * scale.x;
    let x = justify(justification, spare_width);
    layout.paper.overlay.set_watermark(&picture, x, darkness, from_first_print);
}

pub(super) fn enable(on: bool, layout: &mut Layout, journal: &mut Journal) {
    if !layout.is_at_rest(journal, UNCHANGED) {
        return;
    }
    if let Some(enabled) = layout.paper.overlay.watermark_switch() {
        *enabled = on;
    } else if on {
        warn_undefined("the watermark", "GS { w 2 (1D 7B 77 02)", journal);
    }
}
