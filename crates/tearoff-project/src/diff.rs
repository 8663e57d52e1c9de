//! Comparing two files, each a capture or a picture in the `strip` or `dots` style.

mod side;
mod strip;

use std::path::Path;

use anyhow::{Result, bail};
use tearoff_check::internal::{Comparison, dpi_of};
use tearoff_files::{Input, display_path, expand_wildcards};

use crate::finding::{Finding, Kind};
use crate::project::{Options, Settings};
use crate::results::{Command, Outcome, Results};
use side::Side;

/// Compares an old file with a new one. With `wants_picture`, it also gives a PNG file of the two and their differences.
pub fn diff(files: [&Path; 2], options: &Options, wants_picture: bool) -> Result<(Results, Option<Vec<u8>>)> {
    let old_input = one_file(files[0])?;
    let new_input = one_file(files[1])?;
    if old_input.is_stdin() && new_input.is_stdin() {
        bail!("only one of the two files can be standard input");
    }
    let settings = Settings::of(options)?;
    if settings.printers.len() > 1 {
        bail!("a diff is made on one printer; name one that `tearoff printers` lists");
    }
    let mut outcome = Outcome { input: format!("{old_input} and {new_input}"), ..Outcome::default() };
    let mut old = Side::read(&old_input, &settings, &mut outcome.remarks_by_file)?;
    let mut new = Side::read(&new_input, &settings, &mut outcome.remarks_by_file)?;
    if !settings.ignore.is_empty() && old.snapshot.record.is_none() && new.snapshot.record.is_none() {
        bail!("--ignore finds no text in two pictures; give a capture for at least one of them");
    }

    let profile = settings.first_printer();
    let fit = if old.width() > new.width() {
        strip::fit_to(&mut old, &new, profile)
    } else {
        strip::fit_to(&mut new, &old, profile)
    };
    let comparison = Comparison::of(&old.snapshot, &new.snapshot, &settings.ignore);
    if let Some(comparison) = &comparison {
        let help = if !fit.has_same_width {
            "a picture must be in the strip or dots style, and from the printer that --printer names"
        } else if wants_picture {
            ""
        } else {
            "add -o diff.png for a picture of the changes"
        };
        let mut finding = Finding::of_comparison(Kind::Different, comparison, help);
        if let Some(printed) = &new.printed {
            finding.point_at_cause(comparison, printed.job.report(), &printed.stream);
            finding.notes.extend(comparison.correction_note(&printed.job, Some(&printed.stream)));
            finding.notes.push(format!("the bytes are those of {new_input}"));
        }
        outcome.findings.push(finding);
    } else if fit.cuts_differ {
        outcome.findings.push(Finding::error(
            Kind::Different,
            "the cuts differ, as marked in the margins of the strip",
            "compare two captures to see where each cut falls",
        ));
    }

    let mut picture = None;
    if wants_picture {
        let dpi = new.dpi.or(old.dpi).unwrap_or(dpi_of(profile));
        let comparison = comparison.unwrap_or_else(|| Comparison::of_equals(&old.snapshot, &new.snapshot));
        picture = Some(comparison.picture(dpi));
    }
    Ok((Results::new(Command::Diff, vec![outcome]), picture))
}

fn one_file(path: &Path) -> Result<Input> {
    match &expand_wildcards(&[path.to_owned()])?[..] {
        [only] => Ok(Input::file(only)),
        _ => bail!("{} matches several files; name one of them", display_path(path)),
    }
}
