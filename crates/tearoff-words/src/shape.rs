//! The cost of what is odd in any language: signs inside words, broken frames, and changes of script or case.

use crate::Bits;
use crate::cell::{Case, Cell, Kind, Script, Sign};

// What a character costs by itself. Letters are charged for by their language.
const HOLE: Bits = 22.0;
const RARE_SIGN: Bits = 15.0;
const COMMON_SIGN: Bits = 9.0;
const JOINING_SIGN: Bits = 6.0;
const POINT: Bits = 7.0;
const NATIONAL_DIGIT: Bits = 5.0;
const DRAWING: Bits = 9.0;
/// A piece of a frame that continues the one before it.
const JOINED_DRAWING: Bits = 2.0;

// What is added for a character's neighbours.
const MISPLACED: Bits = 8.0;
/// A dash or an ellipsis that ends a word, as the Italian ù and à of cp850 do under cp1252.
const TRAILING_OFF: Bits = 4.0;
const SIGN_BESIDE_SIGN: Bits = 2.0;
const LETTER_BESIDE_DIGIT: Bits = 3.0;
const CHANGE_OF_SCRIPT: Bits = 12.0;
const BROKEN_CASE: Bits = 8.0;
/// A program that knows only ASCII leaves accented letters small among capitals, as in "CAFé".
const SMALL_AMONG_CAPITALS: Bits = 3.0;
/// A long row of one character, which may be a ruled line under another page.
const LONG_ROW: Bits = 24.0;

pub(crate) const UPRIGHTS: [char; 2] = ['│', '║'];
const SHADES: [char; 4] = ['░', '▒', '▓', '█'];
const RULES: [char; 2] = ['─', '═'];

/// The cost of a word's shape. The first cell and the last are its neighbours.
pub(crate) fn cost(cells: &[Cell]) -> Bits {
    let mut bits = 0.0;
    for at in 1..cells.len() {
        let first = cells[at - 1];
        let second = cells[at];
        bits += own_cost(first, second);
        if !is_ascii(first) || !is_ascii(second) {
            bits += pair_cost(first, second);
        }
    }
    for three in cells.windows(3) {
        bits += middle_cost(three[0], three[1], three[2]);
    }
    for four in cells.windows(4) {
        let is_repeated = four.iter().all(|cell| cell.character == four[0].character);
        if is_repeated && !is_ascii(four[0]) && !RULES.contains(&four[0].character) {
            bits += LONG_ROW;
        }
    }
    bits
}

fn is_ascii(cell: Cell) -> bool {
    cell.character.is_ascii() && cell.kind != Kind::Hole
}

fn own_cost(previous: Cell, cell: Cell) -> Bits {
    match cell.kind {
        Kind::Hole => HOLE,
        Kind::Digit if !is_ascii(cell) => NATIONAL_DIGIT,
        Kind::Gap | Kind::Digit | Kind::Letter(_) => 0.0,
        Kind::Point(_) => POINT,
        Kind::Drawing if is_joined(previous.character, cell.character) => JOINED_DRAWING,
        Kind::Drawing => DRAWING,
        Kind::Sign(Sign::Rare) => RARE_SIGN,
        Kind::Sign(Sign::Joining) => JOINING_SIGN,
        Kind::Sign(_) => COMMON_SIGN,
    }
}

fn pair_cost(first: Cell, second: Cell) -> Bits {
    match (first.kind, second.kind) {
        (Kind::Letter(one) | Kind::Point(one), Kind::Letter(other) | Kind::Point(other)) => {
            if one == other {
                case_cost(first, second)
            } else {
                script_cost(first, second)
            }
        }
        (Kind::Letter(_), Kind::Sign(Sign::Leading | Sign::Rare)) => MISPLACED,
        (Kind::Sign(Sign::Trailing | Sign::Rare), Kind::Letter(_)) => MISPLACED,
        (Kind::Letter(_), Kind::Drawing) if !UPRIGHTS.contains(&second.character) => MISPLACED,
        (Kind::Drawing, Kind::Letter(_)) if !UPRIGHTS.contains(&first.character) => MISPLACED,
        (Kind::Letter(Script::Latin), Kind::Digit) if !is_ascii(second) => CHANGE_OF_SCRIPT,
        (Kind::Digit, Kind::Letter(Script::Latin)) if !is_ascii(first) => CHANGE_OF_SCRIPT,
        (Kind::Letter(_), Kind::Digit) | (Kind::Digit, Kind::Letter(_)) => LETTER_BESIDE_DIGIT,
        (Kind::Sign(_), Kind::Sign(_) | Kind::Drawing) | (Kind::Drawing, Kind::Sign(_)) => SIGN_BESIDE_SIGN,
        _ => 0.0,
    }
}

fn script_cost(first: Cell, second: Cell) -> Bits {
    // cp866 lacks the Ukrainian і, so writers use the Latin one.
    let has_cyrillic = [first.kind, second.kind].contains(&Kind::Letter(Script::Cyrillic));
    let has_i = first.folded == 'i' || second.folded == 'i';
    if has_cyrillic && has_i { 0.0 } else { CHANGE_OF_SCRIPT }
}

fn case_cost(first: Cell, second: Cell) -> Bits {
    if first.case != Case::Lower || second.case != Case::Upper {
        0.0
    } else if is_ascii(second) {
        SMALL_AMONG_CAPITALS
    } else {
        BROKEN_CASE
    }
}

/// The cost of a character between two others.
fn middle_cost(before: Cell, cell: Cell, after: Cell) -> Bits {
    if before.is_letter() && after.kind == Kind::Gap && matches!(cell.character, '–' | '—' | '…' | '·') {
        return TRAILING_OFF;
    }
    if !before.is_letter() || !after.is_letter() {
        return 0.0;
    }
    let turns_small = before.case == Case::Upper && cell.case == Case::Upper && after.case == Case::Lower;
    match cell.kind {
        Kind::Sign(Sign::Quoting) => MISPLACED,
        Kind::Letter(_) if turns_small && is_ascii(before) && is_ascii(cell) => {
            if is_ascii(after) {
                0.0
            } else {
                SMALL_AMONG_CAPITALS
            }
        }
        Kind::Letter(_) if turns_small => BROKEN_CASE,
        _ => 0.0,
    }
}

/// Whether all that a word has above ASCII is common signs, each in a place where writers put it.
pub(crate) fn is_only_punctuated(cells: &[Cell]) -> bool {
    cells.windows(3).all(|three| {
        let &[before, cell, after] = three else { return false };
        let is_common_sign = matches!(cell.kind, Kind::Sign(sign) if sign != Sign::Rare);
        let placement = pair_cost(before, cell).max(pair_cost(cell, after)).max(middle_cost(before, cell, after));
        is_ascii(cell) || (is_common_sign && placement < MISPLACED)
    })
}

/// Whether a word lists characters in their order, as a test of "äöüÄÖÜß" does. A long list may start afresh.
/// Letters in both their cases, as in "ñÑ", are a list too.
pub(crate) fn is_list(cells: &[Cell]) -> bool {
    const SHORTEST_LIST: usize = 3;
    const CHARACTERS_A_RESTART: usize = 6;
    let inner = &cells[1..cells.len() - 1];
    let is_both_cases =
        |pair: &[Cell]| matches!(pair, [one, other] if one.folded == other.folded && one.case != other.case);
    if inner.chunks(2).all(is_both_cases) {
        return true;
    }
    let is_repeat = |at: usize| inner[..at].iter().any(|cell| cell.character == inner[at].character);
    if inner.len() < SHORTEST_LIST
        || inner.iter().any(|&cell| cell.character.is_ascii())
        || (0..inner.len()).any(is_repeat)
    {
        return false;
    }
    let restarts = inner.windows(2).filter(|pair| pair[0].character > pair[1].character).count();
    restarts <= inner.len() / CHARACTERS_A_RESTART
}

/// Whether all that a word has above ASCII is decoration: a frame whose lines meet, blocks, common signs,
/// or a row of any one sign.
pub(crate) fn is_decoration(cells: &[Cell]) -> bool {
    let inner = &cells[1..cells.len() - 1];
    if inner.iter().all(|cell| matches!(cell.kind, Kind::Sign(_)) && cell.character == inner[0].character) {
        return true;
    }
    if inner.len() > 1 && inner.iter().all(|cell| matches!(cell.kind, Kind::Sign(sign) if sign != Sign::Rare)) {
        return true;
    }
    let is_drawing = inner.iter().all(|&cell| is_ascii(cell) || cell.kind == Kind::Drawing);
    let has_rule = inner.windows(3).any(|three| three.iter().all(|cell| RULES.contains(&cell.character)));
    is_drawing && inner.windows(2).all(|pair| fits_in_frame(pair[0], pair[1], has_rule)) && !splits_word(inner)
}

/// A line that touches a letter must be long. A short one is how the Finnish "PÄÄ" prints under cp437.
fn fits_in_frame(first: Cell, second: Cell, has_rule: bool) -> bool {
    let borders_text = |Cell { character, .. }| {
        UPRIGHTS.contains(&character) || SHADES.contains(&character) || (has_rule && RULES.contains(&character))
    };
    match (first.kind, second.kind) {
        (Kind::Drawing, Kind::Drawing) => lines_meet(first.character, second.character),
        (Kind::Drawing, Kind::Letter(_)) => borders_text(first),
        (Kind::Letter(_), Kind::Drawing) => borders_text(second),
        _ => true,
    }
}

/// Whether the only drawing character is inside a word, as the Polish ł does under cp437 in "Bu│ka".
fn splits_word(cells: &[Cell]) -> bool {
    let is_inside =
        |three: &[Cell]| three[0].is_letter() && three[1].kind == Kind::Drawing && three[2].case == Case::Lower;
    cells.iter().filter(|cell| cell.kind == Kind::Drawing).count() == 1 && cells.windows(3).any(is_inside)
}

fn is_joined(first: char, second: char) -> bool {
    right_arm(first) != Arm::None && right_arm(first) == left_arm(second)
}

/// The line that a drawing character sends to one side.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arm {
    None,
    Single,
    Double,
}

fn left_arm(character: char) -> Arm {
    match character {
        '─' | '┐' | '┘' | '┤' | '┬' | '┴' | '┼' | '╖' | '╜' | '╢' | '╥' | '╨' | '╫' | '╮' | '╯' => {
            Arm::Single
        }
        '═' | '╕' | '╗' | '╛' | '╝' | '╡' | '╣' | '╤' | '╦' | '╧' | '╩' | '╪' | '╬' => {
            Arm::Double
        }
        _ => Arm::None,
    }
}

fn right_arm(character: char) -> Arm {
    match character {
        '─' | '┌' | '└' | '├' | '┬' | '┴' | '┼' | '╓' | '╙' | '╟' | '╥' | '╨' | '╫' | '╭' | '╰' => {
            Arm::Single
        }
        '═' | '╒' | '╔' | '╘' | '╚' | '╞' | '╠' | '╤' | '╦' | '╧' | '╩' | '╪' | '╬' => {
            Arm::Double
        }
        _ => Arm::None,
    }
}

/// Whether two drawing characters may be side by side: their lines meet, or neither has a line toward the other.
pub fn lines_meet(first: char, second: char) -> bool {
    right_arm(first) == left_arm(second)
}
