//! SARIF 2.1.0, for code scanning.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

use serde_json::{Value, json};

use super::human;
use super::priority::by_priority;
use super::repository::path_in_repository;
use crate::digest::digest;
use crate::escape::escape_for_log;
use crate::finding::{Finding, Kind};
use crate::results::{Outcome, Results};

/// GitHub refuses a whole file that has more results than this.
const MOST_RESULTS: usize = 25_000;
/// GitHub needs a file for every result, so standard input is given this name.
const STANDARD_INPUT: &str = "stdin";

pub(super) fn report(results: &Results) -> Value {
    let ranked = by_priority(results);
    let left_out: HashSet<usize> = ranked.iter().skip(MOST_RESULTS).map(|one| one.index).collect();
    let mut all = Vec::new();
    let mut index = 0;
    for outcome in results.all_outcomes() {
        let uri = outcome.file.as_deref().map_or(STANDARD_INPUT.to_owned(), uri);
        let mut receipt = Receipt { outcome, uri, repeats: HashMap::new() };
        for finding in &outcome.findings {
            if !left_out.contains(&index) {
                all.push(receipt.result(finding));
            }
            index += 1;
        }
    }
    let mut invocation = json!({"executionSuccessful": !results.is_incomplete()});
    if !left_out.is_empty() {
        let text = format!("{} more findings are left out, since GitHub takes {MOST_RESULTS}", left_out.len());
        invocation["toolExecutionNotifications"] = json!([{"level": "warning", "message": {"text": text}}]);
    }
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {"name": "tearoff", "version": env!("CARGO_PKG_VERSION"), "rules": rules(results)}},
            "invocations": [invocation],
            "results": all,
        }],
    })
}

/// Each rule that has a finding, in the order of their names.
fn rules(results: &Results) -> Vec<Value> {
    let mut kinds = BTreeMap::new();
    for finding in results.findings() {
        kinds.insert(finding.kind.name(), finding.kind);
    }
    kinds.into_values().map(rule).collect()
}

fn rule(kind: Kind) -> Value {
    json!({
        "id": kind.name(),
        "shortDescription": {"text": kind.summary()},
        "fullDescription": {"text": kind.summary()},
        "help": {"text": format!("{} {}", kind.summary(), kind.help())},
    })
}

/// Makes the results of one receipt.
struct Receipt<'a> {
    outcome: &'a Outcome,
    uri: String,
    /// How many results so far have each digest.
    repeats: HashMap<String, usize>,
}

impl Receipt<'_> {
    fn result(&mut self, finding: &Finding) -> Value {
        json!({
            "ruleId": finding.kind.name(),
            "level": finding.severity,
            "message": {"text": message(self.outcome, finding)},
            "locations": [self.location(finding)],
            "partialFingerprints": {"primaryLocationLineHash": self.fingerprint(finding)},
            "properties": {"printers": finding.printers},
        })
    }

    /// A finding that has no line, such as one in a binary file, is put on the first.
    fn location(&self, finding: &Finding) -> Value {
        let mut region = json!({"startLine": finding.line.unwrap_or(1)});
        if let Some(span) = &finding.span
            && finding.line.is_none()
            && self.outcome.is_raw
        {
            region["byteOffset"] = json!(span.start);
            region["byteLength"] = json!(span.len());
        }
        json!({
            "logicalLocations": [{"name": self.outcome.title()}],
            "physicalLocation": {"artifactLocation": {"uri": self.uri}, "region": region},
        })
    }

    /// What tells GitHub that a finding is the same as in an earlier run. It holds no offset, since bytes move.
    fn fingerprint(&mut self, finding: &Finding) -> String {
        let cause = finding.excerpt.commands.iter().find(|command| command.is_cause);
        let notation = cause.map_or("", |command| &command.notation);
        let digest = digest(&[&self.uri, &self.outcome.name, finding.kind.name(), notation].join("\n"));
        let repeat = self.repeats.entry(digest.clone()).or_insert(0);
        *repeat += 1;
        format!("{digest}:{repeat}")
    }
}

fn message(outcome: &Outcome, finding: &Finding) -> String {
    let mut lines = vec![escape_for_message(&finding.message), escape_for_message(&human::place(outcome, finding))];
    for line in finding.quoted.iter().chain(&finding.notes).chain([&finding.help]) {
        if !line.is_empty() {
            lines.push(escape_for_message(line));
        }
    }
    lines.join("\n")
}

/// In a message, brackets make links and braces make placeholders.
fn escape_for_message(line: &str) -> String {
    let mut escaped = String::with_capacity(line.len());
    for character in escape_for_log(line).chars() {
        match character {
            '\\' | '[' | ']' => escaped.extend(['\\', character]),
            '{' | '}' => escaped.extend([character, character]),
            _ => escaped.push(character),
        }
    }
    escaped
}

fn uri(file: &Path) -> String {
    let path = path_in_repository(file);
    let is_absolute = Path::new(&path).is_absolute();
    let mut encoded = String::new();
    for byte in path.bytes() {
        // An absolute path keeps the colon of its drive. In a relative one, a colon would make a scheme.
        let is_plain = byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) || (byte == b':' && is_absolute);
        if is_plain {
            encoded.push(char::from(byte));
        } else {
            encoded += &format!("%{byte:02X}");
        }
    }
    if is_absolute { format!("file:///{}", encoded.trim_start_matches('/')) } else { encoded }
}
