//! The addresses that the server listens on.

use std::io::{self, ErrorKind};
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::str::FromStr;

use anyhow::{Result, anyhow};
use tearoff_files::escape_for_terminal;
use tokio::net::{TcpListener, TcpSocket};

/// Connections that the system holds until the server accepts them.
const BACKLOG: u32 = 1024;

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
        let (host, port) = (escape_for_terminal(&self.host), self.port);
        // Most point-of-sale programs speak only IPv4.
        let address =
            (self.host.as_str(), port).to_socket_addrs().ok().and_then(|all| all.min_by_key(SocketAddr::is_ipv6));
        let address = address.ok_or_else(|| anyhow!("cannot find the host {host}; give {flag} an IP address"))?;
        listen(address).map_err(|error| match error.kind() {
            ErrorKind::AddrInUse => anyhow!(
                "{address} is already in use, perhaps by another tearoff; stop that program, or choose another port \
                 with {flag} {} ({flag} 0 takes any free one)",
                SocketAddr::new(address.ip(), port.wrapping_add(1))
            ),
            ErrorKind::AddrNotAvailable => anyhow!("{host} is not this machine; give {flag} one of its own addresses"),
            ErrorKind::PermissionDenied => {
                anyhow!("no permission to listen on {address}; give {flag} a port above 1023")
            }
            _ => anyhow!("cannot listen on {address} ({flag}): {error}"),
        })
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
    socket.listen(BACKLOG)
}

/// Raises the limit on open files, which starts as low as 256. Where that fails, connections wait to be accepted.
pub(crate) fn allow_many_connections() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
        let limit = getrlimit(Resource::Nofile);
        let wanted = limit.maximum.unwrap_or(u64::MAX).min(2 * crate::spooler::MAX_HOSTS as u64);
        let _ = setrlimit(Resource::Nofile, Rlimit { current: limit.current.map(|now| now.max(wanted)), ..limit });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_without_a_host_is_on_loopback() {
        let read = |text: &str| text.parse().map(|Address { host, port }| format!("{host} {port}")).ok();
        assert_eq!(read("9101").unwrap(), "127.0.0.1 9101");
        assert_eq!(read(":9101").unwrap(), "127.0.0.1 9101");
        assert_eq!(read("[::1]:0").unwrap(), "::1 0");
        assert_eq!(read("Till.local:80").unwrap(), "till.local 80");
        assert_eq!((read("127.0.0.1"), read("localhost:70000")), (None, None));
    }
}
