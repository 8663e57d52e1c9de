//! A network and serial printer, with an HTTP API and a web viewer. Internal to tearoff: any release may change this API.
//!
//! Each `connection`, from the `tcp` port or the serial port, hands its bytes to the `spooler`. That thread owns the
//! one printer, and gives clients turns at it. Finished jobs go into the `store`, which the `web` side reads, and the
//! `saver` writes them to disk.

mod address;
mod connection;
mod log;
mod origin;
#[cfg(target_os = "linux")]
mod pty;
mod saver;
mod signals;
mod spooler;
mod status;
mod store;
mod stored_job;
mod tcp;
mod watch;
mod web;

use std::path::PathBuf;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use tearoff::{Limits, Printer};
use tearoff_files::{Change, Form, NvFile};
use tokio::sync::oneshot;

pub use address::Address;
pub use log::{LogEntry, LoggedJob, ServerInfo};
use log::{LogThread, Logger};
pub use origin::AllowedOrigin;
use saver::SaverThread;
use signals::{StopRequest, StopRequests};
use spooler::{JobOutput, Message, Recorder, Spooler, SpoolerHandle};
use store::Store;
pub use stored_job::JobSummary;
use watch::Watcher;

/// After the signal to stop, bytes that have already been sent get this long to be read.
const STOP_GRACE_TIME: Duration = Duration::from_millis(100);
/// The threads that make pictures and reports. Having few bounds the memory that requests can take at once.
const BLOCKING_THREADS: usize = 2;

/// What to serve, and where.
pub struct Options {
    /// The printer, freshly switched on.
    pub printer: Printer,
    /// The limits that it was given.
    pub limits: Limits,
    /// Where its NV memory is saved.
    pub nv: Option<NvFile>,
    /// Conditions to set, with offsets counted over all that the printer takes.
    pub changes: Vec<Change>,
    /// The form of posted captures, unless it is to be detected.
    pub form: Option<Form>,
    /// The address of the raw printer port.
    pub listen: Address,
    /// The address of the API and the viewer.
    pub web: Address,
    /// More names by which the web side may be called.
    pub allowed_hosts: Vec<String>,
    /// The web pages, besides the viewer, that may use the web side.
    pub allowed_origins: Vec<AllowedOrigin>,
    /// The folder that jobs are saved in.
    pub out: Option<PathBuf>,
    /// The link to make to a serial port.
    pub pty: Option<PathBuf>,
    /// The silence that ends a job.
    pub idle: Duration,
    /// Whether a job goes on past the end of its connection, up to a cut or that silence.
    pub joins_connections: bool,
    /// Is there if the receipts of tearoff.toml are to be watched. It overrides their settings.
    pub watch: Option<tearoff_project::Options>,
    /// Whether the end of standard input stops the server, as a signal does.
    pub until_stdin_closes: bool,
}

/// Serves until it is asked to stop. `write_log` runs on a thread of its own, so that it never delays the printer.
pub fn serve(options: Options, write_log: impl FnMut(LogEntry) + Send + 'static) -> Result<()> {
    let runtime =
        tokio::runtime::Builder::new_current_thread().enable_all().max_blocking_threads(BLOCKING_THREADS).build()?;
    let log_thread = LogThread::start(write_log);
    let result = runtime.block_on(run(options, log_thread.logger()));
    runtime.shutdown_background();
    log_thread.finish();
    result
}

async fn run(options: Options, logger: Logger) -> Result<()> {
    tcp::allow_many_connections();
    let printer_listener = options.listen.bind("--listen")?;
    let web_listener = options.web.bind("--web")?;
    let stop_requests = StopRequests::new(options.until_stdin_closes).context("cannot catch Ctrl-C")?;
    let info = ServerInfo {
        model: options.printer.profile().name().to_owned(),
        dpi: options.printer.profile().dpi(),
        printer: printer_listener.local_addr()?,
        web: web_listener.local_addr()?,
        pty: options.pty.clone(),
    };

    let profile = options.printer.profile().clone();
    let store = Store::new(logger);
    let saver_thread = match &options.out {
        Some(folder) => Some(SaverThread::start(folder.clone(), store.clone())?),
        None => None,
    };
    let watcher = match options.watch {
        Some(overrides) => Some(Watcher::new(overrides, options.out.as_deref())?),
        None => None,
    };
    let output = JobOutput::new(store.clone(), saver_thread.as_ref().map(SaverThread::saver));
    let recorder = Recorder::new(options.printer.shared(), options.limits, options.nv, options.changes, output);
    let (spooler, handle) = Spooler::new(recorder, store.clone(), options.idle, options.joins_connections);
    // The link is removed when this function returns.
    let _serial_link = match &options.pty {
        Some(path) => Some(pty::start(path, handle.clone())?),
        None => None,
    };
    let spooler_thread = SpoolerThread::start(spooler, saver_thread);
    store.log(LogEntry::Ready(info.clone()));
    if let Some(watcher) = watcher {
        watcher.start(handle.clone(), store.clone());
    }

    let guard = web::Guard::new(&options.web, info.web, options.allowed_hosts, options.allowed_origins);
    let app = web::App {
        store: store.clone(),
        spooler: handle.clone(),
        info,
        limits: options.limits,
        profile,
        epos_history: Default::default(),
        form: options.form,
    };
    tokio::spawn(web::serve(web_listener, app, guard));
    tokio::spawn(tcp::accept_connections(printer_listener, handle.clone(), store));

    tokio::select! {
        result = spooler_thread.wait() => result,
        () = stop_on_request(stop_requests, &handle) => bail!("interrupted again, before the last job was saved"),
    }
}

/// Tells the spooler to stop at the first request, and returns at the second interrupt.
async fn stop_on_request(mut requests: StopRequests, spooler: &SpoolerHandle) {
    let first_request = requests.next().await;
    tokio::time::sleep(STOP_GRACE_TIME).await;
    spooler.send(Message::Stop);
    if first_request == StopRequest::HangUp {
        while requests.next().await != StopRequest::Interrupt {}
    }
    while requests.next().await != StopRequest::Interrupt {}
}

/// The thread that runs the spooler, and then waits for the last jobs to be saved.
struct SpoolerThread {
    thread: JoinHandle<Result<()>>,
    /// Closes when the thread ends, even by a panic.
    ended: oneshot::Receiver<()>,
}

impl SpoolerThread {
    fn start(spooler: Spooler, saver_thread: Option<SaverThread>) -> Self {
        let (close_on_drop, ended) = oneshot::channel();
        let thread = thread::spawn(move || {
            let _close_on_drop = close_on_drop;
            spooler.run();
            match saver_thread {
                Some(saver_thread) => saver_thread.finish(),
                None => Ok(()),
            }
        });
        Self { thread, ended }
    }

    async fn wait(self) -> Result<()> {
        let _ = self.ended.await;
        match self.thread.join() {
            Ok(result) => result,
            Err(_) => bail!("the printer has crashed; please report this"),
        }
    }
}

/// The serial port depends on how Linux reports that a program has opened or closed a pseudo-terminal.
#[cfg(not(target_os = "linux"))]
mod pty {
    pub(crate) fn start(_: &std::path::Path, _: crate::SpoolerHandle) -> anyhow::Result<()> {
        let bridge = if cfg!(windows) {
            "bridge a virtual COM port to the printer's TCP port"
        } else {
            "bridge a port to the printer's TCP port: socat pty,link=/tmp/printer,rawer tcp:127.0.0.1:9100"
        };
        anyhow::bail!("--pty works only on Linux; here, {bridge}")
    }
}
