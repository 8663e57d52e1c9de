//! Strings with backslash escapes: bare, or as literals that code joins together. Also percent-encoding.

use crate::reading::{CUT_SHORT, Reading, Syntax, starts_with_ellipsis};
use crate::{Doubt, Form, GuessedEncoding};
use tearoff_escpos::notation::fault::{Fault, LINE_ENDS, Output, is_blank, line_length, shown};
use tearoff_escpos::notation::reader::number;

const DOUBLE_QUOTES: [char; 3] = ['"', '“', '”'];
const SINGLE_QUOTES: [char; 3] = ['\'', '‘', '’'];

/// Words between literals that add no byte.
const NOISE: [&str; 10] = ["b", "B", "u", "u8", "bytes", "bytearray", "byte", "encode", "getBytes", "to_vec"];
const CHARACTER_FUNCTIONS: [&str; 6] = ["chr(", "Chr(", "CHR(", "Chr$(", "CHR$(", "ChrW("];

pub(crate) fn read(text: &str, legacy: bool, limit: usize) -> Reading {
    let backslashes = backslashes_per_escape(text);
    // A logger may have quoted a whole literal, quotes and all: "b'\\x1b@'".
    if backslashes > 1
        && let Some(start) = first_literal(text)
        && let Reading { outcome: Ok(()), out, .. } = read_with(text, 1, legacy, text.len())
        && let Ok(inner) = str::from_utf8(&out.bytes)
        && ["\"", "'", "b\"", "b'", "bytearray("].iter().any(|opening| inner.starts_with(opening))
        && inner.ends_with(['"', '\'', ')'])
    {
        let mut reading = read_with(inner, backslashes_per_escape(inner), legacy, limit);
        if let Err(Fault::Invalid { at, .. }) = &mut reading.outcome {
            *at = start;
        }
        return reading;
    }
    read_with(text, backslashes, legacy, limit)
}

fn read_with(text: &str, backslashes: usize, legacy: bool, limit: usize) -> Reading {
    let holds = |spellings: &[&str]| spellings.iter().any(|spelling| text.contains(spelling));
    let is_json = text.matches("\\u00").count() > text.matches("\\x").count();
    let mut reader = Reader {
        text,
        at: 0,
        out: Output::new(limit),
        backslash: "\\".repeat(backslashes),
        is_url: !holds(&["\\"]) && holds(&["%1B", "%1b", "%1D", "%1d"]),
        is_echo: false,
        is_python: holds(&["b'"]),
        wraps: holds(&["\\n", "\\x0a", "\\x0A", "\\012", "\\u000a", "\\u000A", "%0A", "%0a"]),
        characters_are_bytes: is_json && text.chars().all(|c| c <= 'ÿ' || is_quote(c)),
        legacy,
        guessed: None,
    };
    let code = if reader.is_url { None } else { first_literal(text) };
    let outcome = match code {
        Some(start) => reader.code(start),
        None => reader.bare(),
    };
    let is_marked = code.is_some() || holds(&["\\x1", "\\u001", "\\033", "\\035"]);
    let warning = reader.guessed.map(Doubt::GuessedEncoding);
    let syntax = match (is_marked, reader.is_url || holds(&["\\e"])) {
        (true, _) => Syntax::Marked,
        (_, true) if reader.out.bytes.first() == Some(&0x1B) || reader.is_url => Syntax::Bare,
        // `\n` and `\e` are also how Windows paths go on.
        _ => Syntax::Doubtful,
    };
    Reading { warning, ..Reading::new(Form::Escaped, syntax, reader.out, outcome) }
}

fn is_quote(character: char) -> bool {
    DOUBLE_QUOTES.contains(&character) || SINGLE_QUOTES.contains(&character)
}

/// Each trip through a logger or JSON doubles every backslash.
fn backslashes_per_escape(text: &str) -> usize {
    let before_numbers = text.match_indices(['x', 'u', '0']);
    let runs = before_numbers.map(|(at, _)| at - text[..at].trim_end_matches('\\').len()).filter(|&run| run > 0);
    1 << runs.map(usize::trailing_zeros).min().unwrap_or(0).min(3)
}

/// Where the first literal starts, if the text is code rather than a bare string.
fn first_literal(text: &str) -> Option<usize> {
    let mut start = 0;
    while let rest = text[start..].trim_start_matches(is_blank)
        && (rest.starts_with("# ") || rest.starts_with("//"))
        && !rest[..line_length(rest)].contains('\\')
    {
        start = text.len() - rest.len() + line_length(rest);
    }
    let function = CHARACTER_FUNCTIONS.iter().filter_map(|name| text[start..].find(name)).min();
    let first_data = [text[start..].find('\\'), function].into_iter().flatten().min()?;
    let before = &text[start..start + first_data];
    if before.trim_start().starts_with('{') && before.contains("\":") {
        return before.rfind('"').map(|at| start + at);
    }
    // The apostrophe in "Joe's" opens nothing.
    let opens = |&at: &usize| {
        let word = &before[before[..at].trim_end_matches(char::is_alphanumeric).len()..at];
        word.is_empty() || NOISE.contains(&word)
    };
    before
        .match_indices(is_quote)
        .map(|(at, _)| at)
        .find(opens)
        .or(function.filter(|&at| at == first_data))
        .map(|at| start + at)
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    out: Output,
    /// What starts an escape.
    backslash: String,
    is_url: bool,
    /// `echo` writes ESC as `\0033`.
    is_echo: bool,
    /// Python has no `\x` with one digit.
    is_python: bool,
    /// Line feeds are written as escapes, so the text's own line ends only wrap it.
    wraps: bool,
    /// In JSON, `é` and `\u00e9` are the same character, and so the same byte.
    characters_are_bytes: bool,
    legacy: bool,
    /// The encoding given to characters outside ASCII.
    guessed: Option<GuessedEncoding>,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn skip(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    fn bare(&mut self) -> Result<(), Fault> {
        // Blank lines around the string, and spaces after its last line feed, belong to the file.
        let is_margin = |line: &&str| line.chars().all(is_blank);
        let length =
            |lines: &mut dyn Iterator<Item = &'a str>| lines.take_while(is_margin).map(str::len).sum::<usize>();
        let end = self.text.len() - length(&mut self.text.split_inclusive(LINE_ENDS).rev());
        self.text = self.text[..end].trim_end_matches(LINE_ENDS);
        if self.text.trim_end_matches(is_blank).ends_with("\\n") {
            self.text = self.text.trim_end_matches(is_blank);
        }
        self.at = length(&mut self.text.split_inclusive(LINE_ENDS));
        if self.is_url {
            self.skip("rawbt:");
        }
        while self.at < self.text.len() {
            self.character(false)?;
        }
        Ok(())
    }

    /// Reads literals and `chr(27)` calls, joined by operators or given to the same call again and again.
    fn code(&mut self, start: usize) -> Result<(), Fault> {
        let line_start = self.text[..start].rfind(LINE_ENDS).map_or(0, |end| end + 1);
        let statement = self.text[line_start..start].trim_matches(is_blank);
        self.is_echo = statement.contains("echo");
        let is_shell = self.is_echo || statement.contains("printf ");
        self.at = start;
        let outcome = self.literals(statement, is_shell);
        let operand = statement.trim_end_matches(['b', 'B', 'u']).trim_end();
        if operand.ends_with(['+', '.', '&']) {
            return Err(Fault::new(line_start, "the string is joined to a variable; paste the value that is sent"));
        }
        outcome
    }

    fn literals(&mut self, statement: &str, is_shell: bool) -> Result<(), Fault> {
        while let Some(next) = self.rest().chars().next() {
            let (rest, at) = (self.rest(), self.at);
            if is_quote(next) {
                self.literal(next)?;
            } else if CHARACTER_FUNCTIONS.iter().any(|name| self.skip(name)) {
                let radix = if self.skip("0x") || self.skip("&H") { 16 } else { 10 };
                let byte = self.digits(radix, 3).and_then(|value| u8::try_from(value).ok()).filter(|_| self.skip(")"));
                let byte = byte.ok_or_else(|| Fault::new(at, "this call needs a number from 0 to 255; write one"))?;
                self.out.push(&[byte], at)?;
            } else if starts_with_ellipsis(rest) {
                return Err(Fault::new(at, CUT_SHORT));
            } else if next == '#' || rest.starts_with("//") || (is_shell && matches!(next, '>' | '|')) {
                self.at += line_length(rest);
            } else if (1..200).contains(&statement.len())
                && self.text[..at].ends_with(is_blank)
                && rest.starts_with(statement)
            {
                self.at += statement.len();
            } else if is_blank(next) || "+.,&;\\()[]{}".contains(next) {
                self.at += next.len_utf8();
            } else {
                self.word(next)?;
            }
        }
        Ok(())
    }

    fn word(&mut self, first: char) -> Result<(), Fault> {
        let rest = self.rest();
        let length = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()).max(first.len_utf8());
        let word = &rest[..length];
        // An encoding's name after the string is no data, but it would change the bytes.
        if !NOISE.contains(&word) || (matches!(word, "encode" | "getBytes") && !rest[length..].starts_with("()")) {
            let cause = "is code, not a string; paste only the string, or the bytes that are sent";
            return Err(Fault::new(self.at, format!("`{}` {cause}", shown(word))));
        }
        self.at += length;
        Ok(())
    }

    fn literal(&mut self, opening: char) -> Result<(), Fault> {
        let start = self.at;
        let kind = if DOUBLE_QUOTES.contains(&opening) { DOUBLE_QUOTES } else { SINGLE_QUOTES };
        let triple = ["\"\"\"", "'''"].into_iter().find(|triple| self.skip(triple));
        if triple.is_none() {
            self.at += opening.len_utf8();
        }
        let first = self.out.bytes.len();
        while let Some(next) = self.rest().chars().next() {
            let closes = match triple {
                Some(triple) => self.skip(triple),
                // Between straight quotes, curly ones are text.
                None => {
                    (next == opening || (!opening.is_ascii() && kind.contains(&next)))
                        && self.skip(next.encode_utf8(&mut [0; 4]))
                }
            };
            if closes {
                return self.drop_encoding_name(start, first);
            }
            self.character(triple.is_some())?;
        }
        Err(Fault::new(start, "this string is never closed, so the paste may be cut short; copy all of it"))
    }

    /// In `Buffer.from("\x1b@", "binary")` the last literal names an encoding and is not printed.
    fn drop_encoding_name(&mut self, start: usize, first: usize) -> Result<(), Fault> {
        const ONE_BYTE: [&[u8]; 5] = [b"binary", b"latin1", b"latin-1", b"ascii", b"iso-8859-1"];
        let name = &self.out.bytes[first..];
        if self.rest().starts_with(')') && self.text[..start].trim_end().ends_with(',') {
            if ONE_BYTE.contains(&name) {
                self.out.bytes.truncate(first);
            } else {
                return Err(Fault::new(start, "this is a second argument, not data; paste only the string"));
            }
        }
        Ok(())
    }

    fn character(&mut self, keeps_line_ends: bool) -> Result<(), Fault> {
        let (rest, at) = (self.rest(), self.at);
        let Some(next) = rest.chars().next() else { return Ok(()) };
        self.at += next.len_utf8();
        match next {
            '\\' => {
                self.at = at + if rest.starts_with(&self.backslash) { self.backslash.len() } else { 1 };
                self.escape(at)
            }
            '%' if self.is_url => match self.digits(16, 2).filter(|_| self.at == at + 3) {
                Some(value) => self.out.push(&[value as u8], at),
                None => Err(Fault::new(at, "% needs two hex digits; write %25 for a percent sign")),
            },
            '\r' if self.rest().starts_with('\n') => Ok(()),
            '\r' | '\n' if self.wraps && !keeps_line_ends => Ok(()),
            '\r' => self.out.push(b"\n", at),
            _ if next.is_ascii() => self.out.push(&[next as u8], at),
            _ if self.legacy => Err(Fault::unknown_code_page(at)),
            _ if self.characters_are_bytes && next <= 'ÿ' => {
                self.guessed = Some(GuessedEncoding::Latin1);
                self.out.push(&[next as u8], at)
            }
            _ => self.push_utf8(next, at),
        }
    }

    fn push_utf8(&mut self, character: char, at: usize) -> Result<(), Fault> {
        self.guessed = Some(GuessedEncoding::Utf8);
        self.out.push(character.encode_utf8(&mut [0; 4]).as_bytes(), at)
    }

    /// Reads what follows the backslash at `at`.
    fn escape(&mut self, at: usize) -> Result<(), Fault> {
        let Some(letter) = self.rest().chars().next() else { return Err(Fault::new(at, CUT_SHORT)) };
        let after_backslash = self.at;
        self.at += letter.len_utf8();
        let value = match letter {
            'a' => Some(7),
            'b' => Some(8),
            't' => Some(9),
            'n' => Some(10),
            'v' => Some(11),
            'f' => Some(12),
            'r' => Some(13),
            'e' | 'E' => Some(27),
            '\\' => {
                if self.text[after_backslash..].starts_with(&self.backslash) {
                    self.at = after_backslash + self.backslash.len();
                }
                Some(letter as usize)
            }
            '"' | '\'' | '/' | '$' | '?' | '`' => Some(letter as usize),
            '\r' | '\n' => {
                if letter == '\r' {
                    self.skip("\n");
                }
                return Ok(());
            }
            '0'..='7' => {
                self.at = after_backslash;
                self.digits(8, if self.is_echo && letter == '0' { 4 } else { 3 })
            }
            'x' if !self.rest().starts_with('{') => self.digits(16, 2).filter(|_| {
                // C and PHP allow one digit. Elsewhere it is what remains of a byte.
                let ends_clearly = self.rest().starts_with(|c| c == '\\' || is_quote(c));
                self.at == after_backslash + 3 || (ends_clearly && !self.is_python)
            }),
            'x' | 'u' | 'U' => match self.code_point(if letter == 'U' { 8 } else { 4 }) {
                Some(character) if character > 'ÿ' => return self.push_utf8(character, at),
                character => character.map(|character| character as usize),
            },
            _ => None,
        };
        let escape = || shown(&self.text[at..self.at]);
        match value.map(u8::try_from) {
            Some(Ok(byte)) => self.out.push(&[byte], at),
            Some(Err(_)) => Err(Fault::new(at, format!("`{}` is more than 255; correct it", escape()))),
            None if "xuU".contains(letter) => {
                Err(Fault::new(at, format!("`{}` lacks hex digits or is half a character; copy it again", escape())))
            }
            None => Err(Fault::new(at, format!("`{}` is not an escape; write \\\\ for a backslash", escape()))),
        }
    }

    /// Reads `{1b}`, or exactly `length` hex digits and the second half of a surrogate pair.
    fn code_point(&mut self, length: usize) -> Option<char> {
        if self.skip("{") {
            return char::from_u32(self.digits(16, 6).filter(|_| self.skip("}"))? as u32);
        }
        let start = self.at;
        let first = self.digits(16, length).filter(|_| self.at == start + length)? as u32;
        char::from_u32(first).or_else(|| {
            let marker = format!("{}u", self.backslash);
            let second = self.skip(&marker).then(|| self.digits(16, 4))??;
            char::decode_utf16([u16::try_from(first).ok()?, second as u16]).next()?.ok()
        })
    }

    fn digits(&mut self, radix: u32, most: usize) -> Option<usize> {
        let rest = self.rest();
        let length = rest.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        self.at += length;
        number(&rest[..length], radix)
    }
}
