//! The addresses that the server listens on.

use std::io::{self, ErrorKind};
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::str::FromStr;

use anyhow::{Result, anyhow, bail};
use tearoff_files::escape_for_terminal;
use tokio::net::{TcpListener, TcpSocket};

/// Connections that the system holds until the server accepts them.
const ACCEPT_BACKLOG: u32 = 1024;

/// `HOST:PORT`, or a port on loopback.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    pub(crate) host: String,
    port: u16,
}

impl FromStr for Address {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (host, port) = text.rsplit_once(':').unwrap_or(("", text));
        let port = port.parse().map_err(|_| "write HOST:PORT or PORT, as in 127.0.0.1:9100, [::1]:9100 or 9100")?;
        let host = if host.is_empty() { "127.0.0.1" } else { host.trim_matches(['[', ']']) };
        Ok(Self { host: host.to_ascii_lowercase(), port })
    }
}

impl Address {
    /// Listens on it. `flag` is the option that chose it.
    pub(crate) fn bind(&self, flag: &str) -> Result<TcpListener> {
        let Some(address) = self.resolve() else {
            bail!("cannot find the host {}; give {flag} an IP address", escape_for_terminal(&self.host));
        };
        listen(address).map_err(|error| self.explain_failure(&error, address, flag))
    }

    /// Prefers IPv4, which is all that most point-of-sale programs speak.
    fn resolve(&self) -> Option<SocketAddr> {
        let candidates = (self.host.as_str(), self.port).to_socket_addrs().ok()?;
        candidates.min_by_key(SocketAddr::is_ipv6)
    }

    fn explain_failure(&self, error: &io::Error, address: SocketAddr, flag: &str) -> anyhow::Error {
        match error.kind() {
            ErrorKind::AddrInUse => {
                let next_port = SocketAddr::new(address.ip(), self.port.wrapping_add(1));
                anyhow!(
                    "{address} is already in use, perhaps by another tearoff; stop that program, or choose another \
                     port with {flag} {next_port} ({flag} 0 takes any free one)"
                )
            }
            ErrorKind::AddrNotAvailable => {
                let host = escape_for_terminal(&self.host);
                anyhow!("{host} is not this machine; give {flag} one of its own addresses")
            }
            // Windows has no rule about low ports, but Hyper-V and WSL reserve whole ranges of ports.
            ErrorKind::PermissionDenied if cfg!(windows) => {
                anyhow!(
                    "Windows or another program has reserved {address}; give {flag} another port ({flag} 0 takes any \
                     free one)"
                )
            }
            ErrorKind::PermissionDenied => {
                anyhow!("no permission to listen on {address}; give {flag} a port above 1023")
            }
            _ => anyhow!("cannot listen on {address} ({flag}): {error}"),
        }
    }
}

fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = match address.ip() {
        IpAddr::V4(_) => TcpSocket::new_v4()?,
        IpAddr::V6(_) => TcpSocket::new_v6()?,
    };
    // On Unix this allows a quick restart. On Windows it would allow taking another program's port.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(ACCEPT_BACKLOG)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn address(host: &str, port: u16) -> Address {
        Address { host: host.to_owned(), port }
    }

    #[test]
    fn an_address_without_a_host_is_on_loopback() {
        assert_eq!("9101".parse(), Ok(address("127.0.0.1", 9101)));
        assert_eq!(":9101".parse(), Ok(address("127.0.0.1", 9101)));
        assert_eq!("[::1]:0".parse(), Ok(address("::1", 0)));
        assert_eq!("Till.local:80".parse(), Ok(address("till.local", 80)));
        assert!("127.0.0.1".parse::<Address>().is_err());
        assert!("localhost:70000".parse::<Address>().is_err());
    }
}
