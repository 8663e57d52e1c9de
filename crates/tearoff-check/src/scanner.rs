//! Reads each printed symbol back from its dots.

use std::collections::{BTreeSet, HashMap};

use tearoff::{Diagnostic, Item, ItemKind, Job, Rule};
use tearoff_raster::Bitmap;
use tearoff_symbols::{Format, ScanResult, read};

use crate::paper::{dots_of, rect};
use crate::words::shortened;

/// A few bytes can reprint a large symbol, so reading has a budget. Its unit is roughly a microsecond.
const STARTING_CREDIT: i64 = 1_000_000;
const CREDIT_PER_INPUT_BYTE: i64 = 4;
/// What starting a decoder costs.
const DECODER_COST: i64 = 40;
/// How many bytes of dots one unit pays for, when they are copied and when they are decoded.
const BYTES_COPIED_PER_UNIT: i64 = 1024;
const BYTES_DECODED_PER_UNIT: i64 = 64;

/// The most symbols whose results are remembered.
const CACHE_SIZE: usize = 64;
/// The most characters of wrongly scanned data that a message quotes.
const QUOTED_CHARACTERS: usize = 40;

/// Reads the symbols of one stream's jobs, and gathers the results.
#[derive(Default)]
pub struct Scanner {
    /// A diagnostic for each symbol that does not scan.
    pub faults: Vec<Diagnostic>,
    /// The data of the symbols that scan, or for which there is no decoder.
    pub found: BTreeSet<Vec<u8>>,
    /// How many faults were past the limit, and so were not kept.
    pub omitted: usize,
    /// How many symbols do not scan for a reason that the printer has already given.
    explained: usize,
    most_faults: usize,
    credit: i64,
    cache: HashMap<PrintedSymbol, ScanResult>,
}

/// Everything that decides how a symbol scans.
#[derive(PartialEq, Eq, Hash)]
struct PrintedSymbol {
    format: &'static str,
    width: i32,
    dots: Vec<u8>,
}

impl Scanner {
    /// A scanner for a stream of this size, which keeps up to `most_faults` diagnostics.
    pub fn new(input_bytes: usize, most_faults: usize) -> Self {
        let credit = STARTING_CREDIT + input_bytes as i64 * CREDIT_PER_INPUT_BYTE;
        Self { most_faults, credit, ..Self::default() }
    }

    /// Reads the symbols of one more job.
    pub fn scan(&mut self, job: &Job) {
        // The paper is copied only for a job that has a symbol.
        let mut paper = None;
        for item in job.report().items() {
            if self.credit < 0 {
                return;
            }
            let ItemKind::Symbol { format, data, .. } = item.kind() else { continue };
            let Some(format) = Format::named(format) else { continue };
            let paper = paper.get_or_insert_with(|| dots_of(job));
            match self.read(&upright(paper, item), format, data.len()) {
                ScanResult::Data(scanned) if scanned != data => {
                    let scanned = shortened(&String::from_utf8_lossy(&scanned), QUOTED_CHARACTERS);
                    self.add_fault(job, item, format, &format!("scans as {scanned:?}, which is not what was sent"));
                }
                ScanResult::Unreadable => self.add_fault(job, item, format, "does not scan as it is printed"),
                _ => self.add_found(data),
            }
            if self.credit < 0 {
                self.faults.push(out_of_credit(item));
            }
        }
    }

    fn read(&mut self, symbol: &Bitmap, format: Format, data_bytes: usize) -> ScanResult {
        if self.cache.len() == CACHE_SIZE {
            self.cache.clear();
        }
        let dot_bytes = symbol.bytes().len() as i64;
        self.credit -= dot_bytes / BYTES_COPIED_PER_UNIT;
        let key = PrintedSymbol { format: format.name(), width: symbol.width(), dots: symbol.bytes().to_vec() };
        if let Some(known) = self.cache.get(&key) {
            return known.clone();
        }
        self.credit -= DECODER_COST + data_bytes as i64 + dot_bytes / BYTES_DECODED_PER_UNIT;
        let result = read(symbol, format);
        self.cache.insert(key, result.clone());
        result
    }

    fn add_found(&mut self, data: &[u8]) {
        if !self.found.contains(data) {
            self.found.insert(data.to_vec());
        }
    }

    fn add_fault(&mut self, job: &Job, item: &Item, format: Format, problem: &str) {
        // Once the printer has stopped keeping such diagnostics, the one that explains this may have been dropped.
        let may_be_explained = self.explained >= self.most_faults && job.report().omitted_diagnostics() > 0;
        if may_be_explained || has_bad_data(job, item) {
            self.explained += 1;
        } else if self.faults.len() >= self.most_faults {
            self.omitted += 1;
        } else {
            self.faults.push(Diagnostic::new(
                Rule::SymbolUnreadable,
                item.span(),
                format!("the {} symbol {problem}", format.title()),
                "keep all of it inside the print area or page area, and print or erase nothing over it",
            ));
        }
    }
}

/// The dots of a symbol, turned back if it was printed sideways or upside down.
fn upright(paper: &Bitmap, symbol: &Item) -> Bitmap {
    let turns_back = (4 - symbol.quarter_turns()) % 4;
    paper.cropped(rect(symbol.bounds())).turned(turns_back)
}

/// Whether the printer has already said that a symbol's data is wrong.
fn has_bad_data(job: &Job, symbol: &Item) -> bool {
    let span = symbol.span();
    let diagnostics = job.report().diagnostics();
    let first = diagnostics.partition_point(|found| found.span().start < span.start);
    let mut within = diagnostics[first..].iter().take_while(|found| found.span().start < span.end);
    within.any(|found| matches!(found.rule(), Rule::BadCheckDigit | Rule::SymbolBadData))
}

fn out_of_credit(last_read: &Item) -> Diagnostic {
    Diagnostic::new(
        Rule::NotEmulated,
        last_read.span(),
        "the symbols after this one are not read back: there are far more than the stream's size explains",
        "check the receipts in smaller files",
    )
}
