//! `tearoff printers`: the models.

use std::path::Path;

use anyhow::Result;
use clap::Args;
use tearoff::Profile;
use tearoff_files::load_profile;

use crate::Outcome;
use crate::terminal::print;

const EXAMPLES: &str = "\
Examples:
  tearoff printers
  tearoff printers TM-T88V > mine.toml   edit it, and use it with -p mine.toml";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Printers {
    /// A model, or a profile of your own to show with all that it inherits
    #[arg(value_name = "NAME|FILE.toml")]
    name: Option<String>,
    /// Override a key of that profile
    #[arg(long = "set", value_name = "KEY=VALUE", requires = "name")]
    overrides: Vec<String>,
}

impl Printers {
    pub(crate) fn run(self) -> Result<Outcome> {
        let text = match &self.name {
            Some(name) => load_profile(name, &self.overrides, Path::new(""))?.to_toml(),
            None => table(),
        };
        print(text)?;
        Ok(Outcome::Done)
    }
}

const LEGEND: &str = "
*          assumed; `tearoff printers NAME` lists all that is assumed of a model
manual     the model's own programming manual
reference  Epson's ESC/POS reference and specifications
database   escpos-printer-db (CC BY 4.0) and the printer list of receipt-printer-encoder (MIT)
assumed    no description of the model, so it prints like a similar one
generic    no real model

We had no real printer to test with. These models were compared with other people's scans and photos of
real printouts: TM-T88V, TM-T20, ODP 333, and a printer that is probably an XP-N160I. A photo and
notes show that the POS-5890 family prints bar codes and QR. No other model was compared with paper.
";

/// The built-in models, one on each line.
fn table() -> String {
    let mut rows = vec![Row::heading()];
    for profile in Profile::all() {
        rows.push(Row::of(&profile));
    }
    let name_width = rows.iter().map(|row| row.name.len()).max().unwrap_or(0);

    let mut table = String::new();
    for Row { name, dots, dpi, basis, aliases } in rows {
        let line = format!("{name:name_width$}  {dots:4}  {dpi:7}  {basis:9}  {aliases}");
        table.push_str(line.trim_end());
        table.push('\n');
    }
    table + LEGEND
}

/// The cells of one line of the table.
struct Row {
    name: String,
    dots: String,
    dpi: String,
    basis: String,
    aliases: String,
}

impl Row {
    fn heading() -> Self {
        Self {
            name: "NAME".to_owned(),
            dots: "DOTS".to_owned(),
            dpi: "DPI".to_owned(),
            basis: "BASED ON".to_owned(),
            aliases: "ALSO CALLED".to_owned(),
        }
    }

    fn of(profile: &Profile) -> Self {
        let (across, along) = profile.dpi();
        let dpi = if across == along { across.to_string() } else { format!("{across}x{along}") };
        let mut aliases = Vec::new();
        for alias in profile.aliases() {
            aliases.push(alias.to_owned() + star_if_assumed(profile, &format!("aliases.{alias}")));
        }
        Self {
            name: profile.name().to_owned(),
            dots: profile.width().to_string() + star_if_assumed(profile, "width"),
            dpi: dpi + star_if_assumed(profile, "dpi"),
            basis: profile.basis().to_owned(),
            aliases: aliases.join(", "),
        }
    }
}

fn star_if_assumed(profile: &Profile, key: &str) -> &'static str {
    if profile.assumed().any(|assumed| assumed == key) { "*" } else { "" }
}
