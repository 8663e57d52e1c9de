//! `tearoff serve`: a network printer, with an API and a viewer.

use std::fmt::Write;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, anyhow};
use clap::{Args, ValueEnum};
use serde_json::json;
use tearoff::Severity;
use tearoff_files::{NvFile, display_path, escape_for_terminal};
use tearoff_server::{Address, Addresses, News, Options, Printed};

use crate::Outcome;
use crate::options::OnePrinter;
use crate::terminal::{self, colour, say};

const EXAMPLES: &str = "\
Examples:
  tearoff serve                                     print to 127.0.0.1:9100, watch at http://127.0.0.1:9180
  tearoff serve -p TM-T88V --nv shop.nv             as that printer, keeping its logos
  tearoff serve --out receipts/                     save each job, ready for `tearoff test receipts/`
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
    /// Another name by which the viewer and the API may be called, such as a container's
    #[arg(long, value_name = "NAME")]
    allow_host: Vec<String>,
    /// Save each job's bytes and picture in this folder, never over an earlier job
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Be a serial printer too, at a link made with this name (Unix only)
    #[arg(long, value_name = "LINK")]
    pty: Option<PathBuf>,
    /// The silence that ends a job without a cut
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    idle: Duration,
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

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.01..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("give a number of seconds from 0.01 to 86400")
}

impl Serve {
    pub(crate) fn run(self) -> Result<Outcome> {
        let (profile, setup, format) = (self.printer.profile()?, &self.printer.setup, self.format);
        let (nv, memory) = setup.nv.as_deref().map(NvFile::open).transpose()?.unzip();
        let options = Options {
            printer: tearoff::Printer::new(profile).with_nv(memory.unwrap_or_default()).with_limits(setup.limits()),
            limits: setup.limits(),
            nv,
            changes: setup.changes.clone(),
            form: setup.reading.form(),
            listen: self.listen,
            web: self.web,
            allowed_hosts: self.allow_host,
            out: self.out,
            pty: self.pty,
            idle: self.idle,
        };
        tearoff_server::serve(options, move |news| tell(news, format)).map(|()| Outcome::Done)
    }
}

fn tell(news: News, format: Format) {
    let lines = match (&news, format) {
        (News::Trouble(trouble), _) => return say(&terminal::error(&anyhow!("{trouble}"))),
        (News::Ready(at), Format::Json) => json!({ "printer": at.printer, "web": url(at.web) }).to_string(),
        (News::Ready(at), Format::Human) => welcome(at),
        (News::Job(job), Format::Json) => json!(job).to_string(),
        (News::Job(job), Format::Human) => describe(job),
    };
    // The printer is of use even when nobody can read about it.
    let _ = terminal::print(lines + "\n");
    if let News::Ready(at) = news {
        warn_if_exposed("--listen", at.printer, "print");
        warn_if_exposed("--web", at.web, "read every receipt and work the printer");
    }
}

fn url(web: SocketAddr) -> String {
    if web.ip().is_unspecified() { format!("http://localhost:{}", web.port()) } else { format!("http://{web}") }
}

fn warn_if_exposed(flag: &str, address: SocketAddr, power: &str) {
    if !address.ip().is_loopback() {
        let style = colour(Severity::Warning);
        say(&format!(
            "{style}warning{style:#}: {flag} {address} is not loopback, and there is no password: anyone on the network \
             can {power}\n"
        ));
    }
}

fn welcome(at: &Addresses) -> String {
    let serial = at.pty.as_ref().map(|link| format!("\n  serial   {}", display_path(link))).unwrap_or_default();
    let (model, web) = (escape_for_terminal(&at.model), url(at.web));
    format!("{model} is ready. Ctrl-C stops it.\n  print to {}{serial}\n  watch at {web}", at.printer)
}

fn describe(Printed { summary, rules, file, .. }: &Printed) -> String {
    let mut line = format!("job {}: {} bytes from {}", summary.id, summary.bytes, summary.source);
    if !summary.title.is_empty() {
        let _ = write!(line, ", \"{}\"", escape_for_terminal(&summary.title));
    }
    if let Some(file) = file {
        let _ = write!(line, ", saved as {}", escape_for_terminal(file));
    }
    for rule in rules {
        let _ = write!(line, ", {}[{rule}]", rule.severity());
    }
    line
}
