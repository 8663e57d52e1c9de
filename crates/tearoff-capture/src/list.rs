//! Lists of hex or decimal numbers, with the declaration that code puts around them.

use crate::Form;
use crate::list_tokens::{Token, Tokens};
use crate::reading::{CUT_SHORT, Reading, Syntax};
use tearoff_escpos::notation::fault::{Fault, LINE_ENDS, Output, line_length, shown};
use tearoff_escpos::notation::reader::number;

/// The radix of numbers that do not show theirs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Radix {
    Hex,
    Decimal,
}

/// The longest declaration before a list, in bytes.
const DECLARATION: usize = 200;

pub(crate) fn read(text: &str, radix: Radix, limit: usize) -> Reading {
    let first = Tokens::new(text, 0).skip_gaps();
    let start = list_start(text, first);
    let tokens = Tokens::new(text, start);
    let style = Style::of(tokens.clone());
    let mut list = List { style, radix, out: Output::new(limit), depth: 0, bracket: None, quote: None, quoted: None };

    // Reading goes on after a fault, since the rest shows whether this is a damaged list or no list at all.
    let mut outcome = Ok(());
    let mut faults = 0;
    for (token, spelling, at) in tokens.take(style.tokens) {
        if let Err(fault) = list.take(token, spelling, at, text) {
            faults += 1;
            if matches!(fault, Fault::Full { .. }) {
                outcome = Err(fault);
                break;
            }
            outcome = outcome.and(Err(fault));
        }
    }
    if outcome.is_ok()
        && let Some(at) = list.quote.or(list.bracket)
    {
        let cause = "this is never closed, so the paste may be cut short; copy all of it";
        outcome = Err(Fault::new(at, cause));
    }

    let is_bracketed = text[start..].starts_with(['[', '{', '<']);
    let is_hex_pairs =
        radix == Radix::Hex && style.items >= 3 && style.pairs * 4 >= style.items * 3 && !style.has_joints;
    let names_itself = match radix {
        Radix::Hex => text[first..].starts_with("<Buffer"),
        Radix::Decimal => text[first..].starts_with('{') && text.contains("\"Buffer\""),
    };
    let syntax = if names_itself {
        Syntax::Certain
    } else if faults * 2 > style.items.max(list.out.bytes.len()) + 1 {
        Syntax::Doubtful
    } else if is_bracketed || style.has_prefixes || is_hex_pairs {
        Syntax::Marked
    } else if start > first {
        Syntax::Doubtful
    } else {
        Syntax::Bare
    };
    let form = if radix == Radix::Hex || style.has_prefixes { Form::Hex } else { Form::Decimal };
    Reading::new(form, syntax, list.out, outcome)
}

/// Skips `byte[] job = new byte[3]`, `Uint8Array(3)`, `{"type":"Buffer","data":` or a label such as `sent:`.
fn list_start(text: &str, first: usize) -> usize {
    let head = &text[first..text.floor_char_boundary(first + DECLARATION)];
    let first_line = first + line_length(head);
    let candidates = head.char_indices().filter_map(|(at, character)| match character {
        '[' | '{' | '(' | '<' => Some(first + at),
        '=' | ':' if first + at < first_line => Some(first + at + 1),
        _ => None,
    });
    // What is skipped must not be data: a damaged first item is no declaration.
    let starts_with_number = head.starts_with(|c: char| c.is_ascii_digit());
    let mut candidates = [first].into_iter().chain(candidates.filter(|_| !starts_with_number));
    candidates.find(|&at| opens_list(text, at)).unwrap_or(first)
}

/// Two items in a row open a list, where one alone may be a size or a name.
fn opens_list(text: &str, at: usize) -> bool {
    let near = &text[..text.floor_char_boundary(at + 4 * DECLARATION)];
    let tokens = Tokens::new(near, at).filter(|(token, ..)| !matches!(token, Token::Quote | Token::Joint));
    // A cast leaves its brackets behind.
    let mut tokens = tokens.skip_while(|(token, spelling, _)| *token == Token::Open || *spelling == ")");
    let Some((first, spelling, _)) = tokens.next().filter(|(token, ..)| token.is_item()) else { return false };
    let is_run = spelling.len() >= 4 && !spelling.bytes().all(|byte| byte.is_ascii_alphabetic());
    match tokens.next() {
        Some((Token::Close, _, close)) if !is_run || number(spelling, 10).is_some() => {
            near[close + 1..].starts_with(',')
        }
        Some((second, spelling, _)) => {
            second.is_item()
                || matches!(second, Token::Open | Token::Close)
                || (is_run && spelling != "=")
                || matches!(first, Token::Hex(_))
        }
        None => true,
    }
}

/// What the list as a whole says about how to read each item.
#[derive(Clone, Copy, Default)]
struct Style {
    /// How many tokens are worth reading.
    tokens: usize,
    items: usize,
    /// Bare items of one digit, of two, and of two with a leading zero.
    singles: usize,
    pairs: usize,
    padded: usize,
    has_brackets: bool,
    has_joints: bool,
    /// As in C, numbers without `0x` are then decimal.
    has_prefixes: bool,
}

impl Style {
    fn of(tokens: Tokens) -> Self {
        let mut style = Self::default();
        let mut others = 0;
        for (token, ..) in tokens {
            style.tokens += 1;
            style.items += usize::from(token.is_item());
            match token {
                Token::Bare(digits) => {
                    style.singles += usize::from(digits.len() == 1);
                    style.pairs += usize::from(digits.len() == 2);
                    style.padded += usize::from(digits.len() == 2 && digits.starts_with('0'));
                }
                Token::Hex(_) => style.has_prefixes = true,
                Token::Open => style.has_brackets = true,
                Token::Joint => style.has_joints = true,
                Token::Other => others += 1,
                _ => {}
            }
            if others > 16 + style.items {
                break;
            }
        }
        style
    }

    /// `Integer.toHexString` and `{:x?}` drop leading zeros. One short item in a bare list is rather half a byte.
    fn drops_zeros(self) -> bool {
        self.padded == 0 && (self.singles > 1 || self.has_brackets) && self.singles + self.pairs > self.items / 2
    }
}

struct List {
    style: Style,
    radix: Radix,
    out: Output,
    /// How many brackets are open.
    depth: usize,
    /// The offsets of the outermost bracket and of the quote that are open.
    bracket: Option<usize>,
    quote: Option<usize>,
    /// Whether the first item was in quotes. All must be alike, or the quoted ones are text.
    quoted: Option<bool>,
}

impl List {
    fn take(&mut self, token: Token, spelling: &str, at: usize, text: &str) -> Result<(), Fault> {
        let fault = |cause: &str| Err(Fault::new(at, format!("`{}` {cause}", shown(spelling))));
        if token.is_item() && *self.quoted.get_or_insert(self.quote.is_some()) != self.quote.is_some() {
            return fault("mixes text with numbers; write every byte as a number, or use the text notation");
        }
        let is_hex = self.radix == Radix::Hex && !self.style.has_prefixes;
        let value = match token {
            Token::Open => {
                self.depth += 1;
                self.bracket.get_or_insert(at);
                return Ok(());
            }
            Token::Close => {
                self.depth = self.depth.saturating_sub(1);
                self.bracket = self.bracket.filter(|_| self.depth > 0);
                return Ok(());
            }
            Token::Quote => {
                self.quote = self.quote.xor(Some(at));
                return Ok(());
            }
            Token::Joint if is_hex || self.style.has_prefixes => return Ok(()),
            Token::Ellipsis => {
                let rest = &text[at..text.floor_char_boundary(at + 40)];
                let note = rest.split(['>', ']']).next().unwrap_or(rest).split(LINE_ENDS).next().unwrap_or(rest);
                return Err(Fault::new(at, format!("`{}`: {CUT_SHORT}", shown(&note.replace('…', "...")))));
            }
            Token::Character(byte) => Some(usize::from(byte)),
            Token::Hex(digits) | Token::Bare(digits) if self.is_sign_extended(digits) => number(&digits[6..], 16),
            Token::Hex(digits) if self.style.items > 1 || digits.len() == 1 => number(digits, 16),
            Token::Bare(digits) if is_hex && digits.len() == 1 && self.style.drops_zeros() => number(digits, 16),
            Token::Hex(digits) => return self.push_run(digits, at),
            Token::Bare(digits) if is_hex => return self.push_run(digits, at),
            Token::Bare(digits)
                if self.style.has_prefixes && digits.starts_with('0') && number(digits, 10) > Some(7) =>
            {
                return fault("could be octal, decimal or hex; write it with 0x like the others");
            }
            Token::Bare(digits) => number(digits, 10),
            Token::Negative(digits) if !is_hex => match number(digits, 10) {
                Some(129..) => return fault("is less than -128, so it is not a byte; correct it"),
                value => value.map(|value| (256 - value) % 256),
            },
            Token::Negative(_) | Token::Joint | Token::Other => None,
        };
        match value.map(u8::try_from) {
            Some(Ok(byte)) => self.out.push(&[byte], at),
            Some(Err(_)) => fault("is more than 255, so it is not a byte; correct it"),
            None if is_hex => fault("is not a byte in hex; correct it, or start a comment with #"),
            None => fault("is not a number; correct it, or start a comment with #"),
        }
    }

    /// C and Java print the signed byte E9 as `ffffffe9`.
    fn is_sign_extended(&self, digits: &str) -> bool {
        let among_bytes = self.style.has_prefixes || self.style.singles + self.style.pairs > 1;
        among_bytes && digits.len() == 8 && number(digits, 16) >= Some(0xFFFF_FF80)
    }

    fn push_run(&mut self, digits: &str, at: usize) -> Result<(), Fault> {
        let length = digits.bytes().take_while(u8::is_ascii_hexdigit).count();
        hex_pairs(&digits[..length]).try_for_each(|byte| self.out.push(&[byte], at))?;
        if let Some(slip) = digits.get(length..=length) {
            return Err(Fault::new(at + length, format!("`{slip}` is not a hex digit; correct it")));
        }
        if digits.len() % 2 == 1 {
            let cause = "has an odd number of hex digits, so half a byte is missing; copy it again";
            return Err(Fault::new(at, format!("`{}` {cause}", shown(digits))));
        }
        Ok(())
    }
}

/// The byte of each whole pair of hex digits.
pub(crate) fn hex_pairs(digits: &str) -> impl Iterator<Item = u8> {
    let value = |digit: u8| char::from(digit).to_digit(16).unwrap_or(0) as u8;
    digits.as_bytes().chunks_exact(2).map(move |pair| value(pair[0]) << 4 | value(pair[1]))
}
