//! Checks one receipt on two widths of paper. Run it with `cargo run -p tearoff-check --example lint`.

use tearoff::{Printer, Profile, Severity};

/// The line has 40 characters. It fits on 80 mm paper, and wraps on 58 mm paper.
const RECEIPT: &[u8] = b"\x1b@Flat white                          3.20\n\x1dVB\x00";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for model in ["generic-80", "generic-58"] {
        let mut printer = Printer::new(Profile::named(model)?);
        printer.feed(RECEIPT)?;
        let job = printer.finish();

        let mut problems = tearoff_check::lint(&job);
        problems.retain(|found| found.severity() >= Severity::Warning);
        if problems.is_empty() {
            println!("{model}: nothing found");
        }
        for problem in problems {
            println!("{model}: {} at byte {}: {}", problem.rule(), problem.span().start, problem.message());
            println!("  help: {}", problem.help());
        }
    }
    Ok(())
}
