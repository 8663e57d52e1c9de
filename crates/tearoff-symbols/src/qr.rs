//! QR Code in Models 1 and 2, and Micro QR.
//!
//! The data is split into `segments`, which decide the `version`. They become a `message` of data and check words,
//! which is drawn into the `layout` under the best mask.

mod grid;
mod layout;
mod masking;
mod message;
mod mode;
mod penalty;
mod placement;
mod segments;
mod version;

use self::layout::Layout;
use self::segments::Segments;
use self::version::Version;
use crate::{Error, Format, QrLevel, QrModel, Symbol};

/// All digits, in version 40 at level L.
const MOST_BYTES: usize = 7089;

impl QrModel {
    fn format(self) -> Format {
        match self {
            Self::One => Format::QrModel1,
            Self::Two => Format::Qr,
            Self::Micro => Format::MicroQr,
        }
    }

    fn last_version(self) -> usize {
        match self {
            Self::One => 14,
            Self::Two => 40,
            Self::Micro => 4,
        }
    }

    fn help_when_too_long(self) -> &'static str {
        match self {
            Self::One => "shorten the data, lower the error correction level, or use Model 2",
            Self::Two => "shorten the data or lower the error correction level",
            Self::Micro => "it holds at most 35 digits or 15 bytes; use Model 2 for more",
        }
    }
}

pub(crate) fn encode(
    data: &[u8],
    model: QrModel,
    level: QrLevel,
    least_version: u8,
    module: i32,
) -> Result<Symbol, Error> {
    let format = model.format();
    let first = usize::from(least_version).max(1);
    let last = model.last_version();
    if data.is_empty() {
        return Err(Error::empty(format));
    }
    if first > last {
        let help = format!("choose a version up to {last}, or 0 for automatic");
        return Err(Error::new(format, format!("has no version {first}"), help));
    }
    if model == QrModel::Micro && level == QrLevel::H {
        return Err(Error::new(format, "has no error correction level H", "choose level L, M or Q, or use Model 2"));
    }
    let versions = (first..=last).filter_map(|number| Version::new(model, number, level));
    let Some(Fit { version, segments }) = first_fit(versions, data) else {
        return Err(Error::too_long(format, data, &format!("at level {level:?}"), model.help_when_too_long()));
    };
    let mut layout = Layout::new(&version);
    placement::place(&mut layout, &message::message(&version, &segments));
    let modules = masking::best_masked(&layout, version.level_indicator);
    Symbol::of_modules(format, modules.to_bitmap(), module, data.to_vec())
}

/// A version, and segments that fit in it.
struct Fit<'a> {
    version: Version,
    segments: Segments<'a>,
}

fn first_fit(versions: impl Iterator<Item = Version>, data: &[u8]) -> Option<Fit<'_>> {
    if data.len() > MOST_BYTES {
        return None;
    }
    // No character takes less than a digit's third of ten bits.
    let least_bits = data.len() * 10 / 3;
    // Many versions in a row have the same headers, and so the same segments.
    let mut last_tried: Option<Segments> = None;
    for version in versions {
        if least_bits > version.data_bits {
            continue;
        }
        let headers = version.headers();
        let segments = match last_tried.take() {
            Some(segments) if segments.headers == headers => Some(segments),
            _ => Segments::shortest(data, headers),
        };
        let Some(segments) = segments else { continue };
        if version.leading_zeros() + segments.bits <= version.data_bits {
            return Some(Fit { version, segments });
        }
        last_tried = Some(segments);
    }
    None
}
