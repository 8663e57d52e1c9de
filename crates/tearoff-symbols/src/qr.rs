//! QR Code in Models 1 and 2, and Micro QR: from data to codewords.

mod grid;
mod layout;
mod segments;

use rxing::qrcode::common::{ErrorCorrectionLevel, MODEL1_VERSIONS, VERSIONS};

use self::segments::{Headers, Segments};
use crate::bits::Bits;
use crate::reed_solomon::Field;
use crate::{Error, Format, QrLevel, QrModel, Symbol};

static FIELD: Field = Field::new(0x11D, 0);
/// All digits, in version 40 at level L.
const MOST_BYTES: usize = 7089;
/// Micro QR's version, level, data bits and check words, in the order of its symbol numbers.
/// M1 only detects errors, and counts as level L.
const MICRO: [(usize, QrLevel, usize, usize); 8] = [
    (1, QrLevel::L, 20, 2),
    (2, QrLevel::L, 40, 5),
    (2, QrLevel::M, 32, 6),
    (3, QrLevel::L, 84, 6),
    (3, QrLevel::M, 68, 8),
    (4, QrLevel::L, 128, 8),
    (4, QrLevel::M, 112, 10),
    (4, QrLevel::Q, 80, 14),
];

/// One size of one model at one level.
struct Version {
    model: QrModel,
    number: usize,
    /// The level, or Micro QR's symbol number, as the format information gives it.
    indicator: usize,
    data_bits: usize,
    blocks: usize,
    check_words: usize,
}

impl Version {
    fn new(model: QrModel, number: usize, level: QrLevel) -> Option<Self> {
        let table = match model {
            QrModel::One => &MODEL1_VERSIONS,
            QrModel::Two => &VERSIONS,
            QrModel::Micro => {
                let indicator = MICRO.iter().position(|micro| (micro.0, micro.1) == (number, level))?;
                let (.., data_bits, check_words) = MICRO[indicator];
                return Some(Self { model, number, indicator, data_bits, blocks: 1, check_words });
            }
        };
        let (level, indicator) = match level {
            QrLevel::L => (ErrorCorrectionLevel::L, 1),
            QrLevel::M => (ErrorCorrectionLevel::M, 0),
            QrLevel::Q => (ErrorCorrectionLevel::Q, 3),
            QrLevel::H => (ErrorCorrectionLevel::H, 2),
        };
        let blocks = table.get(number - 1)?.getECBlocksForLevel(level);
        let data_words: u32 = blocks.getECBlocks().iter().map(|kind| kind.getCount() * kind.getDataCodewords()).sum();
        Some(Self {
            model,
            number,
            indicator,
            data_bits: data_words as usize * 8,
            blocks: blocks.getNumBlocks() as usize,
            check_words: blocks.getECCodewordsPerBlock() as usize,
        })
    }

    /// Model 1 opens with four zeros, where its corner pattern lies.
    fn lead(&self) -> usize {
        if self.model == QrModel::One { 4 } else { 0 }
    }

    fn headers(&self) -> Headers {
        let (mode_bits, count_bits) = match (self.model, self.number) {
            (QrModel::Micro, 1) => (0, [3, 0, 0, 0]),
            (QrModel::Micro, 2) => (1, [4, 3, 0, 0]),
            (QrModel::Micro, 3) => (2, [5, 4, 4, 3]),
            (QrModel::Micro, _) => (3, [6, 5, 5, 4]),
            (_, ..=9) => (4, [10, 9, 8, 8]),
            (_, 10..=26) => (4, [12, 11, 16, 10]),
            _ => (4, [14, 13, 16, 12]),
        };
        Headers { mode_bits, count_bits }
    }

    /// The data, terminated and padded to the capacity.
    fn data_words(&self, segments: &Segments) -> Bits {
        let mut bits = Bits::default();
        bits.push(0, self.lead());
        segments.write(&mut bits);
        let terminator = if self.model == QrModel::Micro { 2 * self.number + 1 } else { 4 };
        bits.push(0, (bits.len() + terminator).next_multiple_of(8).min(self.data_bits) - bits.len());
        for pad in [0xEC, 0x11].into_iter().cycle().take((self.data_bits - bits.len()) / 8) {
            bits.push(pad, 8);
        }
        bits
    }

    /// Data and check words in the order of their placement. Only Model 2 interleaves its blocks.
    fn message(&self, data: &[u8]) -> Bits {
        let mut words = data.to_vec();
        words.resize(self.data_bits.div_ceil(8), 0);
        let (short, longer) = (words.len() / self.blocks, words.len() % self.blocks);
        let start = |block: usize| block * short + block.saturating_sub(self.blocks - longer);
        let blocks: Vec<&[u8]> = (0..self.blocks).map(|block| &words[start(block)..start(block + 1)]).collect();
        let checks: Vec<Vec<u8>> = blocks.iter().copied().map(FIELD.checker(self.check_words)).collect();
        let checks: Vec<&[u8]> = checks.iter().map(Vec::as_slice).collect();
        let ordered = |blocks: &[&[u8]], longest: usize| match self.model {
            QrModel::Two => (0..longest).flat_map(|at| blocks.iter().filter_map(move |b| b.get(at))).copied().collect(),
            _ => blocks.concat(),
        };
        let mut bits = Bits::default();
        for word in ordered(&blocks, short + 1) {
            // The last data word of M1 and M3 has only its upper half.
            let size = (self.data_bits - bits.len()).min(8);
            bits.push(usize::from(word) >> (8 - size), size);
        }
        for word in ordered(&checks, self.check_words) {
            bits.push(word.into(), 8);
        }
        bits
    }
}

pub(crate) fn encode(data: &[u8], model: QrModel, level: QrLevel, least: u8, module: i32) -> Result<Symbol, Error> {
    let (format, last, help) = match model {
        QrModel::One => (Format::QrModel1, 14, "shorten the data, lower the error correction level, or use Model 2"),
        QrModel::Two => (Format::Qr, 40, "shorten the data or lower the error correction level"),
        QrModel::Micro => (Format::MicroQr, 4, "it holds at most 35 digits or 15 bytes; use Model 2 for more"),
    };
    if data.is_empty() {
        return Err(Error::empty(format));
    }
    if usize::from(least) > last {
        let help = format!("choose a version up to {last}, or 0 for automatic");
        return Err(Error::new(format, format!("has no version {least}"), help));
    }
    if (model, level) == (QrModel::Micro, QrLevel::H) {
        return Err(Error::new(format, "has no error correction level H", "choose level L, M or Q, or use Model 2"));
    }
    let versions = (least.max(1).into()..=last).filter_map(|number| Version::new(model, number, level));
    let (version, segments) =
        smallest(versions, data).ok_or_else(|| Error::too_long(format, data, &format!("at level {level:?}"), help))?;
    let message = version.message(version.data_words(&segments).bytes());
    Symbol::of_modules(format, layout::draw(&version, &message), module, data.to_vec())
}

fn smallest(versions: impl Iterator<Item = Version>, data: &[u8]) -> Option<(Version, Segments<'_>)> {
    let mut known: Option<Segments> = None;
    // No character takes less than a digit's third of ten bits.
    for version in versions.filter(|version| data.len() <= MOST_BYTES && data.len() * 10 / 3 <= version.data_bits) {
        let headers = version.headers();
        known = known.filter(|segments| segments.headers == headers).or_else(|| Segments::shortest(data, headers));
        if let Some(segments) = known.take_if(|segments| version.lead() + segments.bits <= version.data_bits) {
            return Some((version, segments));
        }
    }
    None
}
