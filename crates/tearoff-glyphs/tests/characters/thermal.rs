//! What holds for the thermal typeface, and for the faces of impact printers.

use std::collections::{BTreeSet, HashMap};

use tearoff_glyphs::{Face, Typeface};

use crate::faces::{Dots, is_invisible, narrow_faces, rows, tables, unpack};

fn glyph(face: Face, c: char) -> &'static [u8] {
    face.glyph_in(Typeface::Thermal, c).unwrap_or_else(|| panic!("{} lacks {c:?}", face.name()))
}

fn dots(face: Face, c: char) -> Dots {
    unpack(face, glyph(face, c))
}

fn height(dots: &Dots) -> i32 {
    let (top, bottom) = rows(dots);
    bottom + 1 - top
}

/// The length of each unbroken run among numbers in rising order.
fn runs(numbers: impl Iterator<Item = i32>) -> Vec<usize> {
    let numbers: Vec<i32> = numbers.collect();
    numbers.chunk_by(|number, next| number + 1 == *next).map(<[i32]>::len).collect()
}

#[test]
fn both_typefaces_have_the_same_characters_and_leave_the_last_column_blank() {
    for face in narrow_faces() {
        for c in '\0'..='\u{2fff}' {
            let Some(thermal) = face.glyph_in(Typeface::Thermal, c) else {
                assert_eq!(face.glyph(c), None);
                continue;
            };
            let classic = face.glyph(c).unwrap();
            if thermal != classic {
                let joins = matches!(c, '_' | '─'..='╿');
                let last_column = unpack(face, thermal).last().expect("ink").0;
                assert!(last_column < face.width() - i32::from(!joins), "{c:?} in {}", face.name());
            }
        }
    }
}

#[test]
fn it_covers_its_alphabets_and_takes_the_rest_from_classic() {
    for face in narrow_faces() {
        let alphabets =
            ['0'..='9', 'A'..='Z', 'a'..='z', 'À'..='ı', 'Ł'..='ň', 'Ő'..='ž', 'Ạ'..='ỹ', 'Σ'..='ώ', 'Ѐ'..='џ'];
        for c in alphabets.into_iter().flatten().chain("$¢£¥€₩₫₱₴₹₺₽".chars()) {
            assert_ne!(Some(glyph(face, c)), face.glyph(c), "{c:?} in {}", face.name());
        }
        for c in "אกｱ█→".chars() {
            assert_eq!(Some(glyph(face, c)), face.glyph(c), "{c:?} in {}", face.name());
        }
    }
}

#[test]
fn capitals_fill_the_cell_and_stand_on_the_classic_baseline() {
    for face in narrow_faces() {
        let expected = match face.height() {
            24 => 20,
            17 => 15,
            _ => 14,
        };
        let (_, baseline) = rows(&unpack(face, face.glyph('H').unwrap()));
        for c in ('0'..='9').chain('A'..='P').chain('R'..='Z').chain("ЖЯΣΩ".chars()) {
            let dots = dots(face, c);
            assert_eq!((height(&dots), rows(&dots).1), (expected, baseline), "{c} in {}", face.name());
        }
        for c in "acemnorsuvwxzиα".chars() {
            assert_eq!(rows(&dots(face, c)), rows(&dots(face, 'x')), "{c} in {}", face.name());
        }
    }
}

#[test]
fn stems_and_bars_are_two_dots_thick() {
    for face in narrow_faces() {
        let upper_half = rows(&dots(face, 'H')).0 + 4;
        for c in "DHILOPTUПГ".chars() {
            let widths = runs(dots(face, c).into_iter().filter(|&(_, y)| y == upper_half).map(|(x, _)| x));
            assert!(widths.iter().all(|&width| width == 2), "{c} in {}: {widths:?}", face.name());
        }
        for c in "EFHLO=-".chars() {
            let heights = runs(dots(face, c).into_iter().filter(|&(x, _)| x == face.width() / 2).map(|(_, y)| y));
            assert!(heights.iter().all(|&height| height == 2), "{c} in {}: {heights:?}", face.name());
        }
    }
}

#[test]
fn an_accent_stands_clear_of_its_letter_and_hyphens_stand_apart() {
    for face in narrow_faces() {
        for c in "ÉÅÖÑŽЙéåöñžίẫ".chars() {
            let inked_rows: BTreeSet<i32> = dots(face, c).into_iter().map(|(_, y)| y).collect();
            assert!(runs(inked_rows.into_iter()).len() > 1, "{c} in {}", face.name());
        }
        let columns: BTreeSet<i32> = dots(face, '-').into_iter().map(|(x, _)| x).collect();
        assert!(columns.len() as i32 <= face.width() - 2, "{}", face.name());
    }
}

#[test]
fn box_drawing_joins_up_with_lines_of_two_dots() {
    for face in narrow_faces() {
        let column = |c, at| dots(face, c).iter().filter(|dot| dot.0 == at).map(|dot| dot.1).collect::<Vec<_>>();
        let row = |c, at| dots(face, c).iter().filter(|dot| dot.1 == at).map(|dot| dot.0).collect::<Vec<_>>();
        assert_eq!([column('─', 0).len(), row('│', 0).len()], [2, 2]);
        for [corner, level, upright] in [['┌', '─', '│'], ['╔', '═', '║']] {
            assert_eq!(column(corner, face.width() - 1), column(level, 0), "{corner} in {}", face.name());
            assert_eq!(row(corner, face.height() - 1), row(upright, 0), "{corner} in {}", face.name());
        }
    }
}

/// Letters of different alphabets may look the same. Within one, they must not.
fn alphabet(c: char) -> Option<u8> {
    match c {
        '0'..='9' | 'A'..='Z' | 'a'..='z' | 'À'..='ɏ' | 'Ạ'..='ỹ' => Some(0),
        'Ά'..='ώ' => Some(1),
        'Ѐ'..='ӿ' => Some(2),
        _ => None,
    }
}

#[test]
fn the_letters_of_a_table_can_be_told_apart() {
    let mut clashes = BTreeSet::new();
    for table in tables() {
        for face in narrow_faces() {
            let mut seen = HashMap::new();
            for &c in table.iter().filter(|&&c| !is_invisible(c)) {
                if let Some(alphabet) = alphabet(c)
                    && let Some(twin) = seen.insert((alphabet, glyph(face, c)), c)
                {
                    clashes.insert(format!("{twin:?} and {c:?} in {}", face.name()));
                }
            }
        }
    }
    assert!(clashes.is_empty(), "{clashes:#?}");
}

#[test]
fn a_face_with_another_gap_has_the_same_letters() {
    for face in [Face::F13x24, Face::F11x18, Face::F9x18] {
        for c in "Ag0é".chars() {
            assert_eq!(face.glyph(c), face.base().glyph(c));
            assert_eq!(glyph(face, c), glyph(face.base(), c));
        }
        assert_eq!(dots(face, '_').len() as i32, 2 * face.width(), "{}", face.name());
    }
}

#[test]
fn impact_letters_are_made_of_whole_pins_and_leave_a_gap() {
    for (face, ink_width) in [(Face::F12x18, 10), (Face::F10x18, 8)] {
        assert_eq!(rows(&dots(face, 'H')), (0, 13));
        assert_eq!(rows(&dots(face, 'g')).1, 17);
        for c in ('!'..='^').chain('a'..='~').chain('À'..='ÿ').chain('А'..='я') {
            let dots = dots(face, c);
            for &(x, y) in &dots {
                let is_whole_dot =
                    dots.contains(&(x, y ^ 1)) && (dots.contains(&(x - 1, y)) || dots.contains(&(x + 1, y)));
                assert!(is_whole_dot && x < ink_width, "{c} in {}", face.name());
            }
        }
    }
}
