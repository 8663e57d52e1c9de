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
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, QueueSelector, tcflush, tcgetattr, tcsetattr};
use tearoff_files::display_path;
use tokio::net::unix::pipe;

use crate::connection::{Door, read};

/// The system gives no notice when a program opens the port, so it is looked at this often.
const LOOK: Duration = Duration::from_millis(10);

/// The link, which is removed when this is dropped.
pub(crate) struct Link {
    path: PathBuf,
    device: PathBuf,
}

struct Port {
    master: OwnedFd,
    device: PathBuf,
}

/// Offers the port to one program after another.
pub(crate) fn offer(path: &Path, door: Door) -> Result<Link> {
    let port = Port::open().context("cannot open a pseudo-terminal for --pty")?;
    if is_left_over(path, &port.device) {
        fs::remove_file(path).with_context(|| format!("cannot replace {}", display_path(path)))?;
    }
    match symlink(&port.device, path) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => bail!(
            "{} exists, and is not a link that a stopped tearoff left; remove it, or give --pty another name",
            display_path(path)
        ),
        linked => linked.with_context(|| format!("cannot make the link {}", display_path(path)))?,
    }
    let link = Link { path: path.to_owned(), device: port.device.clone() };
    tokio::spawn(async move {
        loop {
            // A failure is a lack of file descriptors, which passes.
            let _ = port.serve_one(&door).await;
            tokio::time::sleep(LOOK).await;
        }
    });
    Ok(link)
}

/// Whether a path is a link to a pseudo-terminal that has gone, or whose number has since been given to another.
fn is_left_over(path: &Path, device: &Path) -> bool {
    let (Ok(target), Ok(link)) = (fs::read_link(path), path.symlink_metadata()) else { return false };
    let family = |device: &Path| device.to_string_lossy().trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let is_newer = |now: fs::Metadata| (now.ctime(), now.ctime_nsec()) > (link.ctime(), link.ctime_nsec());
    family(&target) == family(device) && (target == device || target.metadata().map_or(true, is_newer))
}

impl Drop for Link {
    fn drop(&mut self) {
        if fs::read_link(&self.path).is_ok_and(|target| target == self.device) {
            let _ = fs::remove_file(&self.path);
        }
    }
}

impl Port {
    fn open() -> io::Result<Self> {
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        grantpt(&master)?;
        unlockpt(&master)?;
        fcntl_setfl(&master, OFlags::NONBLOCK)?;
        let port = Self { device: OsString::from_vec(ptsname(&master, [])?.into_bytes()).into(), master };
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

    /// Serves the program that has the port open, or that has left bytes in it, until it closes the port.
    async fn serve_one(&self, door: &Door) -> io::Result<()> {
        let mut state = [PollFd::new(&self.master, PollFlags::IN)];
        poll(&mut state, Some(&Timespec::default()))?;
        if state[0].revents() == PollFlags::HUP {
            return Ok(());
        }
        let mut reader = pipe::Receiver::from_owned_fd_unchecked(self.master.try_clone()?)?;
        let writer = pipe::Sender::from_owned_fd_unchecked(self.master.try_clone()?)?;
        let first = read(&mut reader).await;
        let (id, replies) = door.connect("serial", door.seat().await);
        tokio::select! { () = door.listen(id, reader, first) => {}, () = replies.write_to(writer) => {} }
        self.reset()
    }
}
