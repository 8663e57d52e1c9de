//! Prints a file of ESC/POS bytes on a chosen model, lists what went wrong, and writes a picture.
//!
//! ```sh
//! cargo run -p tearoff --example render -- receipt.bin TM-T88V
//! ```
//!
//! With no arguments it prints a small receipt that has one mistake.

use std::error::Error;
use std::{env, fs};

use tearoff::{Printer, Profile, Style};

/// The pound sign is sent as UTF-8, which the printer does not read.
const SAMPLE: &str = "\x1b@Tea        £2.40\n\x1dVB\x00";

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = env::args().skip(1);
    let bytes = match arguments.next() {
        Some(path) => fs::read(path)?,
        None => SAMPLE.as_bytes().to_vec(),
    };
    let profile = match arguments.next() {
        Some(name) => Profile::named(&name)?,
        None => Profile::default(),
    };

    let mut printer = Printer::new(profile);
    printer.feed(&bytes)?;
    let job = printer.finish();

    print!("{}", job.report().text());
    for diagnostic in job.report().diagnostics() {
        println!("{diagnostic}\n  help: {}", diagnostic.help());
    }
    let picture = env::temp_dir().join("receipt.png");
    fs::write(&picture, job.png(Style::Paper))?;
    println!("wrote {}", picture.display());
    Ok(())
}
