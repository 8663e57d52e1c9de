//! How much each rule matters, after `allow` and `deny`.

use std::collections::BTreeMap;

use anyhow::{Result, anyhow};
use tearoff::{Rule, Severity};
use tearoff_files::escape_for_terminal;

use super::suggestion;

const WARNINGS: &str = "warnings";

#[derive(Clone, Default)]
pub(crate) struct Levels {
    /// Whether each rule that has been named is denied.
    named: BTreeMap<Rule, bool>,
    denies_warnings: bool,
}

fn rule(name: &str) -> Result<Rule> {
    Rule::named(name).ok_or_else(|| {
        let names = || Rule::ALL.iter().map(|rule| rule.name());
        let hint =
            Some(suggestion(name, names().chain([WARNINGS]))).filter(|hint| !hint.is_empty() && name != WARNINGS);
        let hint = hint.unwrap_or_else(|| format!("; the rules are {}", names().collect::<Vec<_>>().join(", ")));
        anyhow!("there is no rule `{}`{hint}", escape_for_terminal(name))
    })
}

impl Levels {
    /// Lays more of them on top. A rule that is named outranks `warnings`.
    pub(super) fn add(&mut self, allow: &[String], deny: &[String]) -> Result<()> {
        for name in allow {
            self.named.insert(rule(name)?, false);
        }
        for name in deny {
            match name.as_str() {
                WARNINGS => self.denies_warnings = true,
                name => drop(self.named.insert(rule(name)?, true)),
            }
        }
        Ok(())
    }

    /// `None` if the rule is allowed.
    pub(crate) fn severity(&self, rule: Rule) -> Option<Severity> {
        match (self.named.get(&rule), rule.severity()) {
            (Some(denied), _) => denied.then_some(Severity::Error),
            (None, Severity::Warning) if self.denies_warnings => Some(Severity::Error),
            (None, severity) => Some(severity),
        }
    }
}
