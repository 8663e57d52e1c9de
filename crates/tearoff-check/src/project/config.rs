//! tearoff.toml.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;
use tearoff_files::{Input, captures, display_path, escape_for_terminal, form_named, read_settings};
use toml::de::{DeTable, DeValue};
use toml::{Spanned, Value};

use super::expectations::Expectations;
use super::names::{Namer, SNAPSHOTS, ensure_portable};
use super::source::Source;
use super::template::Template;
use super::{Options, Project, Receipt, Selection, Settings, suggestion};

const FILE: &str = "tearoff.toml";
const VERSION: i64 = 1;
const TIMEOUT_SECONDS: f64 = 60.0;

const TOP_KEYS: &str = "version snapshots receipt";
const RECEIPT_KEYS: &str = "name input command";
const SHARED_KEYS: &str =
    "printers set nv state from allow deny ignore ignore-symbols timeout contains lacks symbols cuts max-length-mm";

/// The top of the file, or one `[[receipt]]`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
struct Table {
    snapshots: Option<PathBuf>,
    receipt: Vec<Spanned<Table>>,
    name: Option<String>,
    input: Option<Strings>,
    command: Option<Strings>,
    printers: Option<Strings>,
    set: Option<Value>,
    nv: Option<PathBuf>,
    state: Strings,
    from: Option<String>,
    allow: Strings,
    deny: Strings,
    ignore: Strings,
    ignore_symbols: Strings,
    timeout: Option<f64>,
    contains: Strings,
    lacks: Strings,
    symbols: Strings,
    cuts: Option<usize>,
    max_length_mm: Option<f64>,
}

#[derive(Default, Deserialize)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
enum Strings {
    One(String),
    Many(Vec<String>),
    #[default]
    #[serde(skip)]
    None,
}

impl Strings {
    fn list(&self) -> &[String] {
        match self {
            Self::One(one) => std::slice::from_ref(one),
            Self::Many(many) => many,
            Self::None => &[],
        }
    }
}

/// The file, with what its receipts share.
struct Config<'a> {
    path: PathBuf,
    folder: PathBuf,
    snapshots: PathBuf,
    top: &'a Table,
    shared: Options,
    command_line: &'a Options,
}

pub(super) fn load(selection: &Selection, command_line: &Options) -> Result<Project> {
    let path = selection.config.clone().map_or_else(find, Ok)?;
    let text = read_settings(&path)?;
    let line = |offset: usize| text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1;
    let place = |offset: usize| format!("{}, line {}", display_path(&path), line(offset));
    let top =
        parse(&text).map_err(|(offset, problem)| anyhow!("{}: {}", place(offset), escape_for_terminal(&problem)))?;
    ensure!(
        !top.receipt.is_empty(),
        "{} names no receipt; add a [[receipt]] with an `input` or a `command`",
        display_path(&path)
    );

    let folder = path.parent().unwrap_or(Path::new("")).to_owned();
    let usual = || folder.join(top.snapshots.as_deref().unwrap_or(Path::new(SNAPSHOTS)));
    let snapshots = selection.snapshots.clone().unwrap_or_else(usual);
    // Each layer is tried by itself first, so that a mistake is blamed on the place where it was made.
    Settings::of(command_line)?;
    let shared =
        top.options(&folder).and_then(|it| Settings::of(&it).and(Ok(it))).with_context(|| display_path(&path))?;
    let is_whole = command_line.printers.is_empty();
    let mut project = Project { swept: vec![snapshots.clone()], is_whole, ..Project::default() };
    let (config, mut namer) =
        (Config { path: path.clone(), folder, snapshots, top: &top, shared, command_line }, Namer::default());
    for table in &top.receipt {
        let start = table.span().start;
        let receipts = config.receipts(table.get_ref(), line(start), &mut namer);
        project.receipts.extend(
            receipts.with_context(|| format!("{}, in the receipt at line {}", display_path(&path), line(start)))?,
        );
    }
    Ok(project)
}

/// The nearest tearoff.toml, as a path from the current folder.
fn find() -> Result<PathBuf> {
    let here = std::env::current_dir().context("cannot tell the current folder")?;
    let Some(depth) = here.ancestors().position(|folder| folder.join(FILE).is_file()) else {
        bail!("there is no {FILE} in this folder or above it; name the captures or their folder, or write one");
    };
    Ok(std::iter::repeat_n("..", depth).chain([FILE]).collect())
}

/// An error is a place in the text, and what is wrong there.
fn parse(text: &str) -> Result<Table, (usize, String)> {
    let explain = |error: toml::de::Error| {
        let is_escape = error.message().contains("escape");
        let hint = if is_escape { "; put a pattern or a Windows path in 'single quotes'" } else { "" };
        (error.span().unwrap_or_default().start, format!("{}{hint}", error.message().trim_end()))
    };
    let document = DeTable::parse(text).map_err(explain)?;
    // The version comes first, since a later one may have keys that this one lacks.
    if let Some(version) = document.get_ref().get("version").filter(|it| text[it.span()] != VERSION.to_string()) {
        let given = &text[version.span()];
        let advice = if version.get_ref().is_integer() { "upgrade tearoff" } else { "write it as a bare number" };
        return Err((version.span().start, format!("this tearoff reads version {VERSION}, not {given}; {advice}")));
    }
    check_keys(document.get_ref(), TOP_KEYS, (RECEIPT_KEYS, "under a [[receipt]]"))?;
    if let Some(receipts) = document.get_ref().get("receipt") {
        let DeValue::Array(receipts) = receipts.get_ref() else {
            return Err((receipts.span().start, "write each receipt as [[receipt]], in double brackets".to_owned()));
        };
        for table in receipts.iter().filter_map(|receipt| receipt.get_ref().as_table()) {
            check_keys(table, RECEIPT_KEYS, (TOP_KEYS, "above the first [[receipt]]"))?;
        }
    }
    toml::from_str(text).map_err(explain)
}

/// `elsewhere` is the keys of the other kind of table, and where that is.
fn check_keys(table: &DeTable, own: &str, elsewhere: (&str, &str)) -> Result<(), (usize, String)> {
    let known = || own.split(' ').chain(SHARED_KEYS.split(' '));
    let Some(key) = table.keys().find(|key| !known().any(|name| name == key.get_ref())) else { return Ok(()) };
    let (name, all) = (key.get_ref(), known().collect::<Vec<_>>().join(", "));
    let problem = match elsewhere.0.split(' ').any(|other| other == name) {
        true => format!("`{name}` belongs {}", elsewhere.1),
        false => format!("there is no key `{name}`{}; the keys here are {all}", suggestion(name, known())),
    };
    Err((key.span().start, problem))
}

/// `set` as the command line would give it.
fn overrides(prefix: &str, set: &Value) -> Result<Vec<String>> {
    match set {
        Value::Table(table) => {
            let dot = if prefix.is_empty() { "" } else { "." };
            let each = table.iter().map(|(key, value)| overrides(&format!("{prefix}{dot}{key}"), value));
            Ok(each.collect::<Result<Vec<_>>>()?.concat())
        }
        _ if prefix.is_empty() => match set.clone().try_into::<Strings>() {
            Ok(settings) => Ok(settings.list().to_vec()),
            Err(_) => bail!("`set` must be a table, as in set = {{ width = 512 }}"),
        },
        value => Ok(vec![format!("{prefix}={value}")]),
    }
}

impl Table {
    fn options(&self, folder: &Path) -> Result<Options> {
        ensure!(
            self.printers.as_ref().is_none_or(|it| !it.list().is_empty()),
            "`printers` is empty; name at least one"
        );
        for (key, value) in [("timeout", self.timeout), ("max-length-mm", self.max_length_mm)] {
            ensure!(value.is_none_or(|value| value > 0.0), "`{key}` must be a number above 0");
        }
        for (key, texts) in [("contains", &self.contains), ("lacks", &self.lacks)] {
            ensure!(!texts.list().iter().any(|text| text.trim().is_empty()), "`{key}` holds a blank text; remove it");
        }
        let change =
            |text: &String| text.parse().map_err(|problem| anyhow!("state `{}`: {problem}", escape_for_terminal(text)));
        Ok(Options {
            folder: folder.to_owned(),
            printers: self.printers.as_ref().map(|printers| printers.list().to_vec()).unwrap_or_default(),
            overrides: self.set.as_ref().map(|set| overrides("", set)).transpose()?.unwrap_or_default(),
            nv: self.nv.clone(),
            changes: self.state.list().iter().map(change).collect::<Result<_>>()?,
            form: self.from.as_deref().map(form_named).transpose()?.flatten(),
            allow: self.allow.list().to_vec(),
            deny: self.deny.list().to_vec(),
            ignore: self.ignore.list().to_vec(),
            ignore_symbols: self.ignore_symbols.list().to_vec(),
            ..Options::default()
        })
    }
}

impl Config<'_> {
    fn receipts(&self, table: &Table, line: usize, namer: &mut Namer) -> Result<Vec<Receipt>> {
        let top = self.top;
        let expected = Expectations {
            contains: [top.contains.list(), table.contains.list()].concat(),
            lacks: [top.lacks.list(), table.lacks.list()].concat(),
            symbols: [top.symbols.list(), table.symbols.list()].concat(),
            cuts: table.cuts.or(top.cuts),
            max_length_mm: table.max_length_mm.or(top.max_length_mm),
        };
        let layers = [&self.shared, &table.options(&self.folder)?, self.command_line];
        let settings = Arc::new(Settings::layered(&layers, expected)?);
        table.name.as_deref().map(ensure_portable).transpose()?;
        let sources = match (&table.input, &table.command) {
            (Some(patterns), None) => self.files(patterns.list(), table.name.as_deref(), namer)?,
            (None, Some(Strings::Many(words))) if !words.is_empty() => {
                let name = table.name.clone().context("a `command` needs a `name` for its reports and snapshots")?;
                let seconds = table.timeout.or(top.timeout).unwrap_or(TIMEOUT_SECONDS);
                let timeout = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
                vec![(
                    name,
                    Source::Command(Template { words: words.clone(), folder: self.folder.clone(), timeout }, line),
                )]
            }
            (None, Some(_)) => bail!(r#"no shell reads `command`, so list its words, as in ["node", "receipt.js"]"#),
            _ => bail!("give it either an `input` or a `command`"),
        };
        let receipt = |(name, source)| Receipt {
            name,
            snapshots: self.snapshots.clone(),
            origin: self.path.clone(),
            source,
            settings: settings.clone(),
        };
        Ok(sources.into_iter().map(receipt).collect())
    }

    /// The captures of some patterns. A `name` is that of a single file, or of a group for more.
    fn files(&self, patterns: &[String], name: Option<&str>, namer: &mut Namer) -> Result<Vec<(String, Source)>> {
        ensure!(!patterns.is_empty(), "`input` is empty; name a capture, a folder or a pattern");
        let is_single = matches!(patterns, [one] if self.folder.join(one).is_file());
        let mut inputs = patterns.iter().map(|pattern| self.matches(pattern)).collect::<Result<Vec<_>>>()?.concat();
        let mut seen = std::collections::HashSet::new();
        inputs.retain(|input| seen.insert(input.path.clone()));
        let named = inputs.into_iter().map(|input| match name {
            Some(name) if is_single => (name.to_owned(), Source::File(input)),
            Some(group) => (format!("{group}/{}", namer.name(&input)), Source::File(input)),
            None => (namer.name(&input), Source::File(input)),
        });
        Ok(named.collect())
    }

    fn matches(&self, pattern: &str) -> Result<Vec<Input>> {
        let literal = self.folder.join(pattern);
        if literal.exists() {
            return captures(&[literal]);
        }
        // Names start below the folders that the pattern spells out.
        let is_plain = |part: &std::path::Component| !part.as_os_str().to_string_lossy().contains(['*', '?', '[']);
        let base = self.folder.join(Path::new(pattern).components().take_while(is_plain).collect::<PathBuf>());
        let whole = Path::new(&glob::Pattern::escape(&self.folder.to_string_lossy())).join(pattern);
        let options = glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
        let found = glob::glob_with(&whole.to_string_lossy(), options)
            .map_err(|error| anyhow!("`{}` is no pattern: {}", escape_for_terminal(pattern), error.msg))?;
        let [base, snapshots, own] = [&base, &self.snapshots, &self.path].map(|path| without_dots(path));
        let mut inputs = Vec::new();
        for path in found {
            let path = without_dots(&path?);
            if path.is_file() && !path.starts_with(&snapshots) && path != own {
                let below = path.strip_prefix(&base).ok().filter(|below| !below.iter().any(|part| part == ".."));
                inputs.push(
                    below.map_or(Input::file(&path), |below| Input { relative: below.into(), path: path.clone() }),
                );
            }
        }
        ensure!(
            !inputs.is_empty(),
            "`{}` matches no file; paths start at the folder of {FILE}",
            escape_for_terminal(pattern)
        );
        Ok(inputs)
    }
}

fn without_dots(path: &Path) -> PathBuf {
    path.components().filter(|part| *part != std::path::Component::CurDir).collect()
}
