//! Turns the tokens of a list into bytes.

use tearoff_escpos::text_input::{BoundedBytes, TextFault, parse_digits, safe_excerpt};

use super::survey::Survey;
use super::tokens::{Kind, Token, Tokens};
use crate::text::{CUT_SHORT, hex_pairs};

/// The radix of numbers that do not show theirs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Radix {
    Hex,
    Decimal,
}

pub(super) struct Reader<'a> {
    text: &'a str,
    survey: Survey,
    bare_is_hex: bool,
    pub(super) out: BoundedBytes,
    pub(super) fault_count: usize,
    open_brackets: usize,
    /// Where the outermost open bracket is.
    bracket_at: Option<usize>,
    /// Where the open quote is.
    quote_at: Option<usize>,
    /// Whether the first item was in quotes. All must be alike, or the quoted ones are text.
    items_are_quoted: Option<bool>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str, survey: Survey, radix: Radix, limit: usize) -> Self {
        Self {
            text,
            survey,
            bare_is_hex: radix == Radix::Hex && !survey.has_hex_marks,
            out: BoundedBytes::new(limit),
            fault_count: 0,
            open_brackets: 0,
            bracket_at: None,
            quote_at: None,
            items_are_quoted: None,
        }
    }

    /// Returns the first fault, but reads on, since the rest shows whether this is a damaged list or no list at all.
    pub(super) fn read(&mut self, tokens: Tokens) -> Result<(), TextFault> {
        let mut first_fault = None;
        for token in tokens.take(self.survey.tokens) {
            let Err(fault) = self.read_token(&token) else { continue };
            self.fault_count += 1;
            if matches!(fault, TextFault::Full { .. }) {
                return Err(fault);
            }
            first_fault.get_or_insert(fault);
        }
        if let Some(fault) = first_fault {
            return Err(fault);
        }
        match self.quote_at.or(self.bracket_at) {
            Some(at) => Err(TextFault::new(at, "this is never closed, so the paste may be cut short; copy all of it")),
            None => Ok(()),
        }
    }

    fn read_token(&mut self, token: &Token) -> Result<(), TextFault> {
        if token.kind.is_item() {
            self.check_quoting(token)?;
        }
        match token.kind {
            Kind::Open => self.open_bracket(token.at),
            Kind::Close => self.close_bracket(),
            Kind::Quote if self.quote_at.is_some() => self.quote_at = None,
            Kind::Quote => self.quote_at = Some(token.at),
            Kind::Joint if self.bare_is_hex || self.survey.has_hex_marks => {}
            Kind::Character(byte) => self.out.push(&[byte], token.at)?,
            Kind::Hex(digits) => self.read_marked_hex(token, digits)?,
            Kind::Bare(digits) => self.read_bare(token, digits)?,
            Kind::Negative(digits) if !self.bare_is_hex => self.read_negative(token, digits)?,
            Kind::Ellipsis => return Err(self.cut_short(token.at)),
            Kind::Negative(_) | Kind::Joint | Kind::Other => return Err(self.not_a_number(token)),
        }
        Ok(())
    }

    fn check_quoting(&mut self, item: &Token) -> Result<(), TextFault> {
        let is_quoted = self.quote_at.is_some();
        let first_is_quoted = *self.items_are_quoted.get_or_insert(is_quoted);
        if is_quoted != first_is_quoted {
            return Err(item.fault("mixes text with numbers; write every byte as a number, or use the text notation"));
        }
        Ok(())
    }

    fn open_bracket(&mut self, at: usize) {
        self.open_brackets += 1;
        self.bracket_at.get_or_insert(at);
    }

    fn close_bracket(&mut self) {
        self.open_brackets = self.open_brackets.saturating_sub(1);
        if self.open_brackets == 0 {
            self.bracket_at = None;
        }
    }

    /// `0x1B` is one byte, but a `0x1B400A` that is alone is a whole job.
    fn read_marked_hex(&mut self, token: &Token, digits: &str) -> Result<(), TextFault> {
        if let Some(byte) = self.sign_extended_byte(digits) {
            return self.out.push(&[byte], token.at);
        }
        if self.survey.items > 1 || digits.len() == 1 {
            return self.push_number(token, digits, 16);
        }
        self.push_run(digits, token.at)
    }

    fn read_bare(&mut self, token: &Token, digits: &str) -> Result<(), TextFault> {
        if let Some(byte) = self.sign_extended_byte(digits) {
            return self.out.push(&[byte], token.at);
        }
        if self.bare_is_hex {
            if digits.len() == 1 && self.survey.drops_leading_zeros() {
                return self.push_number(token, digits, 16);
            }
            return self.push_run(digits, token.at);
        }
        // Up to 7, a leading zero makes no difference.
        if self.survey.has_hex_marks && digits.starts_with('0') && matches!(parse_digits(digits, 10), Some(8..)) {
            return Err(token.fault("could be octal, decimal or hex; write it with 0x like the others"));
        }
        self.push_number(token, digits, 10)
    }

    fn read_negative(&mut self, token: &Token, digits: &str) -> Result<(), TextFault> {
        match parse_digits(digits, 10) {
            Some(magnitude @ 0..=128) => self.out.push(&[(magnitude as u8).wrapping_neg()], token.at),
            Some(_) => Err(token.fault("is less than -128, so it is not a byte; correct it")),
            None => Err(self.not_a_number(token)),
        }
    }

    /// C and Java print the signed byte E9 as `ffffffe9`.
    fn sign_extended_byte(&self, digits: &str) -> Option<u8> {
        if digits.len() != 8 || !self.survey.has_single_bytes() {
            return None;
        }
        match parse_digits(digits, 16)? {
            value @ 0xFFFF_FF80.. => Some(value as u8),
            _ => None,
        }
    }

    fn push_number(&mut self, token: &Token, digits: &str, radix: u32) -> Result<(), TextFault> {
        let Some(value) = parse_digits(digits, radix) else { return Err(self.not_a_number(token)) };
        match u8::try_from(value) {
            Ok(byte) => self.out.push(&[byte], token.at),
            Err(_) => Err(token.fault("is more than 255, so it is not a byte; correct it")),
        }
    }

    /// Appends a byte for every two hex digits, up to the first typing mistake.
    fn push_run(&mut self, digits: &str, at: usize) -> Result<(), TextFault> {
        let length = digits.bytes().take_while(u8::is_ascii_hexdigit).count();
        for byte in hex_pairs(&digits[..length]) {
            self.out.push(&[byte], at)?;
        }
        if let Some(mistake) = digits.get(length..=length) {
            return Err(TextFault::quoting(at + length, mistake, "is not a hex digit; correct it"));
        }
        if digits.len() % 2 == 1 {
            let complaint = "has an odd number of hex digits, so half a byte is missing; copy it again";
            return Err(TextFault::quoting(at, digits, complaint));
        }
        Ok(())
    }

    fn not_a_number(&self, token: &Token) -> TextFault {
        if self.bare_is_hex {
            token.fault("is not a byte in hex; correct it, or start a comment with #")
        } else {
            token.fault("is not a number; correct it, or start a comment with #")
        }
    }

    /// The fault for an ellipsis. It quotes the console's note, such as `... 52 more bytes`.
    fn cut_short(&self, at: usize) -> TextFault {
        const LONGEST_NOTE: usize = 40;
        let rest = &self.text[at..self.text.floor_char_boundary(at + LONGEST_NOTE)];
        let note_length = rest.find(['>', ']', '\n', '\r']).unwrap_or(rest.len());
        let note = safe_excerpt(&rest[..note_length].replace('…', "..."));
        TextFault::new(at, format!("`{note}`: {CUT_SHORT}"))
    }
}
