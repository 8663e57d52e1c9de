//! The zlib stream around the compressed sections (RFC 1950).

/// Deflate with a window of 32 KiB, at the fastest level.
const HEADER: [u8; 2] = [0x78, 0x01];
/// No section knows that it is the last, so this ends the stream.
const EMPTY_FINAL_BLOCK: [u8; 2] = [0x03, 0x00];
const ADLER_MODULUS: u64 = 65521;

/// Compressed data that refers to nothing before it and ends on a byte, so that sections can be made in parallel.
pub(crate) struct Section {
    compressed: Vec<u8>,
    source_length: usize,
    /// The Adler-32 checksum of the source.
    checksum: u32,
}

impl Section {
    pub(super) fn new(compressed: Vec<u8>, source: &[u8]) -> Self {
        Self { compressed, source_length: source.len(), checksum: simd_adler32::adler32(&source) }
    }
}

/// The parts of the zlib stream that holds `sections`, which are at least one.
pub(crate) fn zlib_parts(sections: Vec<Section>) -> Vec<Vec<u8>> {
    let checksum = combined_checksum(&sections);
    let mut parts: Vec<_> = sections.into_iter().map(|section| section.compressed).collect();
    parts[0].splice(..0, HEADER);
    let last = parts.last_mut().expect("there is at least one section");
    last.extend(EMPTY_FINAL_BLOCK);
    last.extend(checksum.to_be_bytes());
    parts
}

/// The Adler-32 checksum of all the sources in a row.
///
/// Its low half is 1 plus the sum of the bytes. Its high half is the sum of the low half's values after each byte.
fn combined_checksum(sections: &[Section]) -> u32 {
    let mut low = 1;
    let mut high = 0;
    for section in sections {
        let section_low = u64::from(section.checksum & 0xFFFF);
        let section_high = u64::from(section.checksum >> 16);
        // The section's sums started from 1, where the stream's was at `low`.
        let head_start = low + ADLER_MODULUS - 1;
        high = (high + section_high + head_start * section.source_length as u64) % ADLER_MODULUS;
        low = (head_start + section_low) % ADLER_MODULUS;
    }
    ((high << 16) | low) as u32
}
