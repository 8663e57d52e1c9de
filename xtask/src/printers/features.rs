//! Features as commands and ranges. What either source denies is removed, and what neither mentions stays.

use tearoff_escpos::Syntax;

use super::draft::Draft;
use super::entries::Entries;

/// A feature of the database, and the commands that it stands for.
struct Feature {
    name: &'static str,
    commands: &'static [&'static str],
}

const FEATURES: [Feature; 4] = [
    Feature { name: "bitImageColumn", commands: &["ESC *"] },
    Feature { name: "bitImageRaster", commands: &["GS v 0"] },
    Feature { name: "graphics", commands: &["GS ( L", "GS 8 L", "GS D", "FS ( E"] },
    Feature { name: "pulseStandard", commands: &["ESC p"] },
];

/// The commands that print two-dimensional symbols.
const SYMBOL_COMMANDS: [&str; 4] = ["GS ( k", "ESC Z", "GS Z", "US Q"];

pub(super) fn derive(draft: &mut Draft, entries: Entries) {
    for feature in FEATURES {
        if entries.denies(feature.name) {
            draft.remove_commands(feature.commands);
        }
    }
    if entries.denies("highDensity") {
        draft.put("ranges", "ESC * m", "0-1");
    }
    if entries.has_qr() || entries.has_pdf417() {
        remove_lacking_symbols(draft, entries);
        limit_qr_models(draft, entries);
    } else {
        draft.remove_commands(&SYMBOL_COMMANDS);
    }
}

fn remove_lacking_symbols(draft: &mut Draft, entries: Entries) {
    let symbol_command = Syntax::all().iter().find(|syntax| syntax.name == "GS ( k").expect("the table has GS ( k");
    for function in symbol_command.functions {
        if let Some(number) = function.number
            && !has_symbol_function(entries, number)
        {
            draft.remove_command(&format!("GS ( k {number}"));
        }
    }
}

/// The hundreds of the number of a `GS ( k` function tell its symbol.
fn has_symbol_function(entries: Entries, number: u16) -> bool {
    const PDF417: u16 = 0;
    const QR: u16 = 1;
    const DATABAR: u16 = 3;
    /// Composite symbols are built on DataBar.
    const COMPOSITE: u16 = 4;

    match number / 100 {
        PDF417 => entries.has_pdf417(),
        QR => entries.has_qr(),
        DATABAR | COMPOSITE => entries.has_databar(),
        _ => true,
    }
}

/// Function 165 selects the model of QR code, and its `n` is 50 for Model 2.
fn limit_qr_models(draft: &mut Draft, entries: Entries) {
    let Some(encoder) = entries.encoder else { return };
    if encoder.qrcode.models.is_empty() {
        draft.remove_command("GS ( k 165");
    } else if encoder.qrcode.models == ["2"] {
        draft.put("ranges", "GS ( k 165 n", "50");
    }
}
