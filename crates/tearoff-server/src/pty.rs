//! The printer as a serial port: a pseudo-terminal, with a link to it under a name that programs can rely on.

use std::ffi::OsString;
use std::fs;
use std::io::{self, ErrorKind};
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStringExt;
use std::os::unix::fs::{MetadataExt, symlink};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags, fcntl_setfl, open};
use rustix::io::Errno;
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, QueueSelector, tcflush, tcgetattr, tcsetattr};
use tearoff_files::display_path;
use tokio::net::unix::pipe;

use crate::connection::{ByteSource, Connection, READ_SIZE};
use crate::spooler::{Sender, SpoolerHandle};

/// The system gives no notice when a program opens the port, so it is looked at this often.
const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// The link, which is removed when this is dropped.
pub(crate) struct PortLink {
    path: PathBuf,
    device: PathBuf,
}

struct Port {
    /// The server's end.
    master: OwnedFd,
    /// The end that programs open.
    device: PathBuf,
}

/// Makes the port and the link to it, and serves one program after another in the background.
pub(crate) fn start(path: &Path, spooler: SpoolerHandle) -> Result<PortLink> {
    let port = Port::open().context("cannot open a pseudo-terminal for --pty")?;
    let link = PortLink::create(path, &port.device)?;
    tokio::spawn(port.serve_for_ever(spooler));
    Ok(link)
}

impl PortLink {
    fn create(path: &Path, device: &Path) -> Result<Self> {
        if is_stale_link(path, device) {
            fs::remove_file(path).with_context(|| format!("cannot replace {}", display_path(path)))?;
        }
        match symlink(device, path) {
            Ok(()) => Ok(Self { path: path.to_owned(), device: device.to_owned() }),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => bail!(
                "{} exists, and is not a link that a stopped tearoff left; remove it, or give --pty another name",
                display_path(path)
            ),
            Err(error) => Err(error).with_context(|| format!("cannot make the link {}", display_path(path))),
        }
    }
}

impl Drop for PortLink {
    fn drop(&mut self) {
        if fs::read_link(&self.path).is_ok_and(|target| target == self.device) {
            let _ = fs::remove_file(&self.path);
        }
    }
}

/// Whether a path is a link to a pseudo-terminal that has gone, or whose number has since been given to another.
fn is_stale_link(path: &Path, own_device: &Path) -> bool {
    let Ok(target) = fs::read_link(path) else { return false };
    let Ok(link_metadata) = path.symlink_metadata() else { return false };
    let is_pseudo_terminal = without_number(&target) == without_number(own_device);
    if !is_pseudo_terminal {
        return false;
    }
    if target == own_device {
        return true;
    }
    match target.metadata() {
        // A device that is newer than the link is not the one that the link was made for.
        Ok(target_metadata) => change_time(&target_metadata) > change_time(&link_metadata),
        Err(_) => true,
    }
}

/// Turns `/dev/pts/12` into `/dev/pts/`.
fn without_number(device: &Path) -> String {
    device.to_string_lossy().trim_end_matches(|c: char| c.is_ascii_digit()).to_owned()
}

/// In nanoseconds since 1970.
fn change_time(metadata: &fs::Metadata) -> i128 {
    i128::from(metadata.ctime()) * 1_000_000_000 + i128::from(metadata.ctime_nsec())
}

impl Port {
    fn open() -> io::Result<Self> {
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        grantpt(&master)?;
        unlockpt(&master)?;
        fcntl_setfl(&master, OFlags::NONBLOCK)?;
        let device_name = ptsname(&master, [])?.into_bytes();
        let port = Self { master, device: OsString::from_vec(device_name).into() };
        port.reset()?;
        Ok(port)
    }

    /// Makes the line raw, so that no byte is changed or echoed, and drops replies that the last program left unread.
    fn reset(&self) -> io::Result<()> {
        let line = open(&self.device, OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK, Mode::empty())?;
        let mut settings = tcgetattr(&line)?;
        settings.make_raw();
        tcsetattr(&line, OptionalActions::Now, &settings)?;
        Ok(tcflush(&line, QueueSelector::IFlush)?)
    }

    async fn serve_for_ever(self, spooler: SpoolerHandle) {
        loop {
            // A failure is a lack of file descriptors, which passes.
            let _ = self.serve_one_program(&spooler).await;
            tokio::time::sleep(POLL_INTERVAL).await;
        }
    }

    /// Whether a program has the port open, or has left bytes in it.
    fn is_in_use(&self) -> io::Result<bool> {
        let mut polled = [PollFd::new(&self.master, PollFlags::IN)];
        let no_wait = Timespec::default();
        poll(&mut polled, Some(&no_wait))?;
        Ok(polled[0].revents() != PollFlags::HUP)
    }

    /// Serves the program that uses the port, if there is one, until it closes the port.
    async fn serve_one_program(&self, spooler: &SpoolerHandle) -> io::Result<()> {
        if !self.is_in_use()? {
            return Ok(());
        }
        let mut reader = self;
        let writer = pipe::Sender::from_owned_fd_unchecked(self.master.try_clone()?)?;
        let first_bytes = reader.read_some().await?;
        let slot = spooler.reserve_slot().await;
        let (connection, replies) = Connection::open(spooler, "serial", Sender::Serial, slot);
        tokio::select! {
            () = connection.forward_input(first_bytes, reader) => {}
            () = connection.write_replies(replies, writer) => {}
        }
        self.reset()
    }
}

impl ByteSource for &Port {
    async fn read_some(&mut self) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; READ_SIZE];
        loop {
            match rustix::io::read(&self.master, &mut bytes) {
                Ok(length) => {
                    bytes.truncate(length);
                    return Ok(bytes);
                }
                // No program has the port open.
                Err(Errno::IO) => return Ok(Vec::new()),
                Err(Errno::AGAIN | Errno::INTR) => {}
                Err(error) => return Err(error.into()),
            }
            // Tokio never forgets that a stream has closed, and the next program can open this one before that is
            // read. So each wait has a registration of its own.
            let registration = pipe::Receiver::from_owned_fd_unchecked(self.master.try_clone()?)?;
            registration.readable().await?;
        }
    }
}
