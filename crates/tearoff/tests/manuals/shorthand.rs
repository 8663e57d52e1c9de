//! The text notation for streams, made shorter.
//!
//! | Written | Means |
//! |---|---|
//! | `ESC`, `27`, `0x1B`, `255*8` | What it does in the text notation |
//! | `'some text'` | Those characters. One character other than a digit needs no quotes |
//! | `=300` | A number of two bytes, the low one first |
//! | `[ 48 50 ]` | The bytes in the brackets, after their count in two bytes |
//! | `■` | A solid cell, which is a space printed in reverse |

use tearoff_escpos::notation;

const REVERSE_ON: &[u8] = b"\x1dB\x01";
const REVERSE_OFF: &[u8] = b"\x1dB\0";

pub(crate) fn bytes(stream: &str) -> Vec<u8> {
    let mut out = Vec::new();
    // Where each `[` that is still open is in `out`.
    let mut open_brackets = Vec::new();
    for (index, part) in stream.split('\'').enumerate() {
        let is_quoted = index % 2 == 1;
        if is_quoted {
            out.extend(part.bytes());
            continue;
        }
        for word in part.split_whitespace() {
            match word {
                "[" => open_brackets.push(out.len()),
                "]" => {
                    let inner = out.split_off(open_brackets.pop().expect("a ] needs a [ before it"));
                    out.extend((inner.len() as u16).to_le_bytes());
                    out.extend(inner);
                }
                _ => out.extend(bytes_of_word(word)),
            }
        }
    }
    out
}

fn bytes_of_word(word: &str) -> Vec<u8> {
    if let [character] = *word.as_bytes()
        && !character.is_ascii_digit()
    {
        return vec![character];
    }
    if let Some(number) = word.strip_prefix('=') {
        let number: i32 = number.parse().unwrap();
        return (number as u16).to_le_bytes().to_vec();
    }
    if word.starts_with('■') {
        let spaces = b" ".repeat(word.chars().count());
        return [REVERSE_ON, &spaces, REVERSE_OFF].concat();
    }
    notation::read(word).unwrap()
}
