//! SARIF 2.1.0, for code scanning.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value, json};

use super::{escape_for_log, in_repository};
use crate::finding::{Finding, Outcome, Results};

pub(super) fn report(results: &Results) -> Value {
    let rules: BTreeMap<_, _> = results.findings().map(|(_, finding)| (finding.rule, finding.summary)).collect();
    let rules = rules.iter().map(|(id, summary)| json!({"id": id, "shortDescription": {"text": summary}}));
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {"name": "tearoff", "version": env!("CARGO_PKG_VERSION"), "rules": Value::from_iter(rules)}},
            "invocations": [{"executionSuccessful": !results.is_incomplete()}],
            "results": Value::from_iter(results.findings().map(|(outcome, finding)| result(outcome, finding))),
        }],
    })
}

fn result(outcome: &Outcome, finding: &Finding) -> Value {
    let mut location = json!({"logicalLocations": [{"name": outcome.input}]});
    if let Some(file) = &outcome.file {
        location["physicalLocation"] = json!({"artifactLocation": {"uri": uri(file)}});
        let lines = finding.line.map(|line| json!({"startLine": line}));
        let bytes = finding.span.as_ref().filter(|_| outcome.is_raw);
        if let Some(region) = lines.or(bytes.map(|span| json!({"byteOffset": span.start, "byteLength": span.len()}))) {
            location["physicalLocation"]["region"] = region;
        }
    }
    let mut lines = vec![finding.message.clone(), super::human::place(outcome, finding)];
    lines.extend(
        finding.quoted.iter().chain(&finding.notes).chain([&finding.help]).filter(|it| !it.is_empty()).cloned(),
    );
    // In a message, brackets make links and braces make placeholders.
    let literal = |line: &String| {
        escape_for_log(line)
            .replace('\\', "\\\\")
            .replace('[', "\\[")
            .replace(']', "\\]")
            .replace('{', "{{")
            .replace('}', "}}")
    };
    json!({
        "ruleId": finding.rule,
        "level": finding.severity,
        "message": {"text": lines.iter().map(literal).collect::<Vec<_>>().join("\n")},
        "locations": [location],
        "properties": {"printers": finding.printers},
    })
}

fn uri(file: &Path) -> String {
    let path = in_repository(file);
    let is_absolute = Path::new(&path).is_absolute();
    let encoded = path.bytes().map(|byte| match byte {
        b':' if is_absolute => ":".to_owned(),
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    });
    let encoded: String = encoded.collect();
    if is_absolute { format!("file:///{}", encoded.trim_start_matches('/')) } else { encoded }
}
