//! What Windows does differently when a file is written: its devices, and files that another program has open.

use std::io;
use std::path::{self, Component, Path, Prefix};
use std::thread;
use std::time::{Duration, Instant};

/// A file that is open gives either error. The first is also what a read-only file gives.
const ACCESS_DENIED: i32 = 5;
const SHARING_VIOLATION: i32 = 32;

/// How long to wait for another program to close a file.
const BUSY_TIMEOUT: Duration = Duration::from_secs(2);
const BUSY_RETRY: Duration = Duration::from_millis(20);

/// Whether a path names a device, such as `NUL`, `COM3` or `\\.\nul`. A device can be written to, but not replaced.
pub(super) fn is_device(path: &Path) -> bool {
    // Older systems also take `prn.png` for the printer, but whoever writes that means a file.
    if !cfg!(windows) || path.extension().is_some() {
        return false;
    }
    // Windows gives the absolute path of every device as `\\.\NAME`.
    let Ok(absolute) = path::absolute(path) else { return false };
    let Some(Component::Prefix(prefix)) = absolute.components().next() else { return false };
    match prefix.kind() {
        // `\\.\C:\receipt` is a file on a drive.
        Prefix::DeviceNS(name) => !name.to_string_lossy().ends_with(':'),
        _ => false,
    }
}

/// Repeats a rename while the file is in use. Virus scanners and picture viewers keep a new file open for a moment.
pub(super) fn retry_while_in_use(mut rename: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    let deadline = Instant::now() + BUSY_TIMEOUT;
    loop {
        let Err(error) = rename() else { return Ok(()) };
        if !may_be_in_use(&error) {
            return Err(error);
        }
        if Instant::now() >= deadline {
            let message = format!("{error}; close the program that has it open, and see that it is not read-only");
            return Err(io::Error::new(error.kind(), message));
        }
        thread::sleep(BUSY_RETRY);
    }
}

fn may_be_in_use(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION))
}

#[cfg(all(test, windows))]
mod tests {
    use std::fs::{self, File};
    use std::os::windows::fs::OpenOptionsExt;

    use super::*;

    const FILE_SHARE_READ: u32 = 1;

    /// Opens a file as most programs do, so that it cannot be replaced.
    fn hold(path: &Path) -> File {
        File::options().read(true).share_mode(FILE_SHARE_READ).open(path).unwrap()
    }

    #[test]
    fn devices_are_told_from_files() {
        for device in ["NUL", "nul:", "con", "COM3", "lpt1", r"\\.\nul", r"\\.\COM12"] {
            assert!(is_device(Path::new(device)), "{device}");
        }
        for file in ["null", "console", "prn.png", r"\\.\C:\receipt", r"\\?\C:\receipt"] {
            assert!(!is_device(Path::new(file)), "{file}");
        }
    }

    #[test]
    fn a_file_is_replaced_once_the_other_program_has_closed_it() {
        let folder = tempfile::tempdir().unwrap();
        let old = folder.path().join("old");
        let new = folder.path().join("new");
        fs::write(&old, "old").unwrap();
        fs::write(&new, "new").unwrap();
        let mut held = Some(hold(&old));
        let renamed = retry_while_in_use(|| {
            let result = fs::rename(&new, &old);
            assert_eq!(result.is_err(), held.is_some());
            held = None;
            result
        });
        renamed.unwrap();
        assert_eq!(fs::read(old).unwrap(), b"new");
    }

    #[test]
    fn a_file_that_stays_open_is_kept_and_the_error_says_what_to_do() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.png");
        fs::write(&path, "old").unwrap();
        let _held = hold(&path);
        let error = crate::write(&path, b"new").unwrap_err();
        assert!(format!("{error:#}").contains("close the program that has it open"), "{error:#}");
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
