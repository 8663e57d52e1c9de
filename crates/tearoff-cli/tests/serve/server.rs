//! A running server, and the two ways to talk to it.

use std::io::{BufRead, BufReader};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::client::{Client, HttpResponse};

pub(crate) struct Server {
    pub(crate) process: Child,
    pub(crate) output: Option<BufReader<ChildStdout>>,
    pub(crate) printer: String,
    web: String,
}

/// How a server ended.
pub(crate) struct Exit {
    pub(crate) code: Option<i32>,
    pub(crate) stderr: String,
}

pub(crate) fn command(options: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tearoff"));
    command.args(["serve", "--web", "0", "--format", "json", "--until-stdin-closes"]).args(options);
    if !options.contains(&"--listen") {
        command.args(["--listen", "0"]);
    }
    command
}

/// What a server says when it will not start.
pub(crate) fn refusal(options: &[&str]) -> String {
    let output = command(options).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    String::from_utf8(output.stderr).unwrap()
}

impl Drop for Server {
    fn drop(&mut self) {
        if self.process.kill().is_ok() {
            let _ = self.process.wait();
        }
    }
}

impl Server {
    pub(crate) fn start(options: &[&str]) -> Self {
        Self::run(command(options))
    }

    pub(crate) fn run(mut command: Command) -> Self {
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let output = process.stdout.take().map(BufReader::new);
        let mut server = Self { process, output, printer: String::new(), web: String::new() };
        let addresses = server.line();
        server.printer = addresses["printer"].as_str().unwrap().to_owned();
        server.web = addresses["web"].as_str().unwrap().strip_prefix("http://").unwrap().to_owned();
        server
    }

    /// The next line of its standard output.
    pub(crate) fn line(&mut self) -> Value {
        let mut line = String::new();
        self.output.as_mut().unwrap().read_line(&mut line).unwrap();
        serde_json::from_str(&line).unwrap()
    }

    #[cfg(unix)]
    pub(crate) fn signal(&self, signal: &str) {
        let kill = format!("kill -{signal} {}", self.process.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    /// Closes its standard input, and waits for it to end.
    pub(crate) fn stop(mut self) -> Exit {
        self.process.stdin = None;
        self.wait()
    }

    pub(crate) fn wait(mut self) -> Exit {
        let stderr = std::io::read_to_string(self.process.stderr.take().unwrap()).unwrap();
        Exit { code: self.process.wait().unwrap().code(), stderr }
    }

    /// A connection on which these bytes have been sent.
    pub(crate) fn send(&self, parts: &[&[u8]]) -> Client {
        let mut client = Client::connect(&self.printer);
        client.send(parts);
        client
    }

    /// Returns once the bytes have been printed.
    pub(crate) fn print(&self, parts: &[&[u8]]) {
        self.send(parts).finish();
    }

    /// Sends a request, with a Host header unless `headers` has one.
    pub(crate) fn open(&self, request: &str, headers: &str, body: &[u8]) -> Client {
        let host = if headers.contains("Host:") { String::new() } else { format!("Host: {}\r\n", self.web) };
        let head = format!("{request} HTTP/1.0\r\n{host}{headers}Content-Length: {}\r\n\r\n", body.len());
        let mut connection = Client::connect(&self.web);
        connection.send(&[head.as_bytes(), body]);
        connection
    }

    pub(crate) fn http(&self, request: &str, body: &[u8]) -> HttpResponse {
        self.open(request, "", body).response()
    }

    pub(crate) fn get(&self, route: &str) -> Value {
        self.http(&format!("GET /api/{route}"), b"").json(200)
    }

    pub(crate) fn set(&self, condition: &str, on: bool) {
        let state = self.http("PATCH /api/state", json!({ condition: on }).to_string().as_bytes()).json(200);
        assert_eq!(state[condition], on);
    }

    /// Asks a route until its answer passes a test, and gives that answer.
    #[track_caller]
    pub(crate) fn wait_until(&self, route: &str, is_done: impl Fn(&Value) -> bool) -> Value {
        let start = Instant::now();
        loop {
            let answer = self.get(route);
            if is_done(&answer) {
                return answer;
            }
            assert!(start.elapsed() < Duration::from_secs(60), "{route} stays at {answer}");
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    /// Waits for a job, and gives its report.
    pub(crate) fn job(&self, id: usize) -> Value {
        self.get(&format!("jobs?after={}&wait=50", id - 1));
        self.get(&format!("jobs/{id}"))
    }

    pub(crate) fn bytes(&self, id: usize) -> Vec<u8> {
        self.job(id);
        self.http(&format!("GET /api/jobs/{id}/bin"), b"").body
    }

    /// Waits for this many jobs, and gives the texts of all.
    pub(crate) fn texts(&self, count: usize) -> Vec<String> {
        self.job(count);
        let count = self.get("jobs")["jobs"].as_array().unwrap().len();
        (1..=count).map(|id| self.job(id)["text"].as_str().unwrap().trim_end().to_owned()).collect()
    }
}

/// One field of each entry in a list of a report.
pub(crate) fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a Value> {
    list.as_array().unwrap().iter().map(|entry| &entry[field]).collect()
}
