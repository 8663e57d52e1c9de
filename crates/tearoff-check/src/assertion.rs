//! Snapshots of paper in insta's files and review flow. Only insta's documented API is used.

mod stored;

use insta::{Comparator, DefaultComparator, Settings};
use tearoff::{Job, Style};
use tearoff_raster::read_png;

use crate::paper::dots_of;
use crate::snapshot::{Comparison, Ignore, Record, Snapshot};
pub use stored::Caller;
use stored::StoredFiles;

/// Asserts that a [`Job`](tearoff::Job) has the same dots, colours and events as its snapshot.
///
/// The snapshot is a PNG file beside insta's `.snap` file, which holds the printed text and the events. Review and
/// accept changes with `cargo insta review`. insta's settings apply, such as its snapshot path and suffix.
///
/// ```no_run
/// use tearoff_check::assert_receipt_snapshot;
///
/// let job = tearoff::render(b"\x1b@Paid at 09:15\n\x1dVB\x00")?;
/// assert_receipt_snapshot!(job);
/// assert_receipt_snapshot!("sale.80", job, ignore = [r"\d\d:\d\d"]);
/// assert_receipt_snapshot!("with_link", job, ignore = [r"\d\d:\d\d"], ignore_symbols = ["^https:"]);
/// # Ok::<(), tearoff::LimitError>(())
/// ```
///
/// # Names
///
/// As with insta's own macros, a snapshot is named after the test unless a name comes first.
///
/// A dot in a name is stored as `@`, because insta reads a dot as the start of the file's ending. So `"sale.80"` is kept
/// in `…sale@80.snap` and `…sale@80.snap.png`. If you have it from an earlier release, as `…sale.snap` and
/// `…sale.snap.80.png`, those files stay in use.
///
/// # Text that changes
///
/// `ignore` masks the printed text that matches a regular expression, such as a date. The text may change its width. To
/// mask only a part of a match, put it in a group named `mask`, as in `Order (?<mask>\d+)`.
///
/// `ignore_symbols` masks each bar code or 2D symbol whose data matches, also one that is drawn in an image. The symbol
/// may change its size.
///
/// # Panics
///
/// If the paper or the events differ, if there is no snapshot yet, or if a pattern is not a regular expression.
#[macro_export]
macro_rules! assert_receipt_snapshot {
    (
        $job:expr
        $(, ignore = [$($pattern:expr),* $(,)?])?
        $(, ignore_symbols = [$($data:expr),* $(,)?])?
        $(,)?
    ) => {
        $crate::assert_receipt_snapshot!("", $job $(, ignore = [$($pattern),*])? $(, ignore_symbols = [$($data),*])?)
    };
    (
        $name:expr,
        $job:expr
        $(, ignore = [$($pattern:expr),* $(,)?])?
        $(, ignore_symbols = [$($data:expr),* $(,)?])?
        $(,)?
    ) => {{
        let caller = $crate::internal::Caller {
            workspace_root: ::std::option_env!("INSTA_WORKSPACE_ROOT"),
            manifest_folder: ::std::env!("CARGO_MANIFEST_DIR"),
            file: ::std::file!(),
            module: ::std::module_path!(),
        };
        let prepared = $crate::internal::prepare(
            &$job,
            &[$($(::std::string::String::from($pattern)),*)?],
            &[$($(::std::string::String::from($data)),*)?],
            &::std::format!("{}", $name),
            &caller,
        );
        let _bound = prepared.settings.bind_to_scope();
        $crate::internal::insta::assert_binary_snapshot!(prepared.name.as_str(), prepared.png, ::std::stringify!($job));
    }};
}

/// What the macro hands to insta.
pub struct Prepared {
    /// The settings under which insta compares the picture as paper.
    pub settings: Settings,
    /// The snapshot's name and ending.
    pub name: String,
    /// The job's picture.
    pub png: Vec<u8>,
}

/// Does all of an assertion that does not have to be in the macro.
#[track_caller]
pub fn prepare(job: &Job, patterns: &[String], symbol_patterns: &[String], name: &str, caller: &Caller) -> Prepared {
    let ignore = match Ignore::new(patterns, symbol_patterns) {
        Ok(ignore) => ignore,
        Err(error) => panic!("{error}"),
    };
    let mut settings = Settings::clone_current();
    let stored = StoredFiles::new(caller, &settings);
    let name = stored.name_for_insta(name);
    let png = job.png(Style::Dots);
    let record = Record::of(job, &ignore);
    settings.set_description(record.to_string().trim_end());
    settings.set_comparator(Box::new(SamePaper { ignore, stored, job: job.clone(), record, new_png: png.clone() }));
    Prepared { settings, name, png }
}

/// Compares dots outside the masks, colours and events, where insta would compare the bytes of two PNG files.
///
/// insta's documented API does not give the bytes of a snapshot. So this keeps the new picture, and reads the stored
/// one from its file.
#[derive(Clone)]
struct SamePaper {
    ignore: Ignore,
    stored: StoredFiles,
    job: Job,
    record: Record,
    new_png: Vec<u8>,
}

impl SamePaper {
    fn old_snapshot(&self, reference: &insta::Snapshot, test: &insta::Snapshot) -> Option<Snapshot> {
        let is_same_file = DefaultComparator.matches(reference, test);
        if is_same_file {
            return decode(reference, &self.new_png);
        }
        decode(reference, &self.stored.picture_of(reference)?)
    }
}

impl Comparator for SamePaper {
    fn matches(&self, reference: &insta::Snapshot, test: &insta::Snapshot) -> bool {
        let Some(old) = self.old_snapshot(reference, test) else {
            eprintln!("the stored snapshot is damaged, or its PNG file cannot be found");
            return false;
        };
        let new = Snapshot { dots: dots_of(&self.job), record: Some(self.record.clone()) };
        let Some(comparison) = Comparison::of(&old, &new, &self.ignore) else { return true };
        // insta itself can only say that two binary files differ.
        eprintln!("{}\n{}", comparison.summary(), comparison.text_diff().join("\n"));
        if let Some(note) = comparison.correction_note(&self.job, None) {
            eprintln!("note: {note}");
        }
        false
    }

    fn dyn_clone(&self) -> Box<dyn Comparator> {
        Box::new(self.clone())
    }
}

/// Our snapshot, from a picture and from the record in the description of insta's.
fn decode(described: &insta::Snapshot, png: &[u8]) -> Option<Snapshot> {
    let record = Record::parse(described.metadata().description()?).ok()?;
    let picture = read_png(png).ok()?;
    Some(Snapshot { dots: picture.dots, record: Some(record) })
}
