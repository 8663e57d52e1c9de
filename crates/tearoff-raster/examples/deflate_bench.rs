//! Times our deflate beside zlib-rs, on the rows of the PNG files that are given as arguments.
//!
//! `cargo xtask bench deflate` draws the files and runs this in a release build. Both compressors get the same bytes,
//! run on one thread, and make a whole zlib stream with its checksum. Drawing the rows is not timed.

use std::error::Error;
use std::hint::black_box;
use std::io::Cursor;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{env, fs};

use tearoff_raster::compress_rows;
use zlib_rs::{DeflateConfig, InflateConfig, ReturnCode};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The levels of zlib-rs that are tried. The higher ones are slower still.
const LEVELS: [i32; 6] = [1, 2, 3, 4, 5, 6];

/// The compressors take turns for this many rounds at least, and until this time has passed.
const MIN_ROUNDS: usize = 5;
const MIN_TIME: Duration = Duration::from_secs(1);

fn main() -> Result<()> {
    if cfg!(debug_assertions) {
        eprintln!("This is not a release build, so the times say nothing.");
    }
    println!("| Picture | Compressor | Threads | Time | Bytes | Time over ours | Size over ours |");
    println!("|---|---|---|---|---|---|---|");
    for argument in env::args_os().skip(1) {
        let path = Path::new(&argument);
        let rows = Rows::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        print_comparison(&name, &rows)?;
    }
    println!();
    println!("Each time is a median on one thread. tearoff itself spreads a large picture over all cores, in bands.");
    println!("Ours compresses those bands one after another here, and zlib-rs compresses the picture in one piece.");
    println!("The rows for zlib-rs are the closest of its levels {LEVELS:?}.");
    Ok(())
}

/// What a PNG file compresses: its rows, each after a filter byte.
struct Rows {
    bytes: Vec<u8>,
    stride: usize,
}

impl Rows {
    /// Reads a file that tearoff wrote. The filter of each of its rows is 0, for none.
    fn read(path: &Path) -> Result<Self> {
        const NO_FILTER: u8 = 0;
        let mut reader = png::Decoder::new(Cursor::new(fs::read(path)?)).read_info()?;
        let stride = reader.info().raw_row_length();
        let mut bytes = Vec::new();
        while let Some(row) = reader.next_row()? {
            bytes.push(NO_FILTER);
            bytes.extend(row.data());
        }
        Ok(Self { bytes, stride })
    }
}

#[derive(Clone, Copy)]
enum Compressor {
    Ours,
    ZlibRs { level: i32 },
}

impl Compressor {
    fn name(self) -> String {
        match self {
            Self::Ours => "ours".to_owned(),
            Self::ZlibRs { level } => format!("zlib-rs level {level}"),
        }
    }

    fn compress(self, rows: &Rows) -> Vec<u8> {
        match self {
            Self::Ours => compress_rows(&rows.bytes, rows.stride),
            Self::ZlibRs { level } => compress_with_zlib_rs(&rows.bytes, level),
        }
    }
}

fn compress_with_zlib_rs(bytes: &[u8], level: i32) -> Vec<u8> {
    let mut stream = vec![0; zlib_rs::compress_bound(bytes.len())];
    let (written, code) = zlib_rs::compress_slice(&mut stream, bytes, DeflateConfig::new(level));
    assert_eq!(code, ReturnCode::Ok, "the buffer has room for any stream");
    let length = written.len();
    stream.truncate(length);
    stream
}

/// One compressor's results on one picture.
struct Measurement {
    compressor: Compressor,
    size: usize,
    times: Vec<Duration>,
}

impl Measurement {
    /// Takes the size, and checks that the stream gives the rows back.
    fn start(compressor: Compressor, rows: &Rows) -> Result<Self> {
        let stream = compressor.compress(rows);
        let mut buffer = vec![0; rows.bytes.len()];
        let (restored, code) = zlib_rs::decompress_slice(&mut buffer, &stream, InflateConfig::default());
        if code != ReturnCode::Ok || *restored != *rows.bytes {
            return Err(format!("the stream of {} does not give the rows back", compressor.name()).into());
        }
        Ok(Self { compressor, size: stream.len(), times: Vec::new() })
    }

    fn time_once(&mut self, rows: &Rows) {
        let start = Instant::now();
        black_box(self.compressor.compress(black_box(rows)));
        self.times.push(start.elapsed());
    }

    fn median_time(&self) -> Duration {
        let mut times = self.times.clone();
        times.sort();
        times[times.len() / 2]
    }
}

fn print_comparison(picture: &str, rows: &Rows) -> Result<()> {
    let mut ours = Measurement::start(Compressor::Ours, rows)?;
    let mut levels = Vec::new();
    for level in LEVELS {
        levels.push(Measurement::start(Compressor::ZlibRs { level }, rows)?);
    }

    // They take turns, so that a busy moment slows them alike.
    let start = Instant::now();
    while ours.times.len() < MIN_ROUNDS || start.elapsed() < MIN_TIME {
        ours.time_once(rows);
        for level in &mut levels {
            level.time_once(rows);
        }
    }

    let our_time = ours.median_time();
    let closest_in_speed = levels.iter().min_by_key(|level| level.median_time().abs_diff(our_time));
    let closest_in_size = levels.iter().min_by_key(|level| level.size.abs_diff(ours.size));
    print_row(picture, "", &ours, &ours);
    print_row("", ", closest in speed", closest_in_speed.expect("there are levels"), &ours);
    print_row("", ", closest in size", closest_in_size.expect("there are levels"), &ours);
    Ok(())
}

fn print_row(picture: &str, remark: &str, measurement: &Measurement, ours: &Measurement) {
    let name = measurement.compressor.name();
    let milliseconds = measurement.median_time().as_secs_f64() * 1000.0;
    let size = measurement.size;
    let time_ratio = measurement.median_time().div_duration_f64(ours.median_time());
    let size_ratio = size as f64 / ours.size as f64;
    println!(
        "| {picture} | {name}{remark} | 1 | {milliseconds:.2} ms | {size} | {time_ratio:.2}x | {size_ratio:.2}x |"
    );
}
