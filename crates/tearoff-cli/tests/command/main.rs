//! The binary as users run it, each test in a folder of its own.

mod convert;
mod epos;
mod mishaps;
mod nv;
mod render;

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tearoff_raster::{Bitmap, read_png};
use tempfile::TempDir;

const RECEIPT: &[u8] = b"\x1b@Tea\t2.50\n\x1dVB\x00";

struct Folder(TempDir);

struct Output {
    status: i32,
    stdout: Vec<u8>,
    stderr: String,
}

impl Folder {
    fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, bytes) in files {
            fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
            fs::write(folder.path(name), bytes).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn dots(&self, name: &str) -> Bitmap {
        read_png(&self.read(name)).unwrap().dots
    }

    fn names(&self, below: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(below)).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_tearoff"));
        command.args(arguments.split(' ')).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn pipe(&self, arguments: &str, input: &[u8]) -> Output {
        let mut child = self.command(arguments).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input).unwrap();
        let done = child.wait_with_output().unwrap();
        Output {
            status: done.status.code().unwrap(),
            stdout: done.stdout,
            stderr: String::from_utf8(done.stderr).unwrap(),
        }
    }

    /// Runs a command that must succeed.
    fn run(&self, arguments: &str) -> Output {
        let output = self.pipe(arguments, b"");
        assert_eq!(output.status, 0, "{}", output.stderr);
        output
    }

    /// Runs a command that must be refused, with a message that holds these words.
    fn refuse(&self, arguments: &str, words: &[&str]) {
        let output = self.pipe(arguments, b"");
        assert_eq!(output.status, 2, "{arguments}: {}", output.stderr);
        assert!(words.iter().all(|word| output.stderr.contains(word)), "{arguments}: {}", output.stderr);
    }
}

impl Output {
    fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }
}
