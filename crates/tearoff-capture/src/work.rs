//! How much work a capture may cause.

use tearoff::Limits;

/// A capture earns work in full up to this many times the size of its input.
const FREE_EXPANSION: usize = 3;
/// For that, a smaller input counts as one of this size.
const SMALL_INPUT: usize = 1 << 20;

/// The limits to print a capture under.
///
/// Bytes that were unpacked from a much smaller input earn less work, so that compression does not buy a small file
/// minutes of it.
pub fn earned_limits(mut limits: Limits, input_size: usize, capture_size: usize) -> Limits {
    let earning_bytes = input_size.max(SMALL_INPUT).saturating_mul(FREE_EXPANSION) as u64;
    let all_bytes = capture_size as u64;
    if all_bytes > earning_bytes {
        limits.work_earned = (u64::from(limits.work_earned) * earning_bytes / all_bytes) as u32;
    }
    limits
}
