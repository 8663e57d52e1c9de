//! Recognises amounts of money, such as `4.20` and `1.250,00`.

const DECIMALS: usize = 2;

fn is_part_of_number(byte: &&u8) -> bool {
    byte.is_ascii_digit() || matches!(byte, b'.' | b',')
}

/// Whether text starts with an amount, perhaps after one space.
pub(super) fn starts_with_amount(text: &[u8]) -> bool {
    let text = text.strip_prefix(b" ").unwrap_or(text);
    let length = text.iter().take_while(is_part_of_number).count();
    is_amount(&text[..length])
}

/// Whether text ends with an amount, perhaps before one space.
pub(super) fn ends_with_amount(text: &[u8]) -> bool {
    let text = text.strip_suffix(b" ").unwrap_or(text);
    let length = text.iter().rev().take_while(is_part_of_number).count();
    is_amount(&text[text.len() - length..])
}

/// An amount has two decimals. Dates and telephone numbers have more such groups.
fn is_amount(number: &[u8]) -> bool {
    const THOUSANDS: usize = 3;
    let groups: Vec<&[u8]> = number.split(|byte| !byte.is_ascii_digit()).collect();
    let [first, middle @ .., last] = groups.as_slice() else { return false };
    // India groups by hundreds above the first thousand, so only the last group of the whole part is looked at.
    let is_grouped = middle.last().is_none_or(|group| group.len() == THOUSANDS);
    !first.is_empty() && is_grouped && last.len() == DECIMALS
}
