//! Gzip, within a limit.

use std::io::{ErrorKind, Read};

use flate2::bufread::GzDecoder;
use tearoff_escpos::text_input::BoundedBytes;

use crate::{Corruption, Error};

/// The two bytes that gzip starts with, and the number of deflate.
const SIGNATURE: &[u8] = b"\x1F\x8B\x08";
const CHUNK_BYTES: usize = 64 << 10;

pub(crate) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// The content of all members, or `None` if this is not gzip.
pub(crate) fn unzip(input: &[u8], limit: usize) -> Result<Option<Vec<u8>>, Error> {
    if !is_gzip(input) {
        return Ok(None);
    }
    let mut content = unzip_once(input, limit)?;
    // A download is sometimes compressed a second time. A file can unzip to itself, so this is no loop.
    if is_gzip(&content) {
        content = unzip_once(&content, limit)?;
    }
    Ok(Some(content))
}

fn unzip_once(input: &[u8], limit: usize) -> Result<Vec<u8>, Error> {
    let mut out = BoundedBytes::new(limit);
    let mut buffer = vec![0; CHUNK_BYTES];
    let mut rest = input;
    while !rest.is_empty() {
        let mut member = GzDecoder::new(rest);
        loop {
            match member.read(&mut buffer) {
                Ok(0) => break,
                Ok(length) => out.push(&buffer[..length], 0).map_err(|_| Error::TooLarge { limit })?,
                Err(error) => return Err(corrupt(error.kind(), input.len() - member.get_ref().len())),
            }
        }
        // Tapes, tar and some downloads fill the last block with zeros.
        let after_member = member.into_inner();
        let padding = after_member.iter().take_while(|&&byte| byte == 0).count();
        rest = &after_member[padding..];
    }
    Ok(out.bytes)
}

fn corrupt(kind: ErrorKind, at: usize) -> Error {
    Error::Corrupt(match kind {
        ErrorKind::UnexpectedEof => Corruption::GzipCutShort { at },
        _ => Corruption::GzipDamaged { at },
    })
}
