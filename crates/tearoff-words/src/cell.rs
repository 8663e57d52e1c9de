//! What kind of character is in a cell.

use crate::language::ARABIC_FORMS;

/// An alphabet that some code page has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its script")]
pub enum Script {
    Latin,
    Greek,
    Cyrillic,
    Hebrew,
    Arabic,
    Thai,
    Khmer,
    Katakana,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    Lower,
    Upper,
    Neither,
}

/// Which side of a sign may touch a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    /// It may be between two letters, like an apostrophe.
    Joining,
    /// It goes before a word or after one, like a quotation mark.
    Quoting,
    Leading,
    Trailing,
    /// Receipts seldom have it.
    Rare,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A space, or ASCII punctuation.
    Gap,
    Digit,
    Letter(Script),
    /// A vowel sign that writers may leave out.
    Point(Script),
    Sign(Sign),
    /// A piece of a frame, a block or a shade.
    Drawing,
    /// The page has no character for the byte.
    Hole,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub(crate) character: char,
    /// The character as the tables of letters spell it.
    pub(crate) folded: char,
    pub(crate) kind: Kind,
    pub(crate) case: Case,
}

impl Cell {
    /// A few pages repeat ASCII above 127. No encoder sends those bytes, so they count as holes.
    pub(crate) fn of_high_byte(character: Option<char>) -> Self {
        match character {
            Some(character) if !character.is_ascii() => Self::new(character),
            _ => Self { character: character.unwrap_or(' '), folded: ' ', kind: Kind::Hole, case: Case::Neither },
        }
    }

    pub(crate) fn new(character: char) -> Self {
        Self { character, folded: fold(character), kind: kind(character), case: case(character) }
    }

    pub(crate) fn is_letter(self) -> bool {
        matches!(self.kind, Kind::Letter(_))
    }
}

/// The script of a letter. Marks that spelling needs, such as Thai vowels and Vietnamese tones, count as letters.
pub fn script(character: char) -> Option<Script> {
    let script = match character {
        '×' | '÷' | 'ƒ' => return None,
        'a'..='z' | 'A'..='Z' | 'À'..='\u{259}' | '\u{300}'..='\u{323}' | '\u{1E00}'..='\u{1EFF}' => Script::Latin,
        'Ά' | 'Έ'..='ώ' => Script::Greek,
        '\u{400}'..='\u{4FF}' => Script::Cyrillic,
        'א'..='ײ' => Script::Hebrew,
        '\u{621}'..='\u{63A}' | '\u{641}'..='\u{64A}' | '\u{671}'..='\u{6D3}' => Script::Arabic,
        '\u{FB50}'..='\u{FBFF}' | '\u{FE80}'..='\u{FEFC}' => Script::Arabic,
        '\u{E01}'..='\u{E3A}' | '\u{E40}'..='\u{E4E}' => Script::Thai,
        '\u{1780}'..='\u{17D3}' => Script::Khmer,
        '\u{FF66}'..='\u{FF9F}' => Script::Katakana,
        _ => return None,
    };
    Some(script)
}

/// A letter in lower case and in its plain form. Letters that writers swap for lack of the right one become the same.
pub fn fold(character: char) -> char {
    if character.is_ascii() {
        return character.to_ascii_lowercase();
    }
    let plain = match ARABIC_FORMS.binary_search_by_key(&character, |&(form, _)| form) {
        Ok(index) => ARABIC_FORMS[index].1,
        Err(_) => character.to_lowercase().next().unwrap_or(character),
    };
    match plain {
        'ș' => 'ş',
        'ț' => 'ţ',
        // The Persian yeh and keheh become the Arabic yeh and kaf.
        '\u{6CC}' => '\u{64A}',
        '\u{6A9}' => '\u{643}',
        _ => plain,
    }
}

fn kind(character: char) -> Kind {
    if let Some(script) = script(character) {
        return Kind::Letter(script);
    }
    match character {
        '0'..='9' | '\u{660}'..='\u{669}' | '\u{6F0}'..='\u{6F9}' | '๐'..='๙' | '០'..='៩' => Kind::Digit,
        '\0'..='\x7F' => Kind::Gap,
        '\u{5B0}'..='\u{5BC}' | '\u{5C1}' | '\u{5C2}' => Kind::Point(Script::Hebrew),
        '\u{640}' | '\u{64B}'..='\u{652}' | '\u{FE70}'..='\u{FE7F}' => Kind::Point(Script::Arabic),
        '\u{2500}'..='\u{259F}' => Kind::Drawing,
        _ => Kind::Sign(sign(character)),
    }
}

fn sign(character: char) -> Sign {
    match character {
        '\u{A0}' | '’' | '´' | '·' | '–' | '—' | '\u{200C}' | '׳' | '״' | '־' | '･' | '،' => {
            Sign::Joining
        }
        '«' | '»' | '“' | '”' | '‘' | '…' | '°' | '×' | '€' | '£' | '₪' | '฿' | '₫' | '■' | '؟' | '؛' => {
            Sign::Quoting
        }
        '｡' | '｢' | '｣' | '､' | '円' | '年' | '月' | '日' | '時' | '分' | '〒' | '។' | 'ៗ' => {
            Sign::Quoting
        }
        '„' | '•' | '¿' | '¡' | '№' | 'µ' | '§' | '©' | '¥' | '±' | '½' | '¼' | '¾' | '∙' => {
            Sign::Leading
        }
        'º' | 'ª' | '®' | '™' | '²' | '³' | '¢' => Sign::Trailing,
        _ => Sign::Rare,
    }
}

fn case(character: char) -> Case {
    // German keeps the ß among capitals.
    if character == 'ß' {
        Case::Neither
    } else if character.is_lowercase() {
        Case::Lower
    } else if character.is_uppercase() {
        Case::Upper
    } else {
        Case::Neither
    }
}
