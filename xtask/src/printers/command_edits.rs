//! The `commands` key of a derived profile: what it adds to the commands of its parent, and what it takes away.

use anyhow::Result;
use tearoff_escpos::Syntax;
use toml::{Table, Value};

use crate::commands::listed_functions;
use crate::profile_table;

/// Edits such as `+ESC p` and `-GS ( k 165`.
pub(super) fn between(own: &Table, parent: &Table) -> Result<Vec<Value>> {
    let own = profile_table::dialect(own)?;
    let parent = profile_table::dialect(parent)?;
    let mut edits = Vec::new();
    for (row, syntax) in Syntax::all().iter().enumerate() {
        let parent_knows_command = parent.knows(row, None);
        if !own.knows(row, None) {
            if parent_knows_command {
                edits.push(format!("-{}", syntax.name));
            }
            continue;
        }
        if !parent_knows_command {
            edits.push(format!("+{}", syntax.name));
        }
        for (index, function) in listed_functions(syntax).iter().enumerate() {
            // A command that has just been added comes with all its functions.
            let is_there = !parent_knows_command || parent.knows(row, Some(index));
            let is_wanted = own.knows(row, Some(index));
            if is_wanted != is_there {
                let sign = if is_wanted { '+' } else { '-' };
                edits.push(format!("{sign}{}", syntax.full_name(Some(function))));
            }
        }
    }
    Ok(edits.into_iter().map(Value::from).collect())
}
