//! Which characters the faces hold, and how each kind is treated.

use std::collections::BTreeSet;

use tearoff_glyphs::{CodePage, InternationalSet, is_wide};
use unicode_general_category::{GeneralCategory as Category, get_general_category};

/// Every character that a single byte can print.
pub(super) fn single_byte() -> BTreeSet<char> {
    let mut characters = BTreeSet::new();
    for page in CodePage::all() {
        for byte in 0x80..=0xff {
            if let Some(c) = page.character(byte) {
                characters.insert(c);
            }
        }
    }
    for set in (0..=u8::MAX).filter_map(InternationalSet::numbered) {
        for byte in b' '..=b'~' {
            characters.insert(set.character(byte));
        }
    }
    characters
}

/// The printable characters of the Basic Multilingual Plane.
pub(super) fn printable() -> impl Iterator<Item = char> {
    ('\0'..='\u{ffff}').filter(|&c| is_printable(c))
}

fn is_printable(c: char) -> bool {
    !matches!(get_general_category(c), Category::Control | Category::PrivateUse | Category::Unassigned)
}

/// What the narrow faces add for UTF-8 mode.
pub(super) fn is_narrow_extra(c: char) -> bool {
    let wanted = matches!(c,
        '\0'..='\u{6ff}' // Latin, Greek, Cyrillic, Armenian, Hebrew and Arabic
        | '\u{e00}'..='\u{eff}' // Thai and Lao
        | '\u{10a0}'..='\u{10ff}' // Georgian
        | '\u{1e00}'..='\u{27ff}' // more Latin and Greek, punctuation, currency, arrows, mathematics and shapes
        | '\u{2b00}'..='\u{2b2f}' // more arrows and shapes
        | '\u{fb00}'..='\u{fbff}' | '\u{fe70}'..='\u{fefc}' // presentation forms
        | '\u{ff61}'..='\u{fffd}' // halfwidth forms
    );
    wanted && !is_wide(c)
}

/// Whether `c` prints as an empty cell.
pub(super) fn is_blank(c: char) -> bool {
    const SOFT_HYPHEN: char = '\u{ad}';
    match get_general_category(c) {
        // A printer knows nothing of line breaking, and prints the soft hyphen as a hyphen.
        Category::Format => c != SOFT_HYPHEN,
        Category::SpaceSeparator | Category::LineSeparator | Category::ParagraphSeparator => true,
        // Fillers, variation selectors and the blank Braille pattern.
        _ => matches!(c, '\u{34f}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}' | '\u{180b}'..='\u{180f}'
            | '\u{2800}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{ffa0}'),
    }
}

/// Whether `c` must match the letters beside it in size, as digits and currency signs must too.
pub(super) fn is_letter(c: char) -> bool {
    use Category::{CurrencySymbol, DecimalNumber, LowercaseLetter, OtherLetter, TitlecaseLetter, UppercaseLetter};
    matches!(
        get_general_category(c),
        UppercaseLetter | LowercaseLetter | TitlecaseLetter | OtherLetter | DecimalNumber | CurrencySymbol
    )
}

/// Whether `c` is an arrow, a shape or a picture, which keeps its proportions where letters are stretched.
pub(super) fn is_pictorial(c: char) -> bool {
    matches!(c, '\u{2190}'..='\u{21ff}' | '\u{2300}'..='\u{2bff}')
}

/// Whether `c` is an Arabic form that touches the cells beside it.
pub(super) fn joins_across(c: char) -> bool {
    matches!(c, '\u{640}' | '\u{fb50}'..='\u{fbff}' | '\u{fe70}'..='\u{fefc}')
}

/// Whether `c` is a piece of a tall integral or bracket.
pub(super) fn joins_down(c: char) -> bool {
    matches!(c, '⌠' | '⌡' | '\u{239b}'..='\u{23ae}')
}
