//! The code pages that text may be in, and how common each is.

use std::sync::{LazyLock, OnceLock};

use tearoff_glyphs::CodePage;

use crate::Bits;
use crate::cell::Cell;

/// Pages that programs often write, the commonest first.
const COMMON: &[&str] = &[
    "cp1252", "cp437", "cp850", "cp858", "cp1250", "cp852", "cp1251", "cp866", "cp1253", "cp737", "cp1254", "cp857",
    "cp1257", "cp775", "cp1255", "cp862", "cp1256", "cp864", "cp720", "cp874", "cp1258", "katakana",
];
const LESS_COMMON: &[&str] = &[
    "cp860",
    "cp865",
    "cp861",
    "cp863",
    "cp855",
    "cp869",
    "cp1125",
    "kz-1048",
    "iso-8859-15",
    "iso-8859-2",
    "iso-8859-7",
    "tcvn-3-1",
];

/// The cost of believing that text is in a page that is less common, or in any other.
const LESS_COMMON_COST: Bits = 3.0;
const RARE_COST: Bits = 8.0;

const FIRST_HIGH_BYTE: u8 = 0x80;
const HIGH_BYTES: usize = 128;

/// Every page, the commonest first.
pub(crate) static PAGES: LazyLock<Vec<Page>> = LazyLock::new(|| {
    let mut pages: Vec<Page> = CodePage::all().map(Page::new).collect();
    pages.sort_by_key(|page| page.rank);
    pages
});

pub(crate) struct Page {
    pub(crate) table: CodePage,
    pub(crate) rarity: Bits,
    rank: usize,
    /// Each is worked out when it is first needed, since most runs need few of them.
    cells: OnceLock<Vec<OnceLock<Cell>>>,
}

impl Page {
    fn new(table: CodePage) -> Self {
        let rank = COMMON.iter().chain(LESS_COMMON).position(|&name| name == table.name());
        let rarity = match rank {
            Some(rank) if rank < COMMON.len() => 0.0,
            Some(_) => LESS_COMMON_COST,
            None => RARE_COST,
        };
        Self { table, rarity, rank: rank.unwrap_or(usize::MAX), cells: OnceLock::new() }
    }

    pub(crate) fn of(table: CodePage) -> &'static Self {
        PAGES.iter().find(|page| page.table == table).expect("every page is listed")
    }

    pub(crate) fn is_rare(&self) -> bool {
        self.rarity >= RARE_COST
    }

    pub(crate) fn cell(&self, byte: u8) -> Cell {
        let Some(index) = byte.checked_sub(FIRST_HIGH_BYTE) else { return Cell::new(byte.into()) };
        let cells = self.cells.get_or_init(|| vec![OnceLock::new(); HIGH_BYTES]);
        *cells[usize::from(index)].get_or_init(|| Cell::of_high_byte(self.table.character(byte)))
    }

    pub(crate) fn cells(&self, bytes: &[u8]) -> Vec<Cell> {
        bytes.iter().map(|&byte| self.cell(byte)).collect()
    }
}

/// What a page makes of some bytes. A byte that it has no character for is a space.
pub fn read(page: CodePage, bytes: &[u8]) -> String {
    let page = Page::of(page);
    bytes.iter().map(|&byte| if byte.is_ascii() { byte.into() } else { page.cell(byte).character }).collect()
}

/// Every page, the commonest first.
pub fn usual_pages() -> impl Iterator<Item = CodePage> {
    PAGES.iter().map(|page| page.table)
}
