//! What stops the server: signals, a console that closes, and the end of standard input.

use std::{future, io, thread};

use tokio::sync::oneshot;

/// Why the server is asked to stop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum StopRequest {
    /// Ctrl-C, Ctrl-Break or SIGTERM. A second one means that the user will not wait.
    Interrupt,
    /// The terminal or the parent process has gone. The system may say so more than once.
    HangUp,
}

pub(crate) struct StopRequests {
    signals: system::Signals,
    /// Closes when standard input ends. `None` if that is not waited for.
    end_of_stdin: Option<oneshot::Receiver<()>>,
}

impl StopRequests {
    pub(crate) fn new(until_stdin_closes: bool) -> io::Result<Self> {
        let end_of_stdin = if until_stdin_closes { Some(read_stdin_to_end()) } else { None };
        Ok(Self { signals: system::Signals::new()?, end_of_stdin })
    }

    pub(crate) async fn next(&mut self) -> StopRequest {
        tokio::select! {
            request = self.signals.next() => request,
            () = wait_once(&mut self.end_of_stdin) => StopRequest::HangUp,
        }
    }
}

/// Reads and drops standard input on a thread of its own. The result closes at the end of it.
fn read_stdin_to_end() -> oneshot::Receiver<()> {
    let (close_on_drop, ended) = oneshot::channel();
    thread::spawn(move || {
        let _close_on_drop = close_on_drop;
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
    });
    ended
}

/// Returns when the channel closes. Later calls never return.
async fn wait_once(channel: &mut Option<oneshot::Receiver<()>>) {
    let Some(receiver) = channel else { return future::pending().await };
    let _ = receiver.await;
    *channel = None;
}

#[cfg(unix)]
mod system {
    use std::io;
    use std::process::{Command, Stdio};

    use tokio::signal::unix::{Signal, SignalKind, signal};

    use super::StopRequest;

    pub(super) struct Signals {
        interrupt: Signal,
        terminate: Signal,
        hang_up: Signal,
        /// It was started with `nohup`, and must outlive its terminal.
        ignores_hang_up: bool,
    }

    impl Signals {
        pub(super) fn new() -> io::Result<Self> {
            // Catching the signal ends the inherited setting, so this is asked first.
            let ignores_hang_up = is_hang_up_ignored();
            Ok(Self {
                interrupt: signal(SignalKind::interrupt())?,
                terminate: signal(SignalKind::terminate())?,
                hang_up: signal(SignalKind::hangup())?,
                ignores_hang_up,
            })
        }

        pub(super) async fn next(&mut self) -> StopRequest {
            tokio::select! {
                _ = self.interrupt.recv() => StopRequest::Interrupt,
                _ = self.terminate.recv() => StopRequest::Interrupt,
                _ = self.hang_up.recv(), if !self.ignores_hang_up => StopRequest::HangUp,
            }
        }
    }

    /// Asking the system takes `unsafe` code. But a child inherits the setting, and survives its own SIGHUP only with it.
    fn is_hang_up_ignored() -> bool {
        let status = Command::new("/bin/sh").args(["-c", "kill -HUP $$"]).stdin(Stdio::null()).status();
        status.is_ok_and(|status| status.success())
    }
}

#[cfg(windows)]
mod system {
    use std::io;

    use tokio::signal::windows::{CtrlBreak, CtrlC, CtrlClose, CtrlShutdown};
    use tokio::signal::windows::{ctrl_break, ctrl_c, ctrl_close, ctrl_shutdown};

    use super::StopRequest;

    /// After the last two, Windows gives the process about five seconds to end.
    pub(super) struct Signals {
        ctrl_c: CtrlC,
        ctrl_break: CtrlBreak,
        console_closes: CtrlClose,
        system_shuts_down: CtrlShutdown,
    }

    impl Signals {
        pub(super) fn new() -> io::Result<Self> {
            Ok(Self {
                ctrl_c: ctrl_c()?,
                ctrl_break: ctrl_break()?,
                console_closes: ctrl_close()?,
                system_shuts_down: ctrl_shutdown()?,
            })
        }

        pub(super) async fn next(&mut self) -> StopRequest {
            tokio::select! {
                _ = self.ctrl_c.recv() => StopRequest::Interrupt,
                _ = self.ctrl_break.recv() => StopRequest::Interrupt,
                _ = self.console_closes.recv() => StopRequest::HangUp,
                _ = self.system_shuts_down.recv() => StopRequest::HangUp,
            }
        }
    }
}
