//! The sizes of QR Code, and what each of them holds.

use rxing::qrcode::common::{ErrorCorrectionLevel, MODEL1_VERSIONS, VERSIONS};

use super::segments::Headers;
use crate::{QrLevel, QrModel};

struct MicroSize {
    number: usize,
    level: QrLevel,
    data_bits: usize,
    check_words: usize,
}

/// In the order of Micro QR's symbol numbers. M1 only detects errors, and counts as level L.
const MICRO_SIZES: [MicroSize; 8] = [
    MicroSize { number: 1, level: QrLevel::L, data_bits: 20, check_words: 2 },
    MicroSize { number: 2, level: QrLevel::L, data_bits: 40, check_words: 5 },
    MicroSize { number: 2, level: QrLevel::M, data_bits: 32, check_words: 6 },
    MicroSize { number: 3, level: QrLevel::L, data_bits: 84, check_words: 6 },
    MicroSize { number: 3, level: QrLevel::M, data_bits: 68, check_words: 8 },
    MicroSize { number: 4, level: QrLevel::L, data_bits: 128, check_words: 8 },
    MicroSize { number: 4, level: QrLevel::M, data_bits: 112, check_words: 10 },
    MicroSize { number: 4, level: QrLevel::Q, data_bits: 80, check_words: 14 },
];

/// One size of one model at one level.
pub(super) struct Version {
    pub(super) model: QrModel,
    pub(super) number: usize,
    /// The level, or Micro QR's symbol number, as the format information gives it.
    pub(super) level_indicator: usize,
    pub(super) data_bits: usize,
    pub(super) blocks: usize,
    pub(super) check_words_per_block: usize,
}

impl Version {
    /// `None` if the model lacks this size at this level.
    pub(super) fn new(model: QrModel, number: usize, level: QrLevel) -> Option<Self> {
        let table = match model {
            QrModel::One => &MODEL1_VERSIONS,
            QrModel::Two => &VERSIONS,
            QrModel::Micro => return Self::micro(number, level),
        };
        let blocks = table.get(number - 1)?.getECBlocksForLevel(level.for_rxing());
        let mut data_words = 0;
        for group in blocks.getECBlocks() {
            data_words += group.getCount() * group.getDataCodewords();
        }
        Some(Self {
            model,
            number,
            level_indicator: level.indicator(),
            data_bits: data_words as usize * 8,
            blocks: blocks.getNumBlocks() as usize,
            check_words_per_block: blocks.getECCodewordsPerBlock() as usize,
        })
    }

    fn micro(number: usize, level: QrLevel) -> Option<Self> {
        let symbol_number = MICRO_SIZES.iter().position(|size| size.number == number && size.level == level)?;
        let size = &MICRO_SIZES[symbol_number];
        Some(Self {
            model: QrModel::Micro,
            number,
            level_indicator: symbol_number,
            data_bits: size.data_bits,
            blocks: 1,
            check_words_per_block: size.check_words,
        })
    }

    /// The modules across, and down.
    pub(super) fn side(&self) -> usize {
        if self.model == QrModel::Micro { 9 + 2 * self.number } else { 17 + 4 * self.number }
    }

    /// Model 1 opens with four zeros, where its corner pattern lies.
    pub(super) fn leading_zeros(&self) -> usize {
        if self.model == QrModel::One { 4 } else { 0 }
    }

    /// The zeros that mark the end of the data.
    pub(super) fn terminator_bits(&self) -> usize {
        if self.model == QrModel::Micro { 2 * self.number + 1 } else { 4 }
    }

    pub(super) fn headers(&self) -> Headers {
        match (self.model, self.number) {
            (QrModel::Micro, 1) => Headers { mode_bits: 0, count_bits: [3, 0, 0, 0] },
            (QrModel::Micro, 2) => Headers { mode_bits: 1, count_bits: [4, 3, 0, 0] },
            (QrModel::Micro, 3) => Headers { mode_bits: 2, count_bits: [5, 4, 4, 3] },
            (QrModel::Micro, _) => Headers { mode_bits: 3, count_bits: [6, 5, 5, 4] },
            (_, ..=9) => Headers { mode_bits: 4, count_bits: [10, 9, 8, 8] },
            (_, 10..=26) => Headers { mode_bits: 4, count_bits: [12, 11, 16, 10] },
            _ => Headers { mode_bits: 4, count_bits: [14, 13, 16, 12] },
        }
    }
}

impl QrLevel {
    fn for_rxing(self) -> ErrorCorrectionLevel {
        match self {
            Self::L => ErrorCorrectionLevel::L,
            Self::M => ErrorCorrectionLevel::M,
            Self::Q => ErrorCorrectionLevel::Q,
            Self::H => ErrorCorrectionLevel::H,
        }
    }

    fn indicator(self) -> usize {
        match self {
            Self::L => 0b01,
            Self::M => 0b00,
            Self::Q => 0b11,
            Self::H => 0b10,
        }
    }
}
