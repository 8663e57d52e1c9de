//! From segments to the bits of a symbol: padding, blocks and check words.

use super::segments::Segments;
use super::version::Version;
use crate::QrModel;
use crate::bits::Bits;
use crate::reed_solomon::{Encoder, Field};

static FIELD: Field = Field::new(0x11D, 0);
/// These take turns to fill the unused data words.
const PADS: [u64; 2] = [0xEC, 0x11];

/// Data and check words in the order of their placement.
pub(super) fn message(version: &Version, segments: &Segments) -> Bits {
    let data_blocks = split(&data_words(version, segments), version.blocks);
    let encoder = Encoder::new(&FIELD, version.check_words_per_block);
    let check_blocks: Vec<Vec<u8>> = data_blocks.iter().map(|block| encoder.check_words(block)).collect();

    let mut bits = Bits::default();
    for word in joined(&data_blocks, version.model) {
        // The last data word of M1 and M3 has only its upper half.
        let size = (version.data_bits - bits.len()).min(8);
        bits.push(u64::from(word) >> (8 - size), size);
    }
    for word in joined(&check_blocks, version.model) {
        bits.push(word.into(), 8);
    }
    bits
}

/// The data, terminated and padded to the capacity.
fn data_words(version: &Version, segments: &Segments) -> Vec<u8> {
    let mut bits = Bits::default();
    bits.push(0, version.leading_zeros());
    segments.write(&mut bits);

    // Zeros make the terminator and complete its byte, as far as there is room.
    let terminated = bits.len() + version.terminator_bits();
    let end_of_zeros = terminated.next_multiple_of(8).min(version.data_bits);
    bits.push(0, end_of_zeros - bits.len());

    let pad_count = (version.data_bits - bits.len()) / 8;
    for at in 0..pad_count {
        bits.push(PADS[at % 2], 8);
    }
    // M1 and M3 may have half a word left.
    bits.push(0, version.data_bits - bits.len());
    bits.bytes().to_vec()
}

/// Splits `words` into `count` blocks. If they do not divide evenly, the last blocks are one word longer.
fn split(words: &[u8], count: usize) -> Vec<Vec<u8>> {
    let short_length = words.len() / count;
    let short_blocks = count - words.len() % count;
    let mut blocks = Vec::with_capacity(count);
    let mut rest = words;
    for block in 0..count {
        let length = if block < short_blocks { short_length } else { short_length + 1 };
        blocks.push(rest[..length].to_vec());
        rest = &rest[length..];
    }
    blocks
}

/// Model 2 takes one word from each block in turn. The other models keep their blocks whole.
fn joined(blocks: &[Vec<u8>], model: QrModel) -> Vec<u8> {
    if model != QrModel::Two {
        return blocks.concat();
    }
    let longest = blocks.last().map_or(0, Vec::len);
    let mut words = Vec::with_capacity(longest * blocks.len());
    for at in 0..longest {
        for block in blocks {
            if let Some(&word) = block.get(at) {
                words.push(word);
            }
        }
    }
    words
}
