//! Runs of bits, and the stream that they are written to.

/// Up to 56 bits, the first lowest.
#[derive(Clone, Copy, Default)]
pub(super) struct Word {
    pub(super) bits: u64,
    pub(super) count: u32,
}

impl Word {
    #[inline]
    pub(super) fn followed_by(self, next: Self) -> Self {
        Self { bits: self.bits | (next.bits << self.count), count: self.count + next.count }
    }
}

/// Writes bits, lowest first, into a buffer with eight bytes to spare.
pub(super) struct BitWriter<'a> {
    buffer: &'a mut [u8],
    whole_bytes: usize,
    /// The bits after the whole bytes. They are fewer than eight between calls.
    pending: Word,
}

impl<'a> BitWriter<'a> {
    pub(super) fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, whole_bytes: 0, pending: Word::default() }
    }

    #[inline]
    pub(super) fn push(&mut self, word: Word) {
        let Word { bits, count } = self.pending.followed_by(word);
        // Storing eight bytes every time is cheaper than asking whether they are full.
        self.buffer[self.whole_bytes..self.whole_bytes + 8].copy_from_slice(&bits.to_le_bytes());
        let full_bytes = count / 8;
        self.whole_bytes += full_bytes as usize;
        self.pending = Word { bits: bits >> (full_bytes * 8), count: count % 8 };
    }

    /// The number of bytes written, the last padded with zeros.
    pub(super) fn finish(self) -> usize {
        self.whole_bytes + usize::from(self.pending.count > 0)
    }
}
