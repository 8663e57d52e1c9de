//! Sets of numbers as a profile writes them, such as `0-6, 10`.

use std::collections::BTreeSet;

use anyhow::Result;

pub(super) fn parse(text: &str) -> Result<BTreeSet<u8>> {
    let mut numbers = BTreeSet::new();
    for item in text.split(',') {
        if let Some((first, last)) = item.split_once('-') {
            numbers.extend(parse_number(first)?..=parse_number(last)?);
        } else {
            numbers.insert(parse_number(item)?);
        }
    }
    Ok(numbers)
}

fn parse_number(text: &str) -> Result<u8> {
    Ok(text.trim().parse()?)
}

pub(super) fn format(numbers: &BTreeSet<u8>) -> String {
    let numbers: Vec<u8> = numbers.iter().copied().collect();
    let mut items = Vec::new();
    for run in numbers.chunk_by(|&number, &next| number + 1 == next) {
        match run {
            [first, .., last] => items.push(format!("{first}-{last}")),
            _ => items.push(run[0].to_string()),
        }
    }
    items.join(", ")
}
