//! The fewest codewords for some data, in a symbology that latches between code sets.
//!
//! The caller numbers its code sets from 0, and each is a state of the search. The search walks through the data once,
//! and keeps the cheapest way to reach each position in each state.

/// A position in the data, and the state that the encoder is in there.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) at: usize,
    pub(crate) state: usize,
}

/// One way to encode the next few items.
#[derive(Clone)]
pub(crate) struct Step<W> {
    /// How many items it encodes. At least one.
    pub(crate) covered: usize,
    pub(crate) end_state: usize,
    pub(crate) words: Vec<W>,
}

/// The codewords for all of the data.
pub(crate) struct Encoding<W> {
    pub(crate) words: Vec<W>,
    pub(crate) end_state: usize,
}

/// The cheapest way found to reach some place.
#[derive(Clone)]
struct Way<W> {
    total_words: usize,
    from: Place,
    /// The codewords of the last step.
    words: Vec<W>,
}

/// The shortest encoding of `length` items, starting in state 0. `add_steps` lists every step that starts at a place.
/// Ties go to the lower state and the earlier step.
pub(crate) fn shortest<W: Copy>(
    length: usize,
    states: usize,
    add_steps: impl Fn(Place, &mut Vec<Step<W>>),
) -> Option<Encoding<W>> {
    let mut ways: Vec<Vec<Option<Way<W>>>> = vec![vec![None; states]; length + 1];
    ways[0][0] = Some(Way { total_words: 0, from: Place { at: 0, state: 0 }, words: Vec::new() });
    let mut steps = Vec::new();
    for at in 0..length {
        for state in 0..states {
            let Some(way) = &ways[at][state] else { continue };
            let words_so_far = way.total_words;
            let from = Place { at, state };
            add_steps(from, &mut steps);
            for step in steps.drain(..) {
                let total_words = words_so_far + step.words.len();
                let best = &mut ways[at + step.covered][step.end_state];
                if best.as_ref().is_none_or(|best| total_words < best.total_words) {
                    *best = Some(Way { total_words, from, words: step.words });
                }
            }
        }
    }
    let end_state = cheapest_state(&ways[length])?;
    let words = words_leading_to(&ways, Place { at: length, state: end_state })?;
    Some(Encoding { words, end_state })
}

fn cheapest_state<W>(ways: &[Option<Way<W>>]) -> Option<usize> {
    let mut cheapest = None;
    let mut fewest_words = usize::MAX;
    for (state, way) in ways.iter().enumerate() {
        let Some(way) = way else { continue };
        if way.total_words < fewest_words {
            fewest_words = way.total_words;
            cheapest = Some(state);
        }
    }
    cheapest
}

/// Follows the steps backwards from `end` to the start of the data.
fn words_leading_to<W: Copy>(ways: &[Vec<Option<Way<W>>>], end: Place) -> Option<Vec<W>> {
    let mut words = Vec::new();
    let mut place = end;
    while place.at > 0 {
        let way = ways[place.at][place.state].as_ref()?;
        words.extend(way.words.iter().rev());
        place = way.from;
    }
    words.reverse();
    Some(words)
}
