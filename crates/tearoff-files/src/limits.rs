//! Refusals at a limit, each with the flag that raises it. Every command has these flags, and so has the server.

use anyhow::{Result, anyhow, ensure};
use tearoff::{Limit, LimitError, Limits, Profile};

/// The paper style costs about this many times what the others do.
const PAPER_STYLE_COST: u64 = 10;
/// Lengths in tenths of a millimetre.
const INCH: u64 = 254;
const METRE: u64 = 10_000;

/// A limit's refusal, with the flag that raises it.
pub fn explain(error: LimitError) -> anyhow::Error {
    let remedy = match error.limit() {
        Limit::Input => "raise it with --max-input",
        Limit::Paper => "raise it with --max-paper, or make a picture for each cut with `render --split`",
        Limit::Macro => "raise it with --max-macro",
        _ => "raise it with --max-work",
    };
    anyhow!("{error}; {remedy}")
}

/// Refuses more rows than the paper style may draw.
pub fn afford_paper_style(rows: u64, profile: &Profile, limits: Limits) -> Result<()> {
    let metres = u64::from(limits.paper_metres).div_ceil(PAPER_STYLE_COST);
    let (_, rows_per_inch) = profile.dpi();
    let most_rows = metres * METRE * u64::from(rows_per_inch) / INCH;
    ensure!(
        rows <= most_rows,
        "the paper passes the limit of {metres} m for the paper style; use the strip style, or raise it with --max-paper"
    );
    Ok(())
}

pub(crate) fn input_too_large(max_bytes: usize) -> anyhow::Error {
    anyhow!("the capture passes the limit of {} MiB; raise it with --max-input", max_bytes >> 20)
}
