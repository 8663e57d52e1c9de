//! The bar codes that a model prints, as the values of `m` that its `GS k` accepts.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use anyhow::Result;
use toml::Value;

use super::draft::Draft;
use super::entries::{EncoderEntry, Entries};
use super::number_list;

/// What a profile accepts if it sets no range.
const EVERY_KIND: &str = "0-6, 10, 32-34, 65-79, 97-99";
/// The kinds whose data ends with a NUL.
const FUNCTION_A: RangeInclusive<u8> = 0..=6;
/// The kinds whose data has a length before it. The first seven are those of function A.
const FUNCTION_B: RangeInclusive<u8> = 65..=79;
const CLONE_QR: [u8; 2] = [32, 97];
const CLONE_PDF417: [u8; 3] = [10, 34, 99];
/// Where some printers without `GS ( k` for PDF417 have it instead.
const FALLBACK_PDF417: u8 = 75;

/// The encoder's names for the kinds of function B, in order.
#[rustfmt::skip]
const SYMBOLOGIES: [&str; 15] = [
    "upca", "upce", "ean13", "ean8", "code39", "itf", "codabar", "code93", "code128", "gs1-128", "gs1-databar-omni",
    "gs1-databar-truncated", "gs1-databar-limited", "gs1-databar-expanded", "code128-auto",
];

pub(super) fn derive(draft: &mut Draft, entries: Entries) -> Result<()> {
    let family_range = draft.table["ranges"].get("GS k m").and_then(Value::as_str);
    let inherited = number_list::parse(family_range.unwrap_or(EVERY_KIND))?;

    let mut kinds = inherited.clone();
    if let Some(encoder) = entries.encoder {
        kinds.retain(|kind| !FUNCTION_A.contains(kind) && !FUNCTION_B.contains(kind));
        kinds.extend(listed_kinds(encoder));
        if encoder.pdf417.fallback.is_some() {
            kinds.insert(FALLBACK_PDF417);
            draft.put("quirks", "pdf417-at-75", true);
        }
    }
    kinds.retain(|&kind| is_allowed(kind, entries));

    if kinds.is_empty() {
        draft.remove_command("GS k");
    } else if kinds != inherited {
        draft.put("ranges", "GS k m", number_list::format(&kinds));
    }
    Ok(())
}

/// The kinds of both functions that the encoder lists.
fn listed_kinds(encoder: &EncoderEntry) -> BTreeSet<u8> {
    let mut kinds = BTreeSet::new();
    for (kind, name) in FUNCTION_B.zip(SYMBOLOGIES) {
        if !encoder.barcodes.symbologies.iter().any(|listed| listed == name) {
            continue;
        }
        kinds.insert(kind);
        let same_in_function_a = kind - FUNCTION_B.start();
        if FUNCTION_A.contains(&same_in_function_a) {
            kinds.insert(same_in_function_a);
        }
    }
    kinds
}

fn is_allowed(kind: u8, entries: Entries) -> bool {
    if FUNCTION_A.contains(&kind) {
        !entries.denies("barcodeA")
    } else if FUNCTION_B.contains(&kind) {
        !entries.denies("barcodeB")
    } else if CLONE_QR.contains(&kind) {
        entries.has_qr()
    } else if CLONE_PDF417.contains(&kind) {
        entries.has_pdf417()
    } else {
        // No source mentions the other two-dimensional kinds, so they go with these two.
        entries.has_qr() || entries.has_pdf417()
    }
}
