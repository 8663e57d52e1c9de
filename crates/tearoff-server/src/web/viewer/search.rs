//! The viewer's search among the jobs.

use std::sync::Arc;

use axum::Json;
use axum::extract::Query;
use axum::extract::rejection::QueryRejection;
use serde::{Deserialize, Serialize};
use tearoff::ItemKind;

use crate::stored_job::StoredJob;
use crate::web::{ApiError, AppState, run_blocking};

#[derive(Deserialize)]
pub(super) struct SearchQuery {
    words: String,
}

#[derive(Serialize)]
pub(super) struct Found {
    ids: Vec<u64>,
}

/// The jobs that hold every word, in any letter case.
pub(super) async fn find_jobs(
    app: AppState,
    query: Result<Query<SearchQuery>, QueryRejection>,
) -> Result<Json<Found>, ApiError> {
    let words = query?.words.to_lowercase();
    let jobs: Vec<Arc<StoredJob>> = app.store.read().jobs_after(0).cloned().collect();
    run_blocking(move || {
        let mut ids = Vec::new();
        for job in jobs {
            let text = searched_text(&job).to_lowercase();
            if words.split_whitespace().all(|word| text.contains(word)) {
                ids.push(job.summary.id);
            }
        }
        Json(Found { ids })
    })
    .await
}

/// What the paper says, the data of its symbols, the rules that it breaks, and the name of a watched receipt.
fn searched_text(stored: &StoredJob) -> String {
    let report = stored.job.report();
    let mut lines = vec![report.text().to_owned()];
    for item in report.items() {
        if let ItemKind::Symbol { data, .. } = item.kind() {
            lines.push(String::from_utf8_lossy(data).into_owned());
        }
    }
    for diagnostic in report.diagnostics() {
        lines.push(diagnostic.rule().to_string());
    }
    lines.extend(stored.summary.receipt.clone());
    lines.join("\n")
}
