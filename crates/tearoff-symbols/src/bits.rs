//! A bit stream, most significant bit first.

#[derive(Default)]
pub(crate) struct Bits {
    bytes: Vec<u8>,
    len: usize,
}

impl Bits {
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// Appends the low `count` bits of `value`.
    pub(crate) fn push(&mut self, value: u64, count: usize) {
        self.bytes.resize((self.len + count).div_ceil(8), 0);
        for place in (0..count).rev() {
            let bit = u8::from(has_bit(value, place));
            self.bytes[self.len / 8] |= bit << (7 - self.len % 8);
            self.len += 1;
        }
    }

    pub(crate) fn is_set(&self, at: usize) -> bool {
        has_bit(self.bytes[at / 8], 7 - at % 8)
    }

    /// The `count` bits from `start` on, as a number.
    pub(crate) fn number(&self, start: usize, count: usize) -> u64 {
        let mut value = 0;
        for at in start..start + count {
            value = (value << 1) | u64::from(self.is_set(at));
        }
        value
    }

    /// The bytes, the last one filled up with zeros.
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

/// Whether a bit of `value` is 1. The least significant bit has place 0.
pub(crate) fn has_bit(value: impl Into<u64>, place: usize) -> bool {
    (value.into() >> place) & 1 == 1
}
