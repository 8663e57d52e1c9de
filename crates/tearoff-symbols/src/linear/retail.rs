//! UPC-A, UPC-E, EAN-13 and EAN-8.

use super::{Pattern, elements};
use crate::bits::has_bit;
use crate::error::check_digits_only;
use crate::gs1::check_digit;
use crate::symbol::latin1;
use crate::{Doubt, Error, Format};

/// Each digit in odd parity. Even parity is the same backwards.
const DIGITS: [u64; 10] = [3211, 2221, 2122, 1411, 1132, 1231, 1114, 1312, 1213, 3112];
/// Which of the six left digits have even parity, by EAN-13's first digit.
const EAN_PARITY: [u8; 10] =
    [0b000000, 0b001011, 0b001101, 0b001110, 0b010011, 0b011001, 0b011100, 0b010101, 0b010110, 0b011010];
/// Which of UPC-E's six digits have even parity, by its check digit.
const UPC_E_PARITY: [u8; 10] =
    [0b111000, 0b110100, 0b110010, 0b110001, 0b101100, 0b100110, 0b100011, 0b101010, 0b101001, 0b100101];
const ALL_ODD: u8 = 0;
const SIDE_GUARD: [u8; 3] = [1; 3];
const CENTRE_GUARD: [u8; 5] = [1; 5];
const UPC_E_RIGHT_GUARD: [u8; 6] = [1; 6];

/// UPC-A, EAN-13 or EAN-8, which has `length` digits with its check digit.
pub(super) fn ean(format: Format, data: &[u8], length: usize) -> Result<Pattern, Error> {
    check_digits_only(format, data)?;
    let short = length - 1;
    if data.len() != short && data.len() != length {
        let problem = format!("takes {short} or {length} digits, not {}", data.len());
        return Err(Error::new(format, problem, format!("send {short} digits, and the printer adds the check digit")));
    }
    let check = Check::new(&data[..short], data.get(short).copied());
    let mut number = data[..short].to_vec();
    number.push(check.digit);

    // EAN-13's first digit has no bars of its own. It is told by the parities of the left half.
    let mut drawn = &number[..];
    let mut left_parity = ALL_ODD;
    if format == Format::Ean13 {
        drawn = &number[1..];
        left_parity = EAN_PARITY[usize::from(number[0] - b'0')];
    }
    let half = drawn.len() / 2;
    let mut widths = SIDE_GUARD.to_vec();
    push_digits(&mut widths, &drawn[..half], left_parity);
    widths.extend(CENTRE_GUARD);
    push_digits(&mut widths, &drawn[half..], ALL_ODD);
    widths.extend(SIDE_GUARD);
    Ok(Pattern { doubt: check.doubt, ..Pattern::plain(widths, number) })
}

pub(super) fn upc_e(data: &[u8]) -> Result<Pattern, Error> {
    check_digits_only(Format::UpcE, data)?;
    let six = six_digits(data)?;
    let has_check_digit = matches!(data.len(), 8 | 12);
    let sent = if has_check_digit { data.last().copied() } else { None };
    let check = Check::new(&expanded(&six), sent);

    let mut widths = SIDE_GUARD.to_vec();
    push_digits(&mut widths, &six, UPC_E_PARITY[usize::from(check.digit - b'0')]);
    widths.extend(UPC_E_RIGHT_GUARD);
    let number = [b"0", &six[..], &[check.digit]].concat();
    Ok(Pattern { doubt: check.doubt, ..Pattern::plain(widths, number) })
}

/// The six digits that UPC-E draws, from any of the forms in which the number may be sent.
fn six_digits(data: &[u8]) -> Result<Vec<u8>, Error> {
    match data.len() {
        6 => Ok(data.to_vec()),
        7 | 8 | 11 | 12 if data[0] != b'0' => {
            let problem = format!("starts with 0, not {}", char::from(data[0]));
            Err(Error::new(Format::UpcE, problem, "print this number as UPC-A"))
        }
        7 | 8 => Ok(data[1..7].to_vec()),
        11 | 12 => compressed(&data[..11]).ok_or_else(|| {
            let problem = format!("cannot shorten {}, which lacks the run of zeros to leave out", latin1(data));
            Error::new(Format::UpcE, problem, "print this number as UPC-A")
        }),
        length => {
            let help = "send the 11 digits of the UPC-A number, which every printer takes";
            Err(Error::new(Format::UpcE, format!("takes 6, 7, 8, 11 or 12 digits, not {length}"), help))
        }
    }
}

/// The check digit to print. One that was sent prints even if it is wrong.
struct Check {
    digit: u8,
    doubt: Option<Doubt>,
}

impl Check {
    fn new(digits: &[u8], sent: Option<u8>) -> Self {
        let right = check_digit(digits);
        match sent {
            Some(sent) if sent != right => {
                Self { digit: sent, doubt: Some(Doubt::CheckDigit { sent: sent.into(), right: right.into() }) }
            }
            _ => Self { digit: right, doubt: None },
        }
    }
}

/// Adds up to six digits. Bit 5 of `parity` is for the first of them, and a set bit means even parity.
fn push_digits(widths: &mut Vec<u8>, digits: &[u8], parity: u8) {
    for (at, digit) in digits.iter().enumerate() {
        let odd = elements(DIGITS[usize::from(digit - b'0')]);
        if has_bit(parity, 5 - at) {
            widths.extend(odd.rev());
        } else {
            widths.extend(odd);
        }
    }
}

/// The 11 digits of the UPC-A number that six UPC-E digits stand for. The last says where the zeros go.
fn expanded(six: &[u8]) -> Vec<u8> {
    match six[5] {
        b'0'..=b'2' => [b"0", &six[..2], &six[5..], b"0000", &six[2..5]].concat(),
        b'3' => [b"0", &six[..3], b"00000", &six[3..5]].concat(),
        b'4' => [b"0", &six[..4], b"00000", &six[4..5]].concat(),
        _ => [b"0", &six[..5], b"0000", &six[5..]].concat(),
    }
}

/// The reverse of [`expanded`]. It tries each of the four places for the zeros.
fn compressed(number: &[u8]) -> Option<Vec<u8>> {
    let candidates = [
        [&number[1..3], &number[8..], &number[3..4]].concat(),
        [&number[1..4], &number[9..], b"3"].concat(),
        [&number[1..5], &number[10..], b"4"].concat(),
        [&number[1..6], &number[10..]].concat(),
    ];
    candidates.into_iter().find(|six| expanded(six) == number)
}
