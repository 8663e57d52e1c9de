//! What holds for the glyphs of every face.

use std::collections::{BTreeSet, HashMap};

use tearoff_glyphs::{CodePage, Face, InternationalSet, Multibyte, is_stacking_mark};

use crate::digest;

pub(crate) type Dots = BTreeSet<(i32, i32)>;

/// The single-byte faces of thermal printers.
pub(crate) fn narrow_faces() -> impl Iterator<Item = Face> {
    [Face::F12x24, Face::F9x17, Face::F9x24, Face::F8x16, Face::F10x24, Face::F13x24].into_iter()
}

/// The x and y of each dot, padding included.
pub(crate) fn unpack(face: Face, glyph: &[u8]) -> Dots {
    assert_eq!(glyph.len(), face.height() as usize * face.stride());
    let mut dots = Dots::new();
    for (y, row) in glyph.chunks(face.stride()).enumerate() {
        for x in 0..8 * row.len() {
            if row[x / 8] & (0x80 >> (x % 8)) != 0 {
                dots.insert((x as i32, y as i32));
            }
        }
    }
    dots
}

fn glyph(face: Face, c: char) -> &'static [u8] {
    face.glyph(c).unwrap_or_else(|| panic!("{} lacks {c:?}", face.name()))
}

fn dots(face: Face, c: char) -> Dots {
    unpack(face, glyph(face, c))
}

/// The first and the last row that have ink.
pub(crate) fn rows(dots: &Dots) -> (i32, i32) {
    let rows = || dots.iter().map(|&(_, y)| y);
    (rows().min().expect("ink"), rows().max().expect("ink"))
}

/// The characters of each code page and of each international set.
pub(crate) fn tables() -> Vec<BTreeSet<char>> {
    let mut tables = Vec::new();
    for page in CodePage::all() {
        tables.push((0x80..=0xff).filter_map(|byte| page.character(byte)).collect());
    }
    for set in (0..=0xff).filter_map(InternationalSet::numbered) {
        let ascii = (b' '..=b'~').map(|byte| set.character(byte));
        tables.push(ascii.chain(['□', '■']).collect());
    }
    tables
}

pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '\u{17b4}' | '\u{17b5}' | '\u{200c}'..='\u{200f}')
}

#[test]
fn every_character_of_every_table_is_drawn() {
    let characters: BTreeSet<char> = tables().into_iter().flatten().collect();
    for face in Face::ALL {
        for &c in &characters {
            assert_eq!(dots(face, c).is_empty(), is_invisible(c), "{c:?} in {}", face.name());
            assert_ne!(glyph(face, c), face.missing(), "{c:?} in {}", face.name());
        }
    }
}

/// Characters that share a table and rightly look the same.
const LOOKALIKES: &[&str] = &["3З", "ΓГ", "ΦФ", "πп", "µμ", "—―", "´\u{301}", "˜\u{303}", "អឣ"];

#[test]
fn the_characters_of_a_table_can_be_told_apart() {
    let mut clashes = BTreeSet::new();
    for table in tables() {
        for face in narrow_faces() {
            let mut seen = HashMap::new();
            for &c in table.iter().filter(|&&c| !is_invisible(c)) {
                if let Some(twin) = seen.insert(glyph(face, c), c)
                    && !LOOKALIKES.iter().any(|group| group.contains(c) && group.contains(twin))
                {
                    clashes.insert(format!("{twin:?} and {c:?} in {}", face.name()));
                }
            }
        }
    }
    assert!(clashes.is_empty(), "{clashes:#?}");
}

#[test]
fn utf8_mode_has_its_alphabets_and_signs() {
    let alphabets = ['À'..='ɏ', 'Ḁ'..='ỹ', 'Σ'..='ԯ', 'א'..='ת', 'ء'..='ي', 'ก'..='ฺ'];
    let signs = ['‐'..='‧', '₠'..='₿', '←'..='↙', '■'..='◗'];
    for face in narrow_faces() {
        for c in alphabets.iter().chain(&signs).cloned().flatten().chain("★☆✓✔♥№™".chars()) {
            assert!(glyph(face, c).iter().any(|&byte| byte != 0), "{c:?} in {}", face.name());
        }
        assert_eq!(['\0', '\n', '\x7f', '\u{e000}', '合', '🧾'].map(|c| face.glyph(c)), [None; 6]);
        assert!(dots(face, '\u{feff}').is_empty());
    }
}

#[test]
fn only_joining_characters_use_the_last_column_and_none_the_padding() {
    for face in narrow_faces() {
        for (c, glyph) in ('\0'..='\u{ffff}').filter_map(|c| Some((c, face.glyph(c)?))) {
            let joins = matches!(c, '_' | 'ـ' | '─'..='▟' | '◢'..='◥' | '\u{fb50}'..='\u{fefc}');
            let spare = u16::MAX >> (face.width() - i32::from(!joins));
            let row = |bytes: &[u8]| u16::from_be_bytes([bytes[0], bytes.get(1).copied().unwrap_or(0)]);
            assert!(glyph.chunks(face.stride()).all(|bytes| row(bytes) & spare == 0), "{c:?} in {}", face.name());
        }
    }
}

#[test]
fn letters_share_a_baseline_and_keep_their_accents_and_descenders() {
    for face in narrow_faces() {
        let (top, bottom) = rows(&dots(face, 'H'));
        assert_eq!(bottom + 1, face.ascent() - i32::from(face.height() < 24), "{}", face.name());
        for c in "EZ08ЖΣ".chars() {
            assert_eq!(rows(&dots(face, c)), (top, bottom), "{c} in {}", face.name());
        }
        for c in "axиαơ".chars() {
            assert_eq!(rows(&dots(face, c)).1, bottom, "{c} in {}", face.name());
        }
        for c in "ÉÅÖŽẪ".chars() {
            assert!(rows(&dots(face, c)).0 <= top - 2, "{c} in {}", face.name());
        }
        for c in "gjpqyçąệ".chars() {
            assert!(rows(&dots(face, c)).1 >= bottom + 2, "{c} in {}", face.name());
        }
    }
}

#[test]
fn the_zero_is_plain() {
    for face in narrow_faces() {
        assert!(dots(face, '0').iter().all(|&(x, y)| x != face.width() / 2 || y.abs_diff(face.ascent() * 5 / 8) > 2));
    }
}

#[test]
fn box_drawing_meets_its_neighbours() {
    for face in Face::ALL {
        let column = |c, at| dots(face, c).iter().filter(|dot| dot.0 == at).map(|dot| dot.1).collect::<Vec<_>>();
        let row = |c, at| dots(face, c).iter().filter(|dot| dot.1 == at).map(|dot| dot.0).collect::<Vec<_>>();
        let edges = |c| [column(c, 0), row(c, 0), column(c, face.width() - 1), row(c, face.height() - 1)];
        // A straight line, the side it leaves by, and everything else that has that arm there.
        let arms = [
            ('─', 0, "┐┘┤┬┴┼╖╜╢╥╨╫╮╯"),
            ('│', 1, "└┘├┤┴┼╘╛╞╡╧╪╰╯"),
            ('─', 2, "┌└├┬┴┼╓╙╟╥╨╫╭╰"),
            ('│', 3, "┌┐├┤┬┼╒╕╞╡╤╪╭╮"),
            ('═', 0, "╗╝╣╦╩╬╕╛╡╤╧╪"),
            ('║', 1, "╚╝╠╣╩╬╙╜╟╢╨╫"),
            ('═', 2, "╔╚╠╦╩╬╒╘╞╤╧╪"),
            ('║', 3, "╔╗╠╣╦╬╓╖╟╢╥╫"),
            ('━', 0, "┓┛┫┳┻╋"),
            ('┃', 1, "┗┛┣┫┻╋"),
            ('━', 2, "┏┗┣┳┻╋"),
            ('┃', 3, "┏┓┣┫┳╋"),
        ];
        for (line, side, characters) in arms {
            let facing = &edges(line)[(side + 2) % 4];
            assert!(!facing.is_empty());
            for c in characters.chars() {
                assert_eq!(&edges(c)[side], facing, "{c} in {}", face.name());
            }
        }
        for (half, rest) in [('▀', '▄'), ('▌', '▐'), ('░', '▓')] {
            assert_eq!(&dots(face, half) ^ &dots(face, rest), dots(face, '█'), "{half} in {}", face.name());
        }
        assert_eq!(dots(face, '█').len() as i32, face.width() * face.height());
        assert!("▒▓".chars().flat_map(edges).all(|edge| !edge.is_empty()));
        assert!(['░', '▒', '▓', '█'].map(|c| dots(face, c).len()).is_sorted_by(|lighter, darker| lighter < darker));
    }
}

#[test]
fn thai_marks_stack_without_colliding() {
    for face in Face::ALL {
        let mark = |c, under: &[char]| unpack(face, face.mark(c, under).expect("a mark"));
        let (top, bottom) = rows(&dots(face, 'ก'));
        for tone in '\u{e48}'..='\u{e4c}' {
            assert_eq!(rows(&mark(tone, &['ก'])).1, top - 2, "{}", face.name());
            assert_eq!(mark(tone, &['ก', '\u{e38}']), mark(tone, &['ก']));
            assert!(mark(tone, &['ป']).is_disjoint(&dots(face, 'ป')), "{}", face.name());
            for vowel in "\u{e31}\u{e34}\u{e35}\u{e36}\u{e37}\u{e4d}".chars() {
                let (vowel_top, vowel_bottom) = rows(&mark(vowel, &['ก']));
                assert!(vowel_bottom < top && rows(&mark(tone, &['ก', vowel])).1 < vowel_top, "{}", face.name());
            }
        }
        for vowel in '\u{e38}'..='\u{e3a}' {
            assert!(rows(&mark(vowel, &['ก'])).0 > bottom, "{}", face.name());
        }
    }
}

#[test]
fn only_thai_and_khmer_marks_stack() {
    assert!("\u{e31}\u{e38}\u{e4e}\u{17b7}\u{17bb}\u{17d2}".chars().all(is_stacking_mark));
    assert!(!"าำเា\u{301}\u{5b4}\u{64e}".chars().any(is_stacking_mark));
    for c in '\0'..='\u{1fff}' {
        assert!(Face::ALL.iter().all(|face| face.mark(c, &['ก']).is_some() == is_stacking_mark(c)), "{c:?}");
    }
}

fn digest_of_glyphs(glyph_of: impl Fn(char) -> Option<&'static [u8]>) -> u32 {
    let glyphs = ('\0'..='\u{ffff}').filter_map(glyph_of);
    digest(glyphs.flatten().copied())
}

/// Users keep our dots as snapshots. Adding a glyph changes these numbers; nothing else may.
#[test]
fn released_glyphs_never_change() {
    let faces = Face::ALL.map(|face| {
        let glyphs = digest_of_glyphs(|c| if c == '\0' { Some(face.missing()) } else { face.glyph(c) });
        let raised_marks = digest_of_glyphs(|c| face.mark(c, &['\u{e34}']));
        glyphs ^ raised_marks
    });
    let regions = [Multibyte::Jis, Multibyte::Big5, Multibyte::EucKr];
    let regions = regions.map(|encoding| digest_of_glyphs(|c| encoding.glyph(c)));
    assert_eq!(faces[..6], [0x707b_e82b, 0xf57c_c009, 0x87dc_4b6d, 0x34a5_a2d3, 0xfc81_0487, 0xb2a9_8ef9]);
    assert_eq!(faces[6..], [0xaabb_e333, 0x09bd_4857, 0x3e54_d663, 0x0a0f_0e2c, 0x3c48_782d]);
    assert_eq!(regions, [0xa4f6_6e73, 0x9b2c_bec3, 0x09db_a4f5]);
}
