//! Finds pictures that are nearly all black, which is what a transparent ground becomes when its alpha is dropped.

use tearoff::{Diagnostic, Item, Rule};
use tearoff_raster::{Bitmap, Rect};

use super::pictures::{Picture, span_around};
use crate::paper::rect;

/// Anything thinner is a rule or a bullet.
const LEAST_SIDE: i32 = 40;
/// The dots in a thousand that make a picture solid.
const SOLID: u64 = 950;
/// A banner of white text on black has little white, and is meant so. It is over four times as wide as it is tall.
const SOLID_BANNER: u64 = 995;
const BANNER_ASPECT: i32 = 4;

/// A diagnostic for each solid part of a picture, which has these `dots`. A part is bands of the same width.
pub(super) fn solid_images(picture: &Picture, dots: &Bitmap) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for bands in picture.bands.chunk_by(are_one_image) {
        let mut area = Rect::default();
        for band in bands {
            area = area.union(rect(band.bounds()));
        }
        // Libraries pad an image with white, to whole bytes or to centre it.
        let Some(ink) = dots.ink_box(area.translated(-picture.area.x, -picture.area.y)) else { continue };
        if let Some(percent) = percent_if_solid(dots, ink) {
            found.push(Diagnostic::new(
                Rule::SolidImage,
                span_around(bands.iter().copied()),
                format!("this picture of {} by {} dots is {percent}% black", ink.width, ink.height),
                "if it had a transparent background, draw it on white before converting it; also check that 1 is ink",
            ));
        }
    }
    found
}

fn are_one_image(band: &&Item, next: &&Item) -> bool {
    let above = rect(band.bounds());
    let below = rect(next.bounds());
    above.x == below.x && above.width == below.width
}

fn percent_if_solid(dots: &Bitmap, ink: Rect) -> Option<u64> {
    if ink.width.min(ink.height) < LEAST_SIDE {
        return None;
    }
    let black: u64 = dots.cropped(ink).bytes().iter().map(|byte| u64::from(byte.count_ones())).sum();
    let in_a_thousand = black * 1000 / (ink.width as u64 * ink.height as u64);
    let least = if ink.width > BANNER_ASPECT * ink.height { SOLID_BANNER } else { SOLID };
    if in_a_thousand >= least { Some(in_a_thousand / 10) } else { None }
}
