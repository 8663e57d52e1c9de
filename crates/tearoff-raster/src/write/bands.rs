//! Drawing and compressing a picture a band of rows at a time, on several cores if it is large.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use crate::deflate::{Deflater, Section, zlib_parts};

/// The size of a band before compression. It is fixed, so that a file does not depend on the number of cores.
const BAND_BYTES: usize = 512 << 10;
/// The same for a picture smaller than that, where touching fresh memory costs more than another set of codes.
const SMALL_BAND_BYTES: usize = 48 << 10;
/// A thread is only worth starting for this many large bands.
const BANDS_A_THREAD: usize = 2;
/// In a PNG file each row follows a byte that names its filter. It stays 0, for none: filters hide repeated glyphs.
const FILTER_BYTES: usize = 1;

/// The compressed bands, from the top down, of the picture whose rows `draw(y, row)` paints.
pub(super) fn compress(row_bytes: usize, height: usize, draw: impl Fn(usize, &mut [u8]) + Sync) -> Vec<Section> {
    let stride = FILTER_BYTES + row_bytes;
    // The picture is never in memory as a whole, so it may be larger than a `usize` can count.
    let picture_bytes = height.saturating_mul(stride);
    let band_rows = rows_in_a_band(picture_bytes, stride);

    let mut sections = Vec::new();
    sections.resize_with(height.div_ceil(band_rows), OnceLock::new);
    let next_band = AtomicUsize::new(0);
    // Each thread takes the next free band until none is left.
    run_on_threads(thread_count(picture_bytes), || {
        let mut deflater = Deflater::new(stride);
        let mut buffer = vec![0; band_rows.min(height) * stride];
        loop {
            let index = next_band.fetch_add(1, Ordering::Relaxed);
            let Some(section) = sections.get(index) else { break };
            let top = index * band_rows;
            let rows = band_rows.min(height - top);
            let band = &mut buffer[..rows * stride];
            for (y, row) in (top..).zip(band.chunks_exact_mut(stride)) {
                draw(y, &mut row[FILTER_BYTES..]);
            }
            section.get_or_init(|| deflater.section(band));
        }
    });
    sections.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// The zlib stream that a PNG file of these rows holds, made on one thread. It is here for the benchmark.
///
/// `rows` is one or more rows of `stride` bytes, each with its filter byte.
pub fn compress_rows(rows: &[u8], stride: usize) -> Vec<u8> {
    let band_bytes = rows_in_a_band(rows.len(), stride) * stride;
    let mut deflater = Deflater::new(stride);
    let sections = rows.chunks(band_bytes).map(|band| deflater.section(band)).collect();
    zlib_parts(sections).concat()
}

fn rows_in_a_band(picture_bytes: usize, stride: usize) -> usize {
    let band_bytes = if picture_bytes > BAND_BYTES { BAND_BYTES } else { SMALL_BAND_BYTES };
    band_bytes.div_ceil(stride)
}

/// How many threads share a picture, the calling one included. WebAssembly cannot start any.
fn thread_count(picture_bytes: usize) -> usize {
    let useful = picture_bytes.div_ceil(BAND_BYTES) / BANDS_A_THREAD;
    if useful <= 1 || cfg!(target_family = "wasm") {
        return 1;
    }
    let cores = thread::available_parallelism().map_or(1, usize::from);
    useful.min(cores)
}

/// Runs `work` on this thread and on `count - 1` others, and waits for them all.
fn run_on_threads(count: usize, work: impl Fn() + Sync) {
    if count == 1 {
        work();
        return;
    }
    thread::scope(|scope| {
        for _ in 1..count {
            // Where a thread cannot start, the others take its share.
            drop(thread::Builder::new().spawn_scoped(scope, &work));
        }
        work();
    });
}
