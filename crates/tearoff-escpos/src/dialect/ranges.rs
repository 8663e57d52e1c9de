//! Ranges of values, written like `0-3, 48-51`.

/// Whether every part of the text is a number, or two numbers in rising order.
pub(super) fn are_well_formed(ranges: &str) -> bool {
    ranges.split(',').all(is_range)
}

fn is_range(range: &str) -> bool {
    let (low, high) = range.split_once('-').unwrap_or((range, range));
    let Ok(low) = low.trim().parse::<u32>() else { return false };
    let Ok(high) = high.trim().parse::<u32>() else { return false };
    low <= high
}

/// Whether well-formed ranges hold a value. This runs for every parameter, so it reads the text in one pass.
pub(crate) fn within(ranges: &str, value: u32) -> bool {
    let mut number = 0u32;
    let mut before_dash = None;
    for byte in ranges.bytes().chain([b',']) {
        match byte {
            b'0'..=b'9' => number = number.saturating_mul(10).saturating_add(u32::from(byte - b'0')),
            b'-' => {
                before_dash = Some(number);
                number = 0;
            }
            b',' => {
                let low = before_dash.unwrap_or(number);
                if (low..=number).contains(&value) {
                    return true;
                }
                before_dash = None;
                number = 0;
            }
            _ => {}
        }
    }
    false
}
