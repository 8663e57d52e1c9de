//! Sets the two heights of the Thai and Khmer marks that go above a consonant.

use super::Font;

struct Script {
    /// A consonant of ordinary height.
    consonant: char,
    /// The marks that sit right on a consonant.
    first_level: &'static str,
    /// The marks that can also sit on one of those.
    second_level: &'static str,
}

const THAI: Script = Script {
    consonant: 'ก',
    first_level: "\u{e31}\u{e34}\u{e35}\u{e36}\u{e37}\u{e47}\u{e4d}\u{e4e}",
    second_level: "\u{e48}\u{e49}\u{e4a}\u{e4b}\u{e4c}",
};
const KHMER: Script =
    Script { consonant: 'ក', first_level: "\u{17c9}\u{17ca}", second_level: "\u{17b7}\u{17b8}\u{17b9}\u{17ba}" };

/// The blank rows under each level of marks.
const GAP: usize = 1;

/// Moves every upper mark of `font` down to its consonant, and returns the raised forms.
pub(super) fn arrange(font: &mut Font) -> Font {
    let mut raised = Font::new();
    for script in [THAI, KHMER] {
        let first_level_end = font[&script.consonant].ink_rows().start - GAP;
        let second_level_end = second_level_end(font, &script, first_level_end);
        for c in script.first_level.chars() {
            // Squeeze the mark into the height of its level, and then move it down below the second level.
            let mut mark = font[&c].ending_at(first_level_end - second_level_end);
            mark.rows.rotate_right(second_level_end);
            font.insert(c, mark);
        }
        for c in script.second_level.chars() {
            raised.insert(c, font[&c].ending_at(second_level_end));
            font.insert(c, font[&c].ending_at(first_level_end));
        }
    }
    raised
}

/// The row under the raised marks. Where the cell has no room for both levels at full size, they share it.
fn second_level_end(font: &Font, script: &Script, first_level_end: usize) -> usize {
    let rows_left_over = first_level_end.saturating_sub(tallest(font, script.first_level) + GAP);
    let fair_share = tallest(font, script.second_level).min(first_level_end / 2);
    rows_left_over.max(fair_share)
}

/// The height of the tallest of `marks`.
fn tallest(font: &Font, marks: &str) -> usize {
    marks.chars().map(|c| font[&c].ink_rows().len()).max().unwrap_or(0)
}
