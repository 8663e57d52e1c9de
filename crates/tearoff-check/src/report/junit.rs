//! JUnit XML: a test case for each receipt on each printer.

use std::fmt::Write;

use tearoff::Severity;

use super::{escape_for_log, human, markup};
use crate::finding::{BROKEN, Outcome, Results};

#[derive(Default)]
struct Suite {
    cases: String,
    tests: usize,
    failures: usize,
    errors: usize,
}

pub(super) fn report(results: &Results) -> String {
    let mut suite = Suite::default();
    for outcome in &results.outcomes {
        outcome.trials.iter().for_each(|trial| suite.add(outcome, &trial.printer));
    }
    let Suite { cases, tests, failures, errors } = suite;
    let counts =
        format!(r#"name="tearoff {}" tests="{tests}" failures="{failures}" errors="{errors}""#, results.command);
    let stale = results.stale.iter().flat_map(|outcome| outcome.findings.iter().map(|it| human::plain(outcome, it)));
    let log = markup(&stale.chain([human::closing(results)]).collect::<String>());
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {counts}>\n  <testsuite {counts} skipped=\"0\">\n\
         {cases}    <system-out>{log}</system-out>\n  </testsuite>\n</testsuites>\n"
    )
}

impl Suite {
    fn add(&mut self, outcome: &Outcome, printer: &str) {
        let findings = outcome.findings.iter().filter(|finding| finding.holds_on(printer));
        let text = markup(&findings.clone().map(|it| human::plain(outcome, it)).collect::<Vec<_>>().join("\n"));
        let attribute = |text: &str| markup(&escape_for_log(text));
        let body = match findings.into_iter().find(|finding| finding.severity == Severity::Error) {
            Some(first) => {
                let (tag, count) =
                    if first.rule == BROKEN.0 { ("error", &mut self.errors) } else { ("failure", &mut self.failures) };
                *count += 1;
                format!(r#"<{tag} type="{}" message="{}">{text}</{tag}>"#, first.rule, attribute(&first.message))
            }
            None if text.is_empty() => text,
            None => format!("<system-out>{text}</system-out>"),
        };
        let (class, name) = (attribute(printer), attribute(&outcome.input));
        let _ = writeln!(self.cases, r#"    <testcase classname="{class}" name="{name}">{body}</testcase>"#);
        self.tests += 1;
    }
}
