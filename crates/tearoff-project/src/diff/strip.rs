//! Cuts a picture in the `strip` style down to its printable area, so that it can be compared with plain dots.

use tearoff::{Job, Printer, Profile, Style};
use tearoff_check::internal::{dots_of, dpi_of};
use tearoff_raster::{Bitmap, Rect, read_png};

use super::side::Side;

/// What came of fitting the wider side to the narrower.
pub(super) struct Fit {
    pub(super) has_same_width: bool,
    /// Whether the margins that were cut away marked other cuts than the narrower side has.
    pub(super) cuts_differ: bool,
}

/// Where the first dot that a printer prints lies in its strips.
#[derive(Clone, Copy)]
struct Origin {
    x: i32,
    y: i32,
}

/// Trims the wider side, if it is a strip that some printer would make of paper as wide as the narrower.
pub(super) fn fit_to(wide: &mut Side, narrow: &Side, preferred: &Profile) -> Fit {
    let cuts_differ = cuts_differ(&wide.snapshot.dots, narrow);
    let is_wider_picture = wide.printed.is_none() && wide.width() != narrow.width();
    if is_wider_picture && let Some(origin) = find_origin(wide, narrow, preferred) {
        wide.snapshot.dots = trimmed(&wide.snapshot.dots, origin, &narrow.snapshot.dots);
    }
    Fit { has_same_width: wide.width() == narrow.width(), cuts_differ }
}

/// Whether a strip ends differently from the strip of a capture, or has other marks of cuts in its margins.
fn cuts_differ(strip: &Bitmap, capture: &Side) -> bool {
    let Some(printed) = &capture.printed else { return false };
    let Some(own_strip) = strip_of(&printed.job) else { return false };
    own_strip.width() == strip.width() && margins(&own_strip, capture.width()) != margins(strip, capture.width())
}

fn strip_of(job: &Job) -> Option<Bitmap> {
    let picture = read_png(&job.png(Style::Strip)).ok()?;
    Some(picture.dots)
}

/// A strip with its printable area blanked.
fn margins(strip: &Bitmap, printable_width: i32) -> Bitmap {
    let left = (strip.width() - printable_width) / 2;
    let mut margins = strip.clone();
    margins.erase(Rect::new(left, 0, printable_width, strip.height()));
    margins
}

fn find_origin(strip: &Side, narrow: &Side, preferred: &Profile) -> Option<Origin> {
    if let Some(origin) = origin_on(preferred.clone(), strip, narrow.width()) {
        return Some(origin);
    }
    // A capture was printed on the preferred printer, so no other can fit.
    if narrow.printed.is_some() {
        return None;
    }
    // Models of one width differ in their cutter gaps, so the one that best lines up the pictures is taken.
    let origins = Profile::all().filter_map(|profile| origin_on(profile, strip, narrow.width()));
    origins.max_by_key(|&origin| equal_rows(&strip.snapshot.dots, origin, &narrow.snapshot.dots))
}

/// The origin of a printer's strips, if it has this printable width and could have made this strip.
fn origin_on(profile: Profile, strip: &Side, printable_width: i32) -> Option<Origin> {
    if profile.width() as i32 != printable_width || strip.dpi.is_some_and(|dpi| dpi != dpi_of(&profile)) {
        return None;
    }
    // Print one character, and see where each style puts it.
    let mut printer = Printer::new(profile);
    printer.feed(b"#\n").ok()?;
    let job = printer.finish();
    let sample_strip = strip_of(&job)?;
    if sample_strip.width() != strip.width() {
        return None;
    }
    let sample_dots = dots_of(&job);
    let in_strip = sample_strip.ink_box(sample_strip.bounds())?;
    let in_dots = sample_dots.ink_box(sample_dots.bounds())?;
    Some(Origin { x: in_strip.x - in_dots.x, y: in_strip.y - in_dots.y })
}

fn equal_rows(strip: &Bitmap, origin: Origin, dots: &Bitmap) -> usize {
    let part = strip.cropped(dots.bounds().translated(origin.x, origin.y));
    (0..dots.height()).filter(|&row| part.row(row) == dots.row(row)).count()
}

/// The printable area of a strip, which is to be compared with `dots`.
fn trimmed(strip: &Bitmap, origin: Origin, dots: &Bitmap) -> Bitmap {
    let last_row_of_margin = Rect::new(0, strip.height() - 1, origin.x, 1);
    let ends_with_cut = !strip.is_blank(last_row_of_margin);
    let height = if ends_with_cut {
        // A strip leaves off the blank paper after its last cut, so only ink can make it longer than the other picture.
        let printable = Rect::new(origin.x, origin.y, dots.width(), strip.height());
        let strip_ink_end = strip.ink_box(printable).map_or(0, |ink| ink.bottom() - origin.y);
        let dots_ink_end = dots.ink_box(dots.bounds()).map_or(0, Rect::bottom);
        dots.height() + strip_ink_end - dots_ink_end
    } else {
        strip.height() - origin.y
    };
    strip.cropped(Rect::new(origin.x, origin.y, dots.width(), height.max(1)))
}
