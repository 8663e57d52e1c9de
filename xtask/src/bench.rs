//! `cargo xtask bench`: whole-process times beside escpost and a file copy, growth, and batches.

mod workloads;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Args;

#[derive(Args)]
pub(crate) struct Options {
    /// The binary to time [default: a fresh release build]
    #[arg(long)]
    tearoff: Option<PathBuf>,
    /// The peer, from `cargo install escpost@0.3.0`. Its columns are left empty if it is not found
    #[arg(long, default_value = "escpost")]
    escpost: PathBuf,
}

struct Bench {
    tearoff: PathBuf,
    escpost: Option<PathBuf>,
    folder: PathBuf,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let tearoff = match &options.tearoff {
        Some(path) => fs::canonicalize(path).with_context(|| format!("cannot find {}", path.display()))?,
        None => {
            let mut build = Command::new(env!("CARGO"));
            ensure!(
                build.args(["build", "--release", "-p", "tearoff-cli"]).current_dir(crate::root()).status()?.success()
            );
            crate::root().join("target/release/tearoff")
        }
    };
    let escpost = fs::canonicalize(&options.escpost).unwrap_or_else(|_| options.escpost.clone());
    let escpost = Command::new(&escpost).arg("--version").output().is_ok().then_some(escpost);
    let folder = tempfile::tempdir()?;
    let bench = Bench { tearoff, escpost, folder: folder.path().to_owned() };
    bench.single_jobs()?;
    bench.growth()?;
    bench.batches()
}

fn milliseconds(time: Duration) -> String {
    let time = time.as_secs_f64() * 1000.0;
    format!("{time:.*} ms", usize::from(time < 100.0))
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}

fn png_bytes(folder: &Path) -> Result<u64> {
    let files = fs::read_dir(folder)?.flatten().filter(|file| file.path().extension().is_some_and(|it| it == "png"));
    files.map(|file| Ok(file.metadata()?.len())).sum()
}

impl Bench {
    fn command(&self, program: &Path, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).current_dir(&self.folder).stdout(Stdio::null()).stderr(Stdio::null());
        command
    }

    fn time(&self, program: &Path, arguments: &str) -> Result<Duration> {
        let (mut command, start) = (self.command(program, arguments), Instant::now());
        ensure!(command.status()?.success(), "{} {arguments} failed", program.display());
        Ok(start.elapsed())
    }

    fn median_time(&self, runs: usize, arguments: &str) -> Result<Duration> {
        Ok(median((0..runs).map(|_| self.time(&self.tearoff, arguments)).collect::<Result<_>>()?))
    }

    /// The three programs take turns, so that a busy moment slows them alike.
    fn single_jobs(&self) -> Result<()> {
        println!(
            "| Job | tearoff | File copy | Over the copy | escpost | Faster by | PNG size |\n|---|---|---|---|---|---|---|"
        );
        let jobs = [
            ("40-line receipt", workloads::receipt(0), 101),
            ("Receipt with a logo", workloads::receipt_with_logo(), 101),
            ("10,000 lines", workloads::lines(10_000), 5),
            ("20,000-row raster", workloads::raster_rows(20_000), 11),
        ];
        for (name, bytes, runs) in jobs {
            fs::write(self.folder.join("job.bin"), bytes)?;
            let (mut ours, mut copies, mut theirs) = (Vec::new(), Vec::new(), Vec::new());
            for _ in 0..runs {
                ours.push(self.time(&self.tearoff, "render job.bin -o ours/job.png")?);
                copies.push(self.time(Path::new("cp"), "job.bin copy.bin")?);
                let arguments =
                    "render job.bin --profile REFERENCE --no-antialias --non-interactive --output-dir theirs";
                theirs.extend(self.escpost.as_ref().map(|escpost| self.time(escpost, arguments)).transpose()?);
            }
            let (ours, copy) = (median(ours), median(copies));
            print!("| {name} | {} | {} | {:.1}x ", milliseconds(ours), milliseconds(copy), ours.div_duration_f64(copy));
            if theirs.is_empty() {
                println!("| | | |");
                continue;
            }
            let size = png_bytes(&self.folder.join("ours"))? as f64 / png_bytes(&self.folder.join("theirs"))? as f64;
            let theirs = median(theirs);
            println!("| {} | {:.0}x | {size:.2}x |", milliseconds(theirs), theirs.div_duration_f64(ours));
            fs::remove_dir_all(self.folder.join("theirs"))?;
        }
        Ok(())
    }

    fn growth(&self) -> Result<()> {
        println!("\n| Job | Usual size | Ten times | Ratio | Peak memory at ten times |\n|---|---|---|---|---|");
        let (picture, pieces) = ("render job.bin --max-paper 500", "render job.bin --split -o pieces/r.png");
        let jobs = [
            ("10,000 lines", [1, 10].map(|times| workloads::lines(10_000 * times)), picture),
            ("20,000-row raster", [1, 10].map(|times| workloads::raster_rows(20_000 * times)), picture),
            ("1,000 receipts, `--split`", [1, 10].map(|times| workloads::receipts(1000 * times)), pieces),
        ];
        for (name, sizes, arguments) in jobs {
            let [usual, large] = sizes.map(|bytes| {
                fs::write(self.folder.join("job.bin"), bytes)?;
                self.median_time(3, arguments)
            });
            let (usual, large, peak) = (usual?, large?, self.peak_mib(arguments)?);
            println!(
                "| {name} | {} | {} | {:.1}x | {peak} MiB |",
                milliseconds(usual),
                milliseconds(large),
                large.div_duration_f64(usual)
            );
        }
        Ok(())
    }

    /// Zero where there is no `/proc`.
    fn peak_mib(&self, arguments: &str) -> Result<u64> {
        let (mut child, mut peak) = (self.command(&self.tearoff, arguments).spawn()?, 0);
        while child.try_wait()?.is_none() {
            peak = crate::memory_kib(child.id(), "VmHWM").unwrap_or(peak);
            thread::sleep(Duration::from_millis(1));
        }
        Ok(peak / 1024)
    }

    fn batches(&self) -> Result<()> {
        fs::create_dir(self.folder.join("batch"))?;
        for number in 0..1000 {
            fs::write(self.folder.join(format!("batch/{number}.bin")), workloads::receipt(number))?;
        }
        self.time(&self.tearoff, "test batch --update")?;
        println!("\n| 1,000 receipt files | Time |\n|---|---|");
        for (name, arguments) in [
            ("`render`", "render batch -o pictures/"),
            ("`check` on three printers", "check batch -p generic-80,TM-T20III,TM-T88V"),
            ("`test` against their snapshots", "test batch"),
        ] {
            println!("| {name} | {} |", milliseconds(self.median_time(3, arguments)?));
        }
        Ok(())
    }
}
