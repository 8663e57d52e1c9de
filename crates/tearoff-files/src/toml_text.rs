//! The mistakes that tearoff.toml and profiles share: characters that only look right, and the version.

use toml::de::{DeTable, DeValue};

/// The version of both kinds of file.
const VERSION: u64 = 1;

/// A place in a TOML text, and what is wrong there.
#[derive(Debug)]
pub struct TomlMistake {
    /// The byte of the text.
    pub offset: usize,
    /// The cause and the next step.
    pub problem: String,
}

/// A character that web pages and word processors put in the place of a plain one.
struct Lookalike {
    name: &'static str,
    plain: &'static str,
    remedy: &'static str,
}

impl Lookalike {
    fn of(character: char) -> Option<Self> {
        let space = |name| Self { name, plain: " ", remedy: "type a plain space in its place" };
        let quote = |plain| Self { name: "a curly quote", plain, remedy: "type straight quotes, \" or '" };
        Some(match character {
            '\u{A0}' | '\u{2007}' | '\u{202F}' => space("a no-break space"),
            '\u{2000}'..='\u{200A}' | '\u{205F}' | '\u{3000}' => space("a special space"),
            '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}' => {
                Self { name: "an invisible character", plain: "", remedy: "delete it, or type the line again" }
            }
            '“' | '”' | '„' => quote("\""),
            '‘' | '’' | '‚' => quote("'"),
            '\u{2010}'..='\u{2015}' | '\u{2212}' => Self { name: "a dash", plain: "-", remedy: "type a plain -" },
            _ => return None,
        })
    }
}

/// Finds a lookalike that breaks the syntax, or a wrong `version`. Other mistakes are left to the file's own reader.
pub fn check_toml(text: &str) -> Result<(), TomlMistake> {
    match DeTable::parse(text) {
        Ok(document) => check_version(document.get_ref(), text),
        Err(error) => check_lookalikes(text, error.span().unwrap_or_default().start),
    }
}

/// The number of the line that a byte is on.
pub fn line_at(text: &str, offset: usize) -> usize {
    let line_ends_before = text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
    line_ends_before + 1
}

fn check_version(top: &DeTable, text: &str) -> Result<(), TomlMistake> {
    let Some(version) = top.get("version") else { return Ok(()) };
    let given = &text[version.span()];
    let number = match version.get_ref() {
        DeValue::Integer(number) => u64::from_str_radix(number.as_str(), number.radix()).ok(),
        _ => None,
    };
    let problem = match number {
        Some(VERSION) => return Ok(()),
        Some(later) if later > VERSION => format!("this tearoff reads version {VERSION}, not {later}; upgrade tearoff"),
        _ if version.get_ref().is_str() => {
            format!("`version` must be a number without quotes, not {given}; write version = {VERSION}")
        }
        _ => format!("`version` cannot be {given}; write version = {VERSION}"),
    };
    Err(TomlMistake { offset: version.span().start, problem })
}

/// A lookalike on the line of a syntax error is its cause if the line is right with plain characters.
fn check_lookalikes(text: &str, error_offset: usize) -> Result<(), TomlMistake> {
    let (before, after) = text.split_at(text.floor_char_boundary(error_offset));
    let line_start = before.rfind('\n').map_or(0, |end| end + 1);
    let line_end = before.len() + after.find('\n').unwrap_or(after.len());
    let line = &text[line_start..line_end];

    let fixed = format!("{}{}{}", &text[..line_start], with_plain_characters(line), &text[line_end..]);
    if let Err(error) = DeTable::parse(&fixed)
        && line_at(&fixed, error.span().unwrap_or_default().start) == line_at(text, line_start)
    {
        return Ok(());
    }
    // One before the error may be inside a string, where it does no harm. So the search starts at the error.
    let from_error = text[before.len()..line_end].char_indices().map(|(index, found)| (before.len() + index, found));
    let backwards = before[line_start..].char_indices().rev().map(|(index, found)| (line_start + index, found));
    for (offset, character) in from_error.chain(backwards) {
        if let Some(Lookalike { name, remedy, .. }) = Lookalike::of(character) {
            let column = text[line_start..offset].chars().count() + 1;
            let code = u32::from(character);
            let problem =
                format!("column {column} has {name} (U+{code:04X}), which TOML does not allow there; {remedy}");
            return Err(TomlMistake { offset, problem });
        }
    }
    Ok(())
}

fn with_plain_characters(line: &str) -> String {
    let mut plain = String::new();
    for character in line.chars() {
        match Lookalike::of(character) {
            Some(lookalike) => plain += lookalike.plain,
            None => plain.push(character),
        }
    }
    plain
}
