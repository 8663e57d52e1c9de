//! Shows what a till sees when the paper runs out in the middle of a receipt.
//!
//! ```sh
//! cargo run -p tearoff --example paper_out
//! ```

use tearoff::{Condition, LimitError, Printer, Profile};

/// `DLE EOT 4` asks for the state of the paper.
const ASK_ABOUT_PAPER: &[u8] = b"\x10\x04\x04";
/// These bits of the reply are set when the roll is used up.
const PAPER_OUT: u8 = 0x60;

fn has_paper(printer: &mut Printer) -> Result<bool, LimitError> {
    printer.feed(ASK_ABOUT_PAPER)?;
    let reply = printer.take_replies();
    Ok(reply[0] & PAPER_OUT == 0)
}

fn main() -> Result<(), LimitError> {
    let mut printer = Printer::new(Profile::default());
    printer.feed(b"\x1b@Tea    2.40\n")?;
    println!("has paper: {}", has_paper(&mut printer)?);

    printer.set(Condition::PaperOut, true)?;
    printer.feed(b"Total  2.40\n\x1dVB\x00")?;
    println!("has paper: {}", has_paper(&mut printer)?);
    println!("bytes that wait: {}", printer.held());

    // With a new roll, the printer carries on where it stopped.
    printer.set(Condition::PaperOut, false)?;
    print!("{}", printer.finish().report().text());
    Ok(())
}
