//! Joins the images of a job, which may be sent in bands, into the pictures that they make on the paper.

use std::ops::Range;

use tearoff::{Item, ItemKind, Job};
use tearoff_raster::{Bitmap, Rect};

use crate::paper::rect;

/// Images that touch.
pub(super) struct Picture<'a> {
    pub(super) area: Rect,
    /// From the top.
    pub(super) bands: Vec<&'a Item>,
    tallest_band: i32,
}

/// The pictures of a job, from the top. Images in the same rows count as one picture.
pub(super) fn pictures(job: &Job) -> Vec<Picture<'_>> {
    let mut images: Vec<&Item> = job.report().items().iter().filter(|item| item.kind() == ItemKind::Image).collect();
    images.sort_by_key(|image| image.bounds().y);
    let mut pictures: Vec<Picture> = Vec::new();
    for image in images {
        let area = rect(image.bounds());
        match pictures.last_mut() {
            Some(picture) if area.y <= picture.area.bottom() => {
                picture.area = picture.area.union(area);
                picture.bands.push(image);
                picture.tallest_band = picture.tallest_band.max(area.height);
            }
            _ => pictures.push(Picture { area, bands: vec![image], tallest_band: area.height }),
        }
    }
    pictures
}

impl Picture<'_> {
    /// How many bytes [`Self::dots`] copies.
    pub(super) fn bytes_to_copy(&self, job: &Job) -> usize {
        let band_rows: usize = self.bands.iter().map(|band| band.bounds().height as usize).sum();
        (self.area.height as usize + band_rows) * job.stride()
    }

    /// What the paper shows in the boxes of its images, and nothing of what lies between them.
    pub(super) fn dots(&self, job: &Job) -> Bitmap {
        let mut dots = Bitmap::new(self.area.width, self.area.height);
        for band in &self.bands {
            let area = rect(band.bounds());
            dots.blit(&paper_in(job, area), area.x - self.area.x, area.y - self.area.y);
        }
        dots
    }

    /// The bytes of the images that reach into a box on the paper.
    pub(super) fn span_of(&self, area: Rect) -> Range<usize> {
        let first = self.bands.partition_point(|band| band.bounds().y + self.tallest_band <= area.y);
        let end = self.bands.partition_point(|band| band.bounds().y < area.bottom());
        let within = self.bands[first..end].iter().filter(|band| !rect(band.bounds()).intersection(area).is_empty());
        span_around(within.copied())
    }
}

/// From the first byte of any of these items to the last.
pub(super) fn span_around<'a>(items: impl Iterator<Item = &'a Item>) -> Range<usize> {
    let spans = items.map(Item::span);
    spans.reduce(|all, span| all.start.min(span.start)..all.end.max(span.end)).unwrap_or_default()
}

/// A copy of one box of the paper.
fn paper_in(job: &Job, area: Rect) -> Bitmap {
    // An image that was printed after a backward feed may start above the job's first row.
    let top = area.y.max(0);
    let rows = job.dots().get(top as usize * job.stride()..).unwrap_or_default();
    let whole_rows = Bitmap::from_rows(job.report().width() as i32, area.height, rows);
    whole_rows.cropped(area.translated(0, -top))
}
