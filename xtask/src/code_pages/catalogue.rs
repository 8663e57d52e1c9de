//! Reads short phrases out of compiled gettext catalogues.

use std::collections::BTreeSet;
use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Context, Result};

const MAGIC: usize = 0x9504_12DE;
/// Where the header keeps the number of messages, and the place of the table of translations.
const COUNT_AT: usize = 8;
const TABLE_AT: usize = 16;
const ENTRY_LENGTH: usize = 8;

const WORDS_A_PHRASE: usize = 3;
const LONGEST_PHRASE: usize = 32;

/// The phrases of a locale that are not all ASCII. Catalogues that it lacks are skipped.
pub(super) fn phrases(folder: &Path, locale: &str, catalogues: &[String]) -> Result<Vec<String>> {
    let mut phrases = BTreeSet::new();
    for name in catalogues {
        let path = folder.join(format!("{locale}/LC_MESSAGES/{name}.mo"));
        let file = match fs::read(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => continue,
            result => result?,
        };
        for message in messages(&file).with_context(|| format!("{} is no catalogue", path.display()))? {
            // Underscores mark the keys of menus, and words with % are placeholders.
            let message = message.replace('_', "");
            let words: Vec<&str> = message.split([' ', '\n', '\t', '\0']).filter(|word| is_plain_word(word)).collect();
            phrases.extend(words.chunks(WORDS_A_PHRASE).map(|words| words.join(" ")));
        }
    }
    phrases.retain(|phrase: &String| !phrase.is_ascii() && phrase.chars().count() <= LONGEST_PHRASE);
    Ok(phrases.into_iter().collect())
}

fn is_plain_word(word: &str) -> bool {
    !word.is_empty() && !word.contains(['%', '\\', '=', '<', '[', '{']) && !word.contains(char::is_control)
}

/// The translations that are in UTF-8. The first entry is the catalogue's own header.
fn messages(file: &[u8]) -> Option<Vec<&str>> {
    let number = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?) as usize);
    if number(0)? != MAGIC {
        return None;
    }
    let mut messages = Vec::new();
    for index in 1..number(COUNT_AT)? {
        let entry = number(TABLE_AT)? + index * ENTRY_LENGTH;
        let length = number(entry)?;
        let start = number(entry + ENTRY_LENGTH / 2)?;
        messages.extend(str::from_utf8(file.get(start..start + length)?).ok());
    }
    Some(messages)
}
