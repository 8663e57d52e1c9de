//! Writing tokens as a block with its own Huffman codes (RFC 1951, section 3.2.7).

use super::bits::{BitWriter, Word};
use super::huffman::{Code, LONGEST_WORD};
use super::token::{
    DISTANCE_SLOTS, DISTANCE_SYMBOLS, END_OF_BLOCK, HEADS, SYMBOLS, Tally, Token, extra_bits_of_distance, head_symbol,
};

/// Room for all of a block but its tokens: 316 code lengths of up to 7 bits, a few fields, and a spare word.
const FRAME_BYTES: usize = 320;

/// The starts of two kinds of block. Neither is the last of its stream.
const DYNAMIC_BLOCK: Word = Word { bits: 0b100, count: 3 };
const STORED_BLOCK: Word = Word { bits: 0b000, count: 3 };
/// The length of an empty stored block, and then its complement.
const EMPTY_STORED_LENGTH: [u8; 4] = [0, 0, 0xFF, 0xFF];

/// The header lists the length of every word, in a third code. That code has this many symbols.
const LENGTH_SYMBOLS: usize = 19;
const LONGEST_LENGTH_WORD: u8 = 7;
/// The order in which the header describes the third code.
const LENGTH_ORDER: [usize; LENGTH_SYMBOLS] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/// The block for `tokens`, which `tally` has counted, padded to a whole byte.
pub(super) fn write(tokens: &[Token], tally: &Tally) -> Vec<u8> {
    let codes = Codes::new(tally);
    let token_words = TokenWords::new(&codes);

    let token_bytes = (token_words.total_bits(tally) / 8) as usize;
    let mut bytes = vec![0; token_bytes + FRAME_BYTES];
    let mut writer = BitWriter::new(&mut bytes);
    codes.write_header(&mut writer);
    for &token in tokens {
        writer.push(token_words.word(token));
    }
    writer.push(codes.symbols.word(END_OF_BLOCK));

    // An empty stored block pads to a whole byte.
    writer.push(STORED_BLOCK);
    let length = writer.finish();
    bytes.truncate(length);
    bytes.extend(EMPTY_STORED_LENGTH);
    bytes
}

/// The two Huffman codes of a block.
struct Codes {
    /// For literals, lengths and the end of the block.
    symbols: Code<SYMBOLS>,
    distances: Code<DISTANCE_SYMBOLS>,
}

impl Codes {
    fn new(tally: &Tally) -> Self {
        let mut symbol_counts = [0; SYMBOLS];
        symbol_counts[END_OF_BLOCK] = 1;
        for (head, count) in tally.heads.iter().enumerate() {
            symbol_counts[head_symbol(head).number] += count;
        }
        let distance_counts = std::array::from_fn(|symbol| tally.distances[symbol]);
        Self { symbols: Code::new(&symbol_counts, LONGEST_WORD), distances: Code::new(&distance_counts, LONGEST_WORD) }
    }

    /// The length of each word of both codes, which is all that a decoder needs to rebuild them.
    fn lengths(&self) -> impl Iterator<Item = usize> {
        self.symbols.lengths().chain(self.distances.lengths()).map(usize::from)
    }

    fn write_header(&self, writer: &mut BitWriter) {
        let mut counts = [0; LENGTH_SYMBOLS];
        for length in self.lengths() {
            counts[length] += 1;
        }
        let length_code = Code::new(&counts, LONGEST_LENGTH_WORD);

        writer.push(DYNAMIC_BLOCK);
        // The size of each code, less the smallest size that it may have. The RFC calls these HLIT, HDIST and HCLEN.
        writer.push(Word { bits: SYMBOLS as u64 - 257, count: 5 });
        writer.push(Word { bits: DISTANCE_SYMBOLS as u64 - 1, count: 5 });
        writer.push(Word { bits: LENGTH_SYMBOLS as u64 - 4, count: 4 });
        for symbol in LENGTH_ORDER {
            let word_length = length_code.word(symbol).count;
            writer.push(Word { bits: u64::from(word_length), count: 3 });
        }
        for length in self.lengths() {
            writer.push(length_code.word(length));
        }
    }
}

/// Tables that give the bits of any token, under one block's codes.
struct TokenWords {
    /// Each head's word, with its extra bits.
    heads: [Word; HEADS],
    /// The slots past the last symbol are empty, so a literal writes no distance.
    distances: [DistanceWord; DISTANCE_SLOTS],
}

#[derive(Clone, Copy, Default)]
struct DistanceWord {
    word: Word,
    /// The number of extra bits that follow the word.
    extra_count: u32,
}

impl TokenWords {
    fn new(codes: &Codes) -> Self {
        let heads = std::array::from_fn(|head| {
            let symbol = head_symbol(head);
            codes.symbols.word(symbol.number).followed_by(symbol.extra)
        });
        let mut distances = [DistanceWord::default(); DISTANCE_SLOTS];
        for (symbol, slot) in distances[..DISTANCE_SYMBOLS].iter_mut().enumerate() {
            *slot = DistanceWord { word: codes.distances.word(symbol), extra_count: extra_bits_of_distance(symbol) };
        }
        Self { heads, distances }
    }

    /// The size of all the counted tokens.
    fn total_bits(&self, tally: &Tally) -> u64 {
        let mut total = 0;
        for (word, &uses) in self.heads.iter().zip(&tally.heads) {
            total += u64::from(word.count) * u64::from(uses);
        }
        for (distance, &uses) in self.distances.iter().zip(&tally.distances) {
            total += u64::from(distance.word.count + distance.extra_count) * u64::from(uses);
        }
        total
    }

    #[inline]
    fn word(&self, token: Token) -> Word {
        let distance = self.distances[token.distance_symbol()];
        let extra = Word { bits: token.distance_extra(), count: distance.extra_count };
        self.heads[token.head()].followed_by(distance.word).followed_by(extra)
    }
}
