//! `GET /api/jobs/{id}/commands`: a job's commands, each with its notation and its meaning.

use axum::Json;
use axum::extract::Path;
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};
use tearoff::Step;

use super::jobs::find_job;
use super::{ApiError, AppState, run_blocking};
use crate::stored_job::StoredJob;

/// The most commands in a listing. `tearoff dump` shows all.
const MAX_COMMANDS: usize = 10_000;
/// A command's notation is cut off after this many bytes.
const MAX_NOTATION_LEN: usize = 160;
/// A command with more bytes than this is listed by its meaning alone.
const MAX_BYTES_WITH_NOTATION: usize = 1 << 20;

pub(super) async fn commands(app: AppState, Path(id): Path<String>) -> Result<Response, ApiError> {
    let stored = find_job(&app, &id)?;
    run_blocking(move || Json(list_commands(&stored)).into_response()).await
}

fn list_commands(stored: &StoredJob) -> Value {
    let steps = stored.job.report().steps();
    let mut commands = Vec::new();
    for step in steps.iter().take(MAX_COMMANDS) {
        commands.push(json!({
            "offset": step.span().start,
            "length": step.span().len(),
            "notation": short_notation(step, &stored.bytes),
            "meaning": stored.job.report().describe(step, &stored.bytes),
        }));
    }
    json!({ "commands": commands, "omitted": steps.len().saturating_sub(MAX_COMMANDS) })
}

fn short_notation(step: &Step, job_bytes: &[u8]) -> String {
    if step.span().len() > MAX_BYTES_WITH_NOTATION {
        return "...".to_owned();
    }
    let mut notation = step.notation(job_bytes);
    if notation.len() > MAX_NOTATION_LEN {
        notation.truncate(notation.floor_char_boundary(MAX_NOTATION_LEN));
        notation.push_str(" ...");
    }
    notation
}
