//! SARIF 2.1.0, for code scanning.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value, json};

use super::human;
use super::repository::path_in_repository;
use crate::escape::escape_for_log;
use crate::finding::Finding;
use crate::results::{Outcome, Results};

pub(super) fn report(results: &Results) -> Value {
    let mut all = Vec::new();
    for outcome in results.all_outcomes() {
        for finding in &outcome.findings {
            all.push(result(outcome, finding));
        }
    }
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {"name": "tearoff", "version": env!("CARGO_PKG_VERSION"), "rules": rules(results)}},
            "invocations": [{"executionSuccessful": !results.is_incomplete()}],
            "results": all,
        }],
    })
}

/// Each rule that has a finding, in the order of their names.
fn rules(results: &Results) -> Vec<Value> {
    let mut summaries = BTreeMap::new();
    for finding in results.findings() {
        summaries.insert(finding.kind.name(), finding.kind.summary());
    }
    summaries.iter().map(|(name, summary)| json!({"id": name, "shortDescription": {"text": summary}})).collect()
}

fn result(outcome: &Outcome, finding: &Finding) -> Value {
    json!({
        "ruleId": finding.kind.name(),
        "level": finding.severity,
        "message": {"text": message(outcome, finding)},
        "locations": [location(outcome, finding)],
        "properties": {"printers": finding.printers},
    })
}

fn location(outcome: &Outcome, finding: &Finding) -> Value {
    let mut location = json!({"logicalLocations": [{"name": outcome.input}]});
    let Some(file) = &outcome.file else { return location };
    let mut physical = json!({"artifactLocation": {"uri": uri(file)}});
    if let Some(line) = finding.line {
        physical["region"] = json!({"startLine": line});
    } else if let Some(span) = &finding.span
        && outcome.is_raw
    {
        physical["region"] = json!({"byteOffset": span.start, "byteLength": span.len()});
    }
    location["physicalLocation"] = physical;
    location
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
