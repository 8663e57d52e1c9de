//! Empties a pipe on a thread of its own, so that the command that writes to it never has to wait.

use std::io::{self, ErrorKind, Read};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::thread::{self, JoinHandle};

const READ_SIZE: usize = 64 << 10;

/// How many bytes of a pipe to keep.
#[derive(Clone, Copy)]
pub(super) enum Keep {
    /// Keep all, and stop reading when there are more than this.
    UntilPast(usize),
    /// Read to the end, and keep only this many of the last.
    Last(usize),
}

pub(super) struct Drain {
    kept: Arc<Mutex<Vec<u8>>>,
    thread: JoinHandle<()>,
}

impl Drain {
    pub(super) fn start(pipe: impl Read + Send + 'static, keep: Keep) -> io::Result<Self> {
        let kept = Arc::default();
        // The thread's reference is weak, so that it stops when nobody wants the bytes any more.
        let destination = Arc::downgrade(&kept);
        let thread = thread::Builder::new().spawn(move || copy(pipe, &destination, keep))?;
        Ok(Self { kept, thread })
    }

    /// How many bytes it has kept so far.
    pub(super) fn size(&self) -> usize {
        lock(&self.kept).len()
    }

    pub(super) fn is_finished(&self) -> bool {
        self.thread.is_finished()
    }

    /// The bytes that it has kept so far. It does not wait for more.
    pub(super) fn into_bytes(self) -> Vec<u8> {
        std::mem::take(&mut lock(&self.kept))
    }
}

fn copy(mut pipe: impl Read, destination: &Weak<Mutex<Vec<u8>>>, keep: Keep) {
    let mut buffer = vec![0; READ_SIZE];
    loop {
        let count = match pipe.read(&mut buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => return,
            Ok(count) => count,
        };
        let Some(destination) = destination.upgrade() else { return };
        let mut kept = lock(&destination);
        kept.extend_from_slice(&buffer[..count]);
        match keep {
            Keep::UntilPast(most) if kept.len() > most => return,
            Keep::UntilPast(_) => {}
            Keep::Last(most) => {
                let excess = kept.len().saturating_sub(most);
                kept.drain(..excess);
            }
        }
    }
}

fn lock(bytes: &Mutex<Vec<u8>>) -> MutexGuard<'_, Vec<u8>> {
    bytes.lock().unwrap_or_else(PoisonError::into_inner)
}
