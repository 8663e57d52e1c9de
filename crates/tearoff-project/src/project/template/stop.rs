//! Stops a command that has not ended by itself, and every process that it has started.

use std::process::{Child, Command, Stdio};

/// The command stays in our process group, so that Ctrl-C reaches it. So what it started is stopped one by one.
#[cfg(unix)]
pub(super) fn stop(child: &mut Child) {
    use rustix::process::{Pid, Signal, kill_process};

    let started = descendants(child.id() as i32, &running_processes());
    kill(child);
    for process in started.into_iter().filter_map(Pid::from_raw) {
        // It may have ended already.
        let _ = kill_process(process, Signal::KILL);
    }
}

/// `taskkill /T` is the system's own way to stop a tree of processes.
#[cfg(not(unix))]
pub(super) fn stop(child: &mut Child) {
    let mut taskkill = Command::new("taskkill");
    taskkill.args(["/F", "/T", "/PID", &child.id().to_string()]);
    // If that fails, at least the command itself is stopped.
    let _ = taskkill.stdin(Stdio::null()).output();
    kill(child);
}

fn kill(child: &mut Child) {
    if child.kill().is_ok() {
        let _ = child.wait();
    }
}

#[cfg(unix)]
#[derive(Debug, PartialEq, Eq)]
struct Process {
    id: i32,
    parent: i32,
}

/// The ids of a process's children, of their children, and so on.
#[cfg(unix)]
fn descendants(root: i32, processes: &[Process]) -> Vec<i32> {
    let mut found = Vec::new();
    let mut parents = vec![root];
    while let Some(parent) = parents.pop() {
        for process in processes {
            if process.parent == parent && process.id != root && !found.contains(&process.id) {
                found.push(process.id);
                parents.push(process.id);
            }
        }
    }
    found
}

/// macOS has no /proc, and a small Linux container has no `ps`.
#[cfg(unix)]
fn running_processes() -> Vec<Process> {
    let processes = listed_in_proc();
    if processes.is_empty() { listed_by_ps() } else { processes }
}

#[cfg(unix)]
fn listed_in_proc() -> Vec<Process> {
    let Ok(entries) = std::fs::read_dir("/proc") else { return Vec::new() };
    let read = |entry: std::fs::DirEntry| {
        let id = entry.file_name().to_str()?.parse().ok()?;
        let status = std::fs::read(entry.path().join("status")).ok()?;
        let status = String::from_utf8_lossy(&status);
        let parent = status.lines().find_map(|line| line.strip_prefix("PPid:"))?;
        Some(Process { id, parent: parent.trim().parse().ok()? })
    };
    entries.flatten().filter_map(read).collect()
}

#[cfg(unix)]
fn listed_by_ps() -> Vec<Process> {
    let listing = Command::new("ps").args(["-A", "-o", "pid=", "-o", "ppid="]).stdin(Stdio::null()).output();
    match listing {
        Ok(listing) => parse_ps(&String::from_utf8_lossy(&listing.stdout)),
        Err(_) => Vec::new(),
    }
}

#[cfg(unix)]
fn parse_ps(listing: &str) -> Vec<Process> {
    let parse = |line: &str| {
        let (id, parent) = line.trim().split_once(' ')?;
        Some(Process { id: id.parse().ok()?, parent: parent.trim().parse().ok()? })
    };
    listing.lines().filter_map(parse).collect()
}

#[cfg(all(test, unix))]
mod tests {
    use super::{descendants, parse_ps};

    #[test]
    fn only_the_command_s_own_processes_are_found_in_the_listing_of_ps() {
        let processes = parse_ps("    1     0\n   70     1\n   71    70\n   80     1\n12345    71\n");
        assert_eq!(descendants(70, &processes), [71, 12345]);
    }
}
