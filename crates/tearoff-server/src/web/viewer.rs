//! The viewer's own routes. They serve only its page, so they are no part of the API, and any release may change them.

mod files;
mod preview;
mod search;

use std::sync::Arc;

use axum::extract::Path;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use serde::Serialize;
use tearoff::Report;
use tearoff_preview::{Dpi, viewer_png};

use super::jobs::find_job;
use super::{ApiError, App, AppState, run_blocking};

pub(super) fn routes() -> Router<Arc<App>> {
    files::routes()
        .route("/viewer/jobs/{id}", get(printout))
        .route("/viewer/jobs/{id}/png", get(picture))
        .route("/viewer/search", get(search::find_jobs))
        .route("/viewer/printers", get(preview::models))
        .route("/viewer/preview", post(preview::print))
}

#[derive(Serialize)]
struct Printout {
    report: Report,
    dpi: Dpi,
}

async fn printout(app: AppState, Path(id): Path<String>) -> Result<Response, ApiError> {
    let stored = find_job(&app, &id)?;
    let dpi = Dpi::of(stored.job.profile());
    run_blocking(move || Json(Printout { report: stored.checked_report(), dpi }).into_response()).await
}

async fn picture(app: AppState, Path(id): Path<String>) -> Result<impl IntoResponse, ApiError> {
    let stored = find_job(&app, &id)?;
    let png = run_blocking(move || viewer_png(&stored.job)).await?;
    Ok(([(CONTENT_TYPE, "image/png")], png))
}
