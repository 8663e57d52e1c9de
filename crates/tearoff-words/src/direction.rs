//! Tells Hebrew and Arabic in reading order from text that has been reversed for a printer.

use crate::Bits;
use crate::cell::{Cell, Script};
use crate::cost::script_of;
use crate::language::{LANGUAGES, Language, Order};

/// Reading order must be this much likelier than the reverse.
const MARGIN: Bits = 9.0;

/// Letters that only end a word: the five of Hebrew, and the Arabic teh marbuta and alef maksura.
const FINAL_LETTERS: &str = "\u{5DA}\u{5DD}\u{5DF}\u{5E3}\u{5E5}\u{629}\u{649}";
/// The Arabic "the", which starts a word.
const ARTICLE: [char; 2] = ['\u{627}', '\u{644}'];
/// Two endings of Hebrew nouns. Short words often start with the same letters, so only long ones count.
const ENDINGS: [[char; 2]; 2] = [['\u{5D9}', '\u{5EA}'], ['\u{5D5}', '\u{5EA}']];
const LONG_WORD: usize = 7;
/// Hebrew words of receipts, such as "thank you" and "change". Many end in the letter that also starts a word as "the".
const RECEIPT_WORDS: &str = "תודה רבה להתראות קבלה חשבונית עודף מחיר כמות הנחה אשראי תאריך שעה קופה הזמנה קפה שקל";
/// What it proves to find one of these in its place.
const CLUE: Bits = 9.0;

/// Whether the Hebrew or Arabic words of a text clearly start with their first letters, and so print backwards.
pub fn is_in_reading_order(text: &str) -> bool {
    let cells: Vec<Cell> = text.chars().map(Cell::new).collect();
    [Script::Hebrew, Script::Arabic].into_iter().any(|script| {
        let runs = cells.chunk_by(|&first, &second| script_of(first) == script_of(second));
        let words: Vec<&[Cell]> = runs.filter(|run| script_of(run[0]) == Some(script)).collect();
        let mut margin = cost(&words, script, Order::Reversed) - cost(&words, script, Order::Reading);
        for word in words {
            let mut letters: Vec<char> = word.iter().filter(|cell| cell.is_letter()).map(|cell| cell.folded).collect();
            margin += clues(&letters);
            letters.reverse();
            margin -= clues(&letters);
        }
        margin >= MARGIN
    })
}

/// The cost in the likeliest language of a script.
fn cost(words: &[&[Cell]], script: Script, order: Order) -> Bits {
    let languages = LANGUAGES.iter().filter(|language| language.script == script && language.order == order);
    let total = |language: &Language| words.iter().map(|word| language.cost(word)).sum();
    languages.map(total).fold(Bits::INFINITY, Bits::min)
}

/// The evidence that a word is in reading order.
fn clues(letters: &[char]) -> Bits {
    let mut bits = 0.0;
    if letters.last().is_some_and(|&last| FINAL_LETTERS.contains(last)) {
        bits += CLUE;
    }
    if letters.strip_prefix(&ARTICLE).is_some_and(|rest| rest.len() > ARTICLE.len()) {
        bits += CLUE;
    }
    if RECEIPT_WORDS.split(' ').any(|word| word.chars().eq(letters.iter().copied())) {
        bits += 2.0 * CLUE;
    }
    if letters.len() >= LONG_WORD && ENDINGS.iter().any(|ending| letters.ends_with(ending)) {
        bits += CLUE;
    }
    bits
}
