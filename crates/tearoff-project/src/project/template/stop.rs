//! Stops a command that has not ended by itself.

use std::process::Child;

/// The command stays in our process group, so that Ctrl-C reaches it. So what it started is stopped one by one.
#[cfg(target_os = "linux")]
pub(super) fn stop(child: &mut Child) {
    use rustix::process::{Pid, Signal, kill_process};

    let started = descendants(child.id() as i32);
    kill(child);
    for process in started.into_iter().filter_map(Pid::from_raw) {
        // It may have ended already.
        let _ = kill_process(process, Signal::KILL);
    }
}

/// On this system, only the command itself is stopped.
#[cfg(not(target_os = "linux"))]
pub(super) fn stop(child: &mut Child) {
    kill(child);
}

fn kill(child: &mut Child) {
    if child.kill().is_ok() {
        let _ = child.wait();
    }
}

/// The ids of a process's children, of their children, and so on.
#[cfg(target_os = "linux")]
fn descendants(process: i32) -> Vec<i32> {
    let mut found = Vec::new();
    let Ok(threads) = std::fs::read_dir(format!("/proc/{process}/task")) else { return found };
    for thread in threads.flatten() {
        let children = std::fs::read_to_string(thread.path().join("children")).unwrap_or_default();
        for child in children.split_whitespace() {
            let Ok(child) = child.parse() else { continue };
            found.push(child);
            found.extend(descendants(child));
        }
    }
    found
}
