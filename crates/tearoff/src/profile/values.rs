//! The kinds of value in a profile that are more than a number or a string.

use std::collections::BTreeMap;

use serde::Deserialize;
use tearoff_escpos::Name;
use tearoff_glyphs::{CodePage, Face};

use super::error::suggestion;

/// What `FS q` does to the rest of the printer.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum AfterNvImages {
    Nothing,
    ClearCharacters,
    Reset,
}

/// The shapes of the letters.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum TypefaceChoice {
    /// None is named: thermal in pictures for people, and classic in pictures for comparing.
    Auto,
    Classic,
    Thermal,
}

/// The regional version of a model.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Region {
    None,
    Gb18030,
    Big5,
    ShiftJis,
    EucKr,
}

/// A figure across the paper and along it.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(from = "OneOrTwo")]
pub(crate) struct Pair {
    pub(crate) x: i32,
    pub(crate) y: i32,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a number, or two as in [203, 180]")]
enum OneOrTwo {
    One(i32),
    Two([i32; 2]),
}

impl From<OneOrTwo> for Pair {
    fn from(given: OneOrTwo) -> Self {
        match given {
            OneOrTwo::One(both) => Self { x: both, y: both },
            OneOrTwo::Two([x, y]) => Self { x, y },
        }
    }
}

/// What a number of `ESC M` selects.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(try_from = "String")]
pub(crate) enum Font {
    Face(Face),
    User,
    Kanji,
}

impl Font {
    fn name(self) -> &'static str {
        match self {
            Self::Face(face) => face.name(),
            Self::User => "user",
            Self::Kanji => "kanji",
        }
    }
}

impl TryFrom<String> for Font {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let mut fonts = Vec::new();
        for face in Face::ALL {
            // The multibyte cell goes by the name `kanji`.
            if face != Face::F24x24 {
                fonts.push(Self::Face(face));
            }
        }
        fonts.extend([Self::User, Self::Kanji]);
        if let Some(&font) = fonts.iter().find(|font| font.name() == name) {
            return Ok(font);
        }
        let names: Vec<&str> = fonts.into_iter().map(Self::name).collect();
        Err(format!("there is no font {name:?}; there are {}", names.join(", ")))
    }
}

/// A code page, by its name.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Page(pub(crate) CodePage);

impl TryFrom<String> for Page {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        if let Some(page) = CodePage::named(&name) {
            return Ok(Self(page));
        }
        let hint = suggestion(&name, CodePage::all().map(CodePage::name));
        Err(format!("there is no code page {name:?}{hint}"))
    }
}

/// A table's key that is a command's parameter.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(try_from = "String")]
pub(crate) struct Number(pub(crate) u8);

impl TryFrom<String> for Number {
    type Error = String;

    fn try_from(key: String) -> Result<Self, String> {
        key.parse().map(Self).map_err(|_| format!("the key {key:?} must be a number from 0 to 255"))
    }
}

/// Customized values of `GS ( E` by their numbers, written as "3=2, 11=1".
#[derive(Clone, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(try_from = "String")]
pub(crate) struct SetupChoice(pub(super) BTreeMap<u8, u16>);

impl TryFrom<String> for SetupChoice {
    type Error = String;

    fn try_from(key: String) -> Result<Self, String> {
        let wrong = || format!("the key {key:?} must give customized values, as in \"3=2\" or \"3=2, 11=1\"");
        let mut values = BTreeMap::new();
        for part in key.split(',') {
            let (number, value) = part.split_once('=').ok_or_else(wrong)?;
            let number = number.trim().parse().map_err(|_| wrong())?;
            let value = value.trim().parse().map_err(|_| wrong())?;
            values.insert(number, value);
        }
        Ok(Self(values))
    }
}

/// An answer to `GS I`.
#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "expected a byte or a string")]
pub(crate) enum Id {
    Byte(u8),
    Text(String),
}

/// Commands by name. A block's name stands for all its functions.
#[derive(Debug, Deserialize)]
pub(crate) struct CommandList(pub(super) Vec<String>);

impl CommandList {
    pub(crate) fn holds(&self, name: Name) -> bool {
        let Some(syntax) = name.syntax else { return false };
        let number = name.function.and_then(|function| function.number);
        for entry in &self.0 {
            let Some(function) = entry.strip_prefix(syntax.name) else { continue };
            if function.is_empty() {
                return true;
            }
            if number.is_some() && function.trim().parse().ok() == number {
                return true;
            }
        }
        false
    }
}
