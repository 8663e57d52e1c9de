//! A buffer for decoded bytes that stops at a limit.

use super::TextFault;

/// Decoded bytes, which never take more memory than their limit.
///
/// Each method that adds bytes takes `at`, the offset in the text that a fault should point to.
#[derive(Debug)]
pub struct BoundedBytes {
    /// What has been decoded so far.
    pub bytes: Vec<u8>,
    limit: usize,
}

impl BoundedBytes {
    /// An empty buffer that holds at most `limit` bytes.
    pub fn new(limit: usize) -> Self {
        Self { bytes: Vec::new(), limit }
    }

    /// Appends some bytes.
    #[inline]
    pub fn push(&mut self, bytes: &[u8], at: usize) -> Result<(), TextFault> {
        self.reserve(bytes.len(), at)?;
        self.bytes.extend_from_slice(bytes);
        Ok(())
    }

    /// Appends `times` more copies of the bytes from `start` on.
    pub fn repeat(&mut self, start: usize, times: u64, at: usize) -> Result<(), TextFault> {
        let pattern_length = (self.bytes.len() - start) as u64;
        let Ok(more) = usize::try_from(pattern_length.saturating_mul(times)) else {
            return Err(TextFault::Full { at });
        };
        self.reserve(more, at)?;

        // Each round copies all the copies so far, so their number doubles.
        let end = self.bytes.len() + more;
        while self.bytes.len() < end {
            let available = self.bytes.len() - start;
            let missing = end - self.bytes.len();
            self.bytes.extend_from_within(start..start + available.min(missing));
        }
        Ok(())
    }

    /// Makes room for `more` bytes. The capacity doubles as a `Vec`'s does, but never passes the limit.
    #[inline]
    fn reserve(&mut self, more: usize, at: usize) -> Result<(), TextFault> {
        let length = self.bytes.len();
        let allowed = self.limit - length;
        if more > allowed {
            return Err(TextFault::Full { at });
        }
        if more > self.bytes.capacity() - length {
            let growth = length.clamp(more, allowed);
            self.bytes.try_reserve_exact(growth).map_err(|_| TextFault::Full { at })?;
        }
        Ok(())
    }
}
