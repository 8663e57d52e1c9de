//! What one printer model accepts: its commands, its ranges and its habits.

mod ranges;

pub(crate) use ranges::within;

use crate::syntax::{Function, Syntax};

const EVERY_FUNCTION: u64 = u64::MAX;

/// The commands that a model knows and the ranges it allows.
#[derive(Clone, Debug)]
pub struct Dialect {
    /// For each row of the table, a bit for each function, or bit 0 for a plain command.
    known: Vec<u64>,
    narrowed: Vec<Narrowed>,
    /// Where the model frames a command in its own way.
    pub habits: Habits,
}

/// A model's own ranges for one parameter.
#[derive(Clone, Debug)]
struct Narrowed {
    command: &'static str,
    function: Option<u16>,
    parameter: &'static str,
    ranges: String,
}

/// Framing rules in which models differ.
#[derive(Clone, Copy, Debug, Default)]
pub struct Habits {
    /// An `ESC (`, `FS (` or `GS (` block that the model lacks is skipped by its length.
    pub skips_unknown_blocks: bool,
    /// `GS k 75` is PDF417 rather than DataBar.
    pub pdf417_at_75: bool,
    /// After a Code 128 fault the rest of the data is dropped rather than printed.
    pub drops_bad_code_128: bool,
    /// An odd count for ITF is out of range.
    pub refuses_odd_itf: bool,
    /// Code 128 takes bare data, with no code sets and no escapes.
    pub plain_code_128: bool,
    /// A UPC or EAN with all its digits is complete without its NUL.
    pub prints_at_last_digit: bool,
    /// A bar code that ends with NUL is no longer than one with a count.
    pub limits_bar_code_data: bool,
    /// With text pending, `GS v 0` and `GS /` end before their `m`.
    pub spills_image_mode: bool,
    /// `ESC M` and `GS f` take 97 for the first font and 98 for the third.
    pub takes_special_fonts: bool,
    /// `ESC SO` and `ESC DC4` never have a parameter.
    pub bare_esc_so: bool,
    /// `ESC u` has no parameter.
    pub bare_esc_u: bool,
    /// `FS C` selects GB18030 (0), Big5 (1), KS C 5601 (2) or UTF-8 (255) for multibyte mode.
    pub fs_c_selects_encoding: bool,
    /// `ESC D` passes over a column that does not ascend, and does not end there.
    pub skips_descending_tabs: bool,
    /// `ESC D` takes this many columns.
    pub max_tabs: usize,
    /// `FS q` in page mode ends at once, and its data prints.
    pub spills_nv_images_in_page: bool,
    /// `ESC @` is heard by a deselected printer.
    pub initialize_selects: bool,
    /// `ESC &` sends two bytes for each column, for the nine pins of an impact head.
    pub nine_pin_characters: bool,
    /// Bytes of NV memory for `FS q`.
    pub nv_capacity: usize,
}

/// A name or range in a dialect's description that makes no sense.
#[derive(Debug, thiserror::Error)]
pub enum DialectError {
    /// It names no command.
    #[error("there is no command {0:?}; write it as in the command table, for instance \"GS v 0\" or \"GS ( L 112\"")]
    Command(String),
    /// It names no parameter of the command.
    #[error("{key:?} names no parameter; that command has: {known}")]
    Parameter {
        /// The command and parameter as given.
        key: String,
        /// The parameters that the command has.
        known: &'static str,
    },
    /// It does not read as ranges.
    #[error("{0:?} is no list of ranges; write it like \"0-3, 48-51\"")]
    Ranges(String),
}

impl Dialect {
    /// A dialect that knows no command yet.
    pub fn new(habits: Habits) -> Self {
        Self { known: vec![0; Syntax::all().len()], narrowed: Vec::new(), habits }
    }

    /// Adds or removes a command, one function of a block (`GS ( L 112`), or `all`.
    pub fn set_known(&mut self, name: &str, known: bool) -> Result<(), DialectError> {
        if name == "all" {
            self.known.fill(if known { EVERY_FUNCTION } else { 0 });
            return Ok(());
        }
        let entry = Entry::named(name)?;
        let bits = match entry.function {
            Some(index) => 1 << index,
            None => EVERY_FUNCTION,
        };
        if known {
            self.known[entry.row] |= bits;
        } else {
            self.known[entry.row] &= !bits;
        }
        Ok(())
    }

    /// Narrows a parameter, named like `ESC R n`, to ranges written like `0-3, 48-51`.
    pub fn narrow(&mut self, key: &str, ranges: &str) -> Result<(), DialectError> {
        let Some((name, wanted)) = key.rsplit_once(' ') else {
            return Err(DialectError::Command(key.to_owned()));
        };
        let entry = Entry::named(name)?;
        let syntax = &Syntax::all()[entry.row];
        let function = match (entry.function, syntax.functions) {
            (Some(index), functions) => Some(&functions[index]),
            // A function that has no number goes by the name of its block.
            (None, [only, ..]) if only.number.is_none() => Some(only),
            (None, _) => None,
        };

        let known = syntax.parameters_of(function);
        let Some(parameter) = known.split(' ').find(|parameter| *parameter == wanted) else {
            return Err(DialectError::Parameter { key: key.to_owned(), known });
        };
        if !ranges::are_well_formed(ranges) {
            return Err(DialectError::Ranges(ranges.to_owned()));
        }
        let function = function.and_then(|function| function.number);
        self.narrowed.push(Narrowed { command: syntax.name, function, parameter, ranges: ranges.to_owned() });
        Ok(())
    }

    /// Whether the model knows a row of [`Syntax::all`], or that function of it.
    pub fn knows(&self, row: usize, function: Option<usize>) -> bool {
        if self.known[row] == 0 {
            return false;
        }
        let Some(index) = function else { return true };
        let Some(owner_row) = row_named(owner(Syntax::all()[row].name)) else { return false };
        self.known[owner_row] & (1 << index) != 0
    }

    /// The model's own ranges for a parameter, if it has narrowed them.
    pub(crate) fn ranges(&self, command: &str, function: Option<&Function>, parameter: &str) -> Option<&str> {
        let function = function.and_then(|function| function.number);
        let command = owner(command);
        for narrowed in &self.narrowed {
            if narrowed.function == function && narrowed.command == command && narrowed.parameter == parameter {
                return Some(&narrowed.ranges);
            }
        }
        None
    }
}

/// `GS 8 L` is `GS ( L` with a longer count, and has that command's functions and ranges.
fn owner(command: &str) -> &str {
    if command == "GS 8 L" { "GS ( L" } else { command }
}

fn row_named(name: &str) -> Option<usize> {
    Syntax::all().iter().position(|syntax| syntax.name == name)
}

/// The place in the command table that a name stands for.
struct Entry {
    row: usize,
    /// The index of one function of the row, or `None` for the whole row.
    function: Option<usize>,
}

impl Entry {
    fn named(name: &str) -> Result<Self, DialectError> {
        if let Some(row) = row_named(name) {
            return Ok(Self { row, function: None });
        }
        Self::function_named(name).ok_or_else(|| DialectError::Command(name.to_owned()))
    }

    /// Looks up a name such as `GS ( L 112`.
    fn function_named(name: &str) -> Option<Self> {
        let (block, number) = name.rsplit_once(' ')?;
        let row = row_named(block)?;
        let number = number.parse().ok()?;
        let index = Syntax::all()[row].functions.iter().position(|function| function.number == Some(number))?;
        Some(Self { row, function: Some(index) })
    }
}
