//! A till that prints on the network or on the serial port, so that one test covers both.

use std::io::{Read, Write};
use std::path::PathBuf;

use tempfile::{TempDir, tempdir};

use crate::client::Client;
use crate::server::Server;
use crate::{ONLINE, PAPER, STATUS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Wire {
    Network,
    Serial,
}

/// A server, and the way by which a till reaches it.
pub(crate) struct Till {
    pub(crate) server: Server,
    wire: Wire,
    link: PathBuf,
    _folder: TempDir,
}

trait Stream: Read + Write {}

impl<T: Read + Write> Stream for T {}

/// A connection, or the open serial port. Dropping it closes it.
pub(crate) struct Port(Box<dyn Stream>);

/// Runs a test on the network, and on the serial port where there is one.
pub(crate) fn on_each_wire(options: &[&str], test: impl Fn(&Till)) {
    test(&Till::start(Wire::Network, options));
    if cfg!(target_os = "linux") {
        println!("The network has passed. This is the serial port.");
        test(&Till::start(Wire::Serial, options));
    }
}

impl Till {
    fn start(wire: Wire, options: &[&str]) -> Self {
        let folder = tempdir().unwrap();
        let link = folder.path().join("printer");
        let mut options = options.to_vec();
        if wire == Wire::Serial {
            options.extend(["--pty", link.to_str().unwrap()]);
        }
        Self { server: Server::start(&options), wire, link, _folder: folder }
    }

    /// Opens a port, and sends these bytes on it.
    pub(crate) fn open(&self, parts: &[&[u8]]) -> Port {
        let mut port = match self.wire {
            Wire::Network => Port(Box::new(Client::connect(&self.server.printer).stream)),
            Wire::Serial => Port(Box::new(std::fs::File::options().read(true).write(true).open(&self.link).unwrap())),
        };
        port.send(parts);
        port
    }

    /// Sends each part on a port of its own, and lets the server see that port close.
    pub(crate) fn send_apart(&self, parts: &[&[u8]]) {
        for part in parts {
            if self.wire == Wire::Network {
                self.server.print(&[part]);
            } else {
                // A serial port gives no sign. If the server misses the close, the parts only arrive together.
                drop(self.open(&[part]));
                std::thread::sleep(std::time::Duration::from_millis(30));
            }
        }
    }
}

impl Port {
    pub(crate) fn send(&mut self, parts: &[&[u8]]) {
        self.0.write_all(&parts.concat()).unwrap();
    }

    #[track_caller]
    pub(crate) fn expect(&mut self, reply: u8) {
        let mut read = [0];
        self.0.read_exact(&mut read).unwrap();
        assert_eq!(read, [reply]);
    }

    #[track_caller]
    pub(crate) fn poll(&mut self) {
        self.send(&[STATUS]);
        self.expect(ONLINE);
    }

    /// Returns once the printer has obeyed all that has been sent.
    #[track_caller]
    pub(crate) fn wait_for_printer(&mut self) {
        self.send(&[PAPER]);
        self.expect(0);
    }
}
