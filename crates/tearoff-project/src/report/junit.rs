//! JUnit XML: a test case for each receipt on each printer.

use super::human;
use super::summary::closing;
use crate::escape::{escape_for_xml, escape_for_xml_line};
use crate::finding::{Finding, Kind};
use crate::results::{Outcome, Results};

#[derive(Default)]
struct Suite {
    /// The `testcase` elements.
    cases: String,
    tests: usize,
    failures: usize,
    errors: usize,
}

pub(super) fn report(results: &Results) -> String {
    let mut suite = Suite::default();
    for outcome in &results.outcomes {
        for trial in &outcome.trials {
            suite.add_case(outcome, &trial.printer);
        }
    }
    let Suite { cases, tests, failures, errors } = suite;
    let command = results.command.name();
    let counts = format!(r#"name="tearoff {command}" tests="{tests}" failures="{failures}" errors="{errors}""#);
    let log = escape_for_xml(&suite_log(results));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<testsuites {counts}>
  <testsuite {counts} skipped="0">
{cases}    <system-out>{log}</system-out>
  </testsuite>
</testsuites>
"#
    )
}

/// What belongs to no test case: the stale snapshots and the summary.
fn suite_log(results: &Results) -> String {
    let mut log = String::new();
    for outcome in &results.stale {
        for finding in &outcome.findings {
            log += &human::plain(outcome, finding);
        }
    }
    log + &closing(results)
}

impl Suite {
    fn add_case(&mut self, outcome: &Outcome, printer: &str) {
        let findings: Vec<String> = outcome.findings_on(printer).map(|found| human::plain(outcome, found)).collect();
        let text = escape_for_xml(&findings.join("\n"));
        let first_error = outcome.findings_on(printer).find(|finding| finding.is_error());
        let body = match first_error {
            Some(error) if error.kind == Kind::NotRun => {
                self.errors += 1;
                problem("error", error, &text)
            }
            Some(error) => {
                self.failures += 1;
                problem("failure", error, &text)
            }
            None if findings.is_empty() => String::new(),
            None => format!("<system-out>{text}</system-out>"),
        };
        let class = escape_for_xml_line(printer);
        let name = escape_for_xml_line(&outcome.title());
        self.cases += &format!("    <testcase classname=\"{class}\" name=\"{name}\">{body}</testcase>\n");
        self.tests += 1;
    }
}

/// An `error` or a `failure` element.
fn problem(tag: &str, first_error: &Finding, text: &str) -> String {
    let rule = first_error.kind.name();
    let message = escape_for_xml_line(&first_error.message);
    format!(r#"<{tag} type="{rule}" message="{message}">{text}</{tag}>"#)
}
