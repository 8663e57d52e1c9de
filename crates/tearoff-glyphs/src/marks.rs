//! Thai and Khmer marks, which print in the cell of the consonant before them.

/// Whether `c` takes no cell of its own. Other combining characters, such as Hebrew points, do take one.
pub fn is_stacking_mark(c: char) -> bool {
    is_upper_mark(c) || is_lower_mark(c)
}

/// Whether `c` has ink just above the consonants, so that a tone mark must go higher.
pub(crate) fn fills_first_level(c: char) -> bool {
    let is_tall_consonant = matches!(c, 'ป' | 'ฝ' | 'ฟ' | 'ฬ');
    is_upper_mark(c) || is_tall_consonant
}

fn is_upper_mark(c: char) -> bool {
    let is_thai = matches!(c, '\u{e31}' | '\u{e34}'..='\u{e37}' | '\u{e47}'..='\u{e4e}');
    let is_khmer =
        matches!(c, '\u{17b7}'..='\u{17ba}' | '\u{17c6}' | '\u{17c9}'..='\u{17d1}' | '\u{17d3}' | '\u{17dd}');
    is_thai || is_khmer
}

fn is_lower_mark(c: char) -> bool {
    let is_thai = matches!(c, '\u{e38}'..='\u{e3a}');
    let is_khmer = matches!(c, '\u{17bb}'..='\u{17bd}' | '\u{17d2}');
    is_thai || is_khmer
}
