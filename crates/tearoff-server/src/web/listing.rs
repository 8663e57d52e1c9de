//! `GET /api/jobs/{id}/commands`: a job's commands, each with its notation and its meaning.

use axum::Json;
use axum::extract::Path;
use axum::response::{IntoResponse, Response};
use tearoff_preview::Listing;

use super::jobs::find_job;
use super::{ApiError, AppState, run_blocking};

pub(super) async fn commands(app: AppState, Path(id): Path<String>) -> Result<Response, ApiError> {
    let stored = find_job(&app, &id)?;
    run_blocking(move || Json(Listing::of(stored.job.report(), &stored.bytes)).into_response()).await
}
