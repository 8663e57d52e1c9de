//! `--pty`.

use std::fs::{self, File};
use std::io::{Read, Write};

use tempfile::tempdir;

use crate::server::{Server, refusal};
use crate::{INIT, ONLINE, STATUS};

fn read_reply(port: &mut File) -> Vec<u8> {
    let mut buffer = [0; 8];
    let length = port.read(&mut buffer).unwrap();
    buffer[..length].to_vec()
}

#[test]
fn programs_open_the_port_in_turn_and_no_byte_is_changed() {
    let folder = tempdir().unwrap();
    let link = folder.path().join("printer");
    let server = Server::start(&["--idle", "60", "--pty", link.to_str().unwrap()]);
    // A terminal that is not raw would change CR and LF, and take 03, 04, 11 and 13 for keys.
    let job = [INIT, b"\x1dv0\x00\x01\x00\x06\x00\r\n\x03\x04\x11\x13A\n", STATUS].concat();
    for id in 1..=3 {
        let mut port = File::options().read(true).write(true).open(&link).unwrap();
        port.write_all(&job).unwrap();
        // The second program leaves its reply unread, and the third must not get it.
        match id {
            1 => assert_eq!(read_reply(&mut port), [ONLINE]),
            2 => {}
            _ => assert_eq!(read_reply(&mut port), [0x12], "the drawer has been opened since"),
        }
        drop(port);
        assert_eq!(server.bytes(id), job);
        server.set("drawer-open", id == 2);
    }
    assert_eq!(server.stop().code, Some(0));
    assert!(link.symlink_metadata().is_err());
}

#[test]
fn only_a_link_left_by_a_killed_server_is_replaced() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("file");
    let other = folder.path().join("other");
    let link = folder.path().join("printer");
    fs::write(&file, "mine").unwrap();
    std::os::unix::fs::symlink("missing", &other).unwrap();
    let running = Server::start(&["--pty", link.to_str().unwrap()]);
    for taken in [&file, &other, &link] {
        assert!(refusal(&["--pty", taken.to_str().unwrap()]).contains("give --pty another name"));
    }
    assert_eq!(fs::read(&file).unwrap(), b"mine");

    drop(running);
    let server = Server::start(&["--pty", link.to_str().unwrap()]);
    fs::write(&link, "A\n").unwrap();
    assert_eq!(server.texts(1), ["A"]);
}
