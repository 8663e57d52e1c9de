//! Short digests of text, for file names and fingerprints.

use std::hash::Hasher;

use fnv::FnvHasher;

/// Sixteen hex digits. Users store them, so they must be the same on every system and in every release.
pub(crate) fn digest(text: &str) -> String {
    let mut hasher = FnvHasher::default();
    hasher.write(text.as_bytes());
    format!("{:016x}", hasher.finish())
}
