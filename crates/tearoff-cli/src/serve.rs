//! `tearoff serve`: a network printer, with an API and a viewer.

use std::fmt::Write;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, anyhow};
use clap::{Args, ValueEnum};
use serde_json::json;
use tearoff::{NvMemory, Severity};
use tearoff_files::{NvFile, display_path, escape_for_terminal};
use tearoff_server::{Address, AllowedOrigin, LogEntry, LoggedJob, Options, ServerInfo};

use crate::Outcome;
use crate::options::OnePrinter;
use crate::terminal::{self, colour, say};

const EXAMPLES: &str = "\
Examples:
  tearoff serve                                     print to 127.0.0.1:9100, watch at http://127.0.0.1:9180
  tearoff serve -p TM-T88V --nv shop.nv             as that printer, keeping its logos
  tearoff serve --out receipts/                     save each job, ready for `tearoff test receipts/`
  tearoff serve --watch                             show the receipts of tearoff.toml as you edit them
  tearoff serve --pty /tmp/printer                  be a serial printer too
  tearoff serve --state paper-out@300               run out of paper after 300 bytes
  tearoff serve --listen 0 --web 0 --format json    take free ports, and name them on the first line

While it runs:
  curl --data-binary @receipt.bin http://127.0.0.1:9180/api/jobs
  curl -X PATCH -d '{\"cover-open\": true}' http://127.0.0.1:9180/api/state";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Serve {
    /// Where programs print to: HOST:PORT, or a port on loopback
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:9100")]
    listen: Address,
    /// Where the viewer and the API are
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:9180")]
    web: Address,
    /// Another host name for the viewer and the API, such as a container's
    #[arg(long, value_name = "NAME")]
    allow_host: Vec<String>,
    /// Let web pages from this origin, such as https://shop.example, print and use the API; * allows all
    #[arg(long, value_name = "ORIGIN")]
    allow_origin: Vec<AllowedOrigin>,
    /// Save each job's bytes and picture in this folder, never over an earlier job
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also be a serial printer, and make this path a link to its port (Linux only)
    #[arg(long, value_name = "LINK")]
    pty: Option<PathBuf>,
    /// The silence that ends a job without a cut
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = parse_idle_time)]
    idle: Duration,
    /// End a job only at a cut or after that silence, for programs that connect again within a receipt
    #[arg(long)]
    join_connections: bool,
    /// Print the receipts of tearoff.toml, and print them again when an edit changes them
    #[arg(long)]
    watch: bool,
    /// Stop when standard input ends, so that the server ends with the program that started it
    #[arg(long)]
    until_stdin_closes: bool,
    /// How the addresses and the jobs are written to standard output
    #[arg(long, default_value = "human")]
    format: Format,
    #[command(flatten)]
    printer: OnePrinter,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Human,
    Json,
}

fn parse_idle_time(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if (0.01..=86_400.0).contains(&seconds) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err("give a number of seconds from 0.01 to 86400"),
    }
}

impl Serve {
    pub(crate) fn run(self) -> Result<Outcome> {
        let setup = &self.printer.setup;
        let profile = self.printer.profile()?;
        let mut nv_file = None;
        let mut nv_memory = NvMemory::default();
        if let Some(path) = &setup.nv {
            let (file, memory) = NvFile::open(path)?;
            nv_file = Some(file);
            nv_memory = memory;
        }
        let printer = tearoff::Printer::new(profile).with_nv(nv_memory).with_limits(setup.limits());
        warn_of_open_origins(&self.allow_origin);
        let watch = if self.watch { Some(self.project_options()) } else { None };
        let options = Options {
            printer,
            limits: setup.limits(),
            nv: nv_file,
            changes: setup.changes.clone(),
            form: setup.reading.form(),
            listen: self.listen,
            web: self.web,
            allowed_hosts: self.allow_host,
            allowed_origins: self.allow_origin,
            out: self.out,
            pty: self.pty,
            idle: self.idle,
            joins_connections: self.join_connections,
            watch,
            until_stdin_closes: self.until_stdin_closes,
        };
        let format = self.format;
        tearoff_server::serve(options, move |entry| write_log_entry(entry, format))?;
        Ok(Outcome::Done)
    }

    /// What the command line overrides in tearoff.toml. `--state` is for the live printer alone.
    fn project_options(&self) -> tearoff_project::Options {
        let setup = &self.printer.setup;
        tearoff_project::Options {
            printers: Vec::from_iter(self.printer.printer.clone()),
            overrides: setup.overrides.clone(),
            nv: setup.nv.clone(),
            form: setup.reading.form(),
            limits: setup.limits(),
            ..Default::default()
        }
    }
}

fn write_log_entry(entry: LogEntry, format: Format) {
    match entry {
        LogEntry::Ready(info) => {
            match format {
                Format::Human => print_line(describe_server(&info)),
                Format::Json => print_line(json!({ "printer": info.printer, "web": url(info.web) }).to_string()),
            }
            warn_if_exposed("--listen", info.printer, "print");
            warn_if_exposed("--web", info.web, "read every receipt and work the printer");
        }
        LogEntry::Job(job) => match format {
            Format::Human => print_line(describe_job(&job)),
            Format::Json => print_line(json!(job).to_string()),
        },
        LogEntry::Error(message) => say(&terminal::error(&anyhow!("{message}"))),
    }
}

fn print_line(line: String) {
    // The printer is of use even when nobody can read about it.
    let _ = terminal::print(line + "\n");
}

fn url(web: SocketAddr) -> String {
    if web.ip().is_unspecified() { format!("http://localhost:{}", web.port()) } else { format!("http://{web}") }
}

fn warn_if_exposed(flag: &str, address: SocketAddr, what_anyone_can_do: &str) {
    if !address.ip().is_loopback() {
        let style = colour(Severity::Warning);
        say(&format!(
            "{style}warning{style:#}: {flag} {address} is not loopback, and there is no password: anyone on the network \
             can {what_anyone_can_do}\n"
        ));
    }
}

fn warn_of_open_origins(origins: &[AllowedOrigin]) {
    for origin in origins.iter().filter(|origin| origin.lets_anyone_in()) {
        let style = colour(Severity::Warning);
        say(&format!(
            "{style}warning{style:#}: with --allow-origin {origin}, any web page that you open can print, read every \
             receipt and work the printer; name the page's own origin if you can\n"
        ));
    }
}

fn describe_server(info: &ServerInfo) -> String {
    let mut lines = vec![
        format!("{} is ready. Ctrl-C stops it.", escape_for_terminal(&info.model)),
        format!("  print to {}", info.printer),
    ];
    if let Some(link) = &info.pty {
        lines.push(format!("  serial   {}", display_path(link)));
    }
    lines.push(format!("  watch at {}", url(info.web)));
    lines.join("\n")
}

fn describe_job(job: &LoggedJob) -> String {
    let LoggedJob { summary, rules, file, .. } = job;
    let mut line = format!("job {}: {} bytes from {}", summary.id, summary.bytes, summary.source);
    if let Some(receipt) = &summary.receipt {
        let _ = write!(line, ", receipt {}", escape_for_terminal(receipt));
    }
    if let Some(printer) = &summary.printer {
        let _ = write!(line, " on {}", escape_for_terminal(printer));
    }
    if !summary.title.is_empty() {
        let _ = write!(line, ", \"{}\"", escape_for_terminal(&summary.title));
    }
    if let Some(file) = file {
        let _ = write!(line, ", saved as {}", escape_for_terminal(file));
    }
    for rule in rules {
        // Notes are not logged, so a rule that is usually a note was a warning here.
        let severity = rule.severity().max(Severity::Warning);
        let _ = write!(line, ", {severity}[{rule}]");
    }
    line
}
