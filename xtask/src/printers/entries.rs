//! What the two sources say about a printer.
//!
//! "The database" is escpos-printer-db, and "the encoder" is receipt-printer-encoder.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

/// What the two sources say of one model.
#[derive(Clone, Copy)]
pub(super) struct Entries<'a> {
    pub(super) database: Option<&'a DatabaseEntry>,
    pub(super) encoder: Option<&'a EncoderEntry>,
}

impl Entries<'_> {
    /// Whether the database says in so many words that the model lacks a feature.
    pub(super) fn denies(self, feature: &str) -> bool {
        self.database.is_some_and(|entry| entry.features.get(feature) == Some(&false))
    }

    /// A number from the database's `media`, by a JSON pointer such as `/width/mm`.
    pub(super) fn media_figure(self, pointer: &str) -> Option<f64> {
        self.database?.media.pointer(pointer)?.as_f64()
    }

    // A model has each of the following unless a source says that it does not.

    pub(super) fn has_qr(self) -> bool {
        !self.denies("qrCode") && self.encoder.is_none_or(|encoder| encoder.qrcode.supported)
    }

    pub(super) fn has_pdf417(self) -> bool {
        !self.denies("pdf417Code") && self.encoder.is_none_or(|encoder| encoder.pdf417.supported)
    }

    pub(super) fn has_databar(self) -> bool {
        let Some(encoder) = self.encoder else { return true };
        encoder.barcodes.symbologies.iter().any(|name| name.contains("databar"))
    }

    pub(super) fn has_cutter(self) -> bool {
        let database_denies = self.denies("paperFullCut") && self.denies("paperPartCut");
        !database_denies && self.encoder.is_none_or(|encoder| encoder.cutter.is_some())
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct DatabaseEntry {
    /// Any figure in it may be missing, or be the word "Unknown".
    pub(super) media: Value,
    pub(super) fonts: BTreeMap<u8, Font>,
    pub(super) features: BTreeMap<String, bool>,
    pub(super) code_pages: BTreeMap<u8, String>,
}

#[derive(Deserialize)]
pub(super) struct Font {
    pub(super) columns: i64,
    /// Only the encoder gives it.
    pub(super) size: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Encoder {
    pub(super) printers: BTreeMap<String, EncoderEntry>,
    /// Each numbering lists its pages from number 0, with gaps.
    pub(super) code_pages: BTreeMap<String, Vec<Option<String>>>,
}

#[derive(Deserialize)]
pub(super) struct EncoderEntry {
    pub(super) language: String,
    pub(super) media: Media,
    /// The name of its numbering in `Encoder::code_pages`.
    pub(super) codepages: String,
    pub(super) fonts: BTreeMap<char, Font>,
    pub(super) barcodes: BarCodes,
    pub(super) qrcode: Qr,
    pub(super) pdf417: Pdf417,
    pub(super) cutter: Option<Cutter>,
}

#[derive(Deserialize)]
pub(super) struct Media {
    pub(super) dpi: i64,
    /// Of the paper, in mm.
    pub(super) width: Option<i64>,
}

#[derive(Deserialize)]
pub(super) struct BarCodes {
    pub(super) symbologies: Vec<String>,
}

#[derive(Deserialize)]
pub(super) struct Qr {
    pub(super) supported: bool,
    pub(super) models: Vec<String>,
}

#[derive(Deserialize)]
pub(super) struct Pdf417 {
    pub(super) supported: bool,
    /// Present if `GS k 75` prints it instead.
    pub(super) fallback: Option<Value>,
}

#[derive(Deserialize)]
pub(super) struct Cutter {
    /// Lines to feed before a cut.
    pub(super) feed: i64,
}
