//! The cost of words under one page, in the language that fits them best.

use crate::cell::{Cell, Kind, Script};
use crate::language::LANGUAGES;
use crate::page::Page;
use crate::word::Word;
use crate::{Bits, shape};

/// What a word pays for being in another language than the rest, as the names of dishes often are.
pub(crate) const LOANWORD: Bits = 5.0;

/// A letter by itself, such as a unit or a tax class, costs no more than this in any language.
const LONE_LETTER: Bits = 11.0;

/// The accented letters that are common words by themselves. The tables come from lists of nouns, which lack them.
const ONE_LETTER_WORDS: &str = "àáåèéí";
const ONE_LETTER_WORD: Bits = 3.0;

/// A cost in each of the languages.
type Costs = [Bits; LANGUAGES.len()];

/// What a word costs.
pub(crate) struct Cost {
    pub(crate) bits: Bits,
    /// The part that is due to its shape, or to its being in another language than the rest.
    pub(crate) strain: Bits,
}

/// The cost of each word under a page, when all are taken for one language.
pub(crate) fn of_words(page: &Page, words: &[&Word]) -> Vec<Cost> {
    let mut shapes = Vec::new();
    let mut costs = Vec::new();
    for word in words {
        let mut cells = page.cells(&word.bytes);
        shapes.push(shape::cost(&cells));
        read_i_as_cyrillic(&mut cells);
        costs.push(of_word(&cells));
    }
    let mut totals = [0.0; LANGUAGES.len()];
    for word in &costs {
        for (total, cost) in totals.iter_mut().zip(word) {
            *total += cost;
        }
    }
    let best = (0..totals.len()).min_by(|&one, &other| totals[one].total_cmp(&totals[other])).unwrap_or(0);
    let cost =
        |(word, shape): (&Costs, Bits)| Cost { bits: shape + word[best], strain: shape + word[best] - least(word) };
    costs.iter().zip(shapes).map(cost).collect()
}

fn of_word(cells: &[Cell]) -> Costs {
    if matches!(cells, [_, only, _] if ONE_LETTER_WORDS.contains(only.folded)) {
        return [ONE_LETTER_WORD; LANGUAGES.len()];
    }
    let mut costs = [0.0; LANGUAGES.len()];
    for letters in cells.chunk_by(|&first, &second| script_of(first) == script_of(second)) {
        let Some(script) = script_of(letters[0]) else { continue };
        let own_costs = of_letters(letters, script);
        let mut ceiling = least(&own_costs) + LOANWORD;
        if letters.len() == 1 {
            ceiling = ceiling.min(LONE_LETTER);
        }
        for (cost, own_cost) in costs.iter_mut().zip(own_costs) {
            *cost += own_cost.min(ceiling);
        }
    }
    costs
}

/// Reads a Latin `i` as the Ukrainian letter, in a word that is otherwise Cyrillic.
fn read_i_as_cyrillic(cells: &mut [Cell]) {
    let has_cyrillic = cells.iter().any(|cell| cell.kind == Kind::Letter(Script::Cyrillic));
    let has_other_latin = cells.iter().any(|cell| cell.kind == Kind::Letter(Script::Latin) && cell.folded != 'i');
    if !has_cyrillic || has_other_latin {
        return;
    }
    for cell in cells {
        if cell.folded == 'i' {
            *cell = Cell::new('і');
        }
    }
}

pub(crate) fn script_of(cell: Cell) -> Option<Script> {
    match cell.kind {
        Kind::Letter(script) | Kind::Point(script) => Some(script),
        _ => None,
    }
}

/// The cost of letters of one script. It is infinite in the languages of other scripts.
fn of_letters(letters: &[Cell], script: Script) -> Costs {
    let mut costs = [Bits::INFINITY; LANGUAGES.len()];
    for (cost, language) in costs.iter_mut().zip(&LANGUAGES) {
        if language.script == script {
            *cost = language.cost(letters);
        }
    }
    costs
}

fn least(costs: &[Bits]) -> Bits {
    costs.iter().copied().fold(Bits::INFINITY, Bits::min)
}
