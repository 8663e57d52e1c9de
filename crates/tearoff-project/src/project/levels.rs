//! How much each rule matters, after `allow` and `deny`.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use tearoff::{Diagnostic, Rule, Severity};
use tearoff_files::escape_for_terminal;

use super::suggest::did_you_mean;

/// What `deny` takes for all warnings.
const WARNINGS: &str = "warnings";

#[derive(Clone, Copy)]
enum Level {
    Allowed,
    Denied,
}

#[derive(Clone, Default)]
pub(crate) struct Levels {
    named: BTreeMap<Rule, Level>,
    denies_warnings: bool,
}

impl Levels {
    /// Adds the lists of one more layer of settings. A rule that is named takes priority over `warnings`.
    pub(super) fn add(&mut self, allow: &[String], deny: &[String]) -> Result<()> {
        for name in allow {
            self.named.insert(rule_named(name)?, Level::Allowed);
        }
        for name in deny {
            if name == WARNINGS {
                self.denies_warnings = true;
            } else {
                self.named.insert(rule_named(name)?, Level::Denied);
            }
        }
        Ok(())
    }

    /// `None` if its rule is allowed.
    pub(crate) fn severity(&self, found: &Diagnostic) -> Option<Severity> {
        match self.named.get(&found.rule()) {
            Some(Level::Allowed) => None,
            Some(Level::Denied) => Some(Severity::Error),
            None if self.denies_warnings && found.severity() == Severity::Warning => Some(Severity::Error),
            None => Some(found.severity()),
        }
    }
}

fn rule_named(name: &str) -> Result<Rule> {
    if let Some(rule) = Rule::named(name) {
        return Ok(rule);
    }
    let rules: Vec<&str> = Rule::ALL.iter().map(|rule| rule.name()).collect();
    let mut hint = did_you_mean(name, rules.iter().copied().chain([WARNINGS]));
    // `warnings` cannot be allowed, and suggesting it for itself would not help.
    if hint.is_empty() || name == WARNINGS {
        hint = format!("; the rules are {}", rules.join(", "));
    }
    bail!("there is no rule `{}`{hint}", escape_for_terminal(name))
}
