//! Listing jobs, waiting for one, and each job's report, picture, text and bytes.

use std::sync::Arc;
use std::time::Duration;

use axum::Json;
use axum::extract::rejection::QueryRejection;
use axum::extract::{Path, Query};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use serde::{Deserialize, Serialize};
use tearoff::{Report, Style};

use super::{ApiError, App, AppState, run_blocking};
use crate::stored_job::{JobSummary, StoredJob};

#[derive(Deserialize)]
pub(super) struct ListQuery {
    /// Only jobs with a higher id are listed.
    #[serde(default)]
    after: u64,
    /// Seconds to wait if there is no such job yet.
    #[serde(default)]
    wait: f64,
}

#[derive(Serialize)]
pub(super) struct JobList {
    jobs: Vec<JobSummary>,
}

#[derive(Serialize)]
struct ReportWithId {
    id: u64,
    #[serde(flatten)]
    report: Report,
}

#[derive(Deserialize)]
pub(super) struct PictureQuery {
    style: Option<String>,
}

/// `GET /api/jobs`
pub(super) async fn list(
    app: AppState,
    query: Result<Query<ListQuery>, QueryRejection>,
) -> Result<Json<JobList>, ApiError> {
    let Query(query) = query?;
    let Ok(max_wait) = Duration::try_from_secs_f64(query.wait) else {
        return Err(ApiError::bad_request("wait must be a number of seconds"));
    };
    if !max_wait.is_zero() {
        let mut store = app.store.watch();
        let job_arrives = store.wait_for(|contents| contents.jobs_after(query.after).next().is_some());
        let _ = tokio::time::timeout(max_wait, job_arrives).await;
    }
    let jobs = app.store.read().jobs_after(query.after).map(|job| job.summary.clone()).collect();
    Ok(Json(JobList { jobs }))
}

/// `DELETE /api/jobs`
pub(super) async fn delete_all(app: AppState) -> Json<JobList> {
    app.store.delete_jobs();
    Json(JobList { jobs: Vec::new() })
}

/// `GET /api/jobs/{id}`
pub(super) async fn report(app: AppState, Path(id): Path<String>) -> Result<Response, ApiError> {
    let stored = find_job(&app, &id)?;
    run_blocking(move || {
        let report = stored.checked_report();
        Json(ReportWithId { id: stored.summary.id, report }).into_response()
    })
    .await
}

/// `GET /api/jobs/{id}/png`
pub(super) async fn picture(
    app: AppState,
    Path(id): Path<String>,
    query: Result<Query<PictureQuery>, QueryRejection>,
) -> Result<impl IntoResponse, ApiError> {
    let stored = find_job(&app, &id)?;
    let Query(query) = query?;
    let style = match query.style.as_deref() {
        None | Some("" | "strip") => Style::Strip,
        Some("dots") => Style::Dots,
        Some("paper") => Style::Paper,
        Some(_) => return Err(ApiError::bad_request("the styles are strip, dots and paper")),
    };
    if style == Style::Paper {
        let height = stored.job.report().height();
        tearoff_files::afford_paper_style(height.into(), stored.job.profile(), app.limits)
            .map_err(|error| ApiError::bad_request(error.to_string()))?;
    }
    let png = run_blocking(move || stored.job.png(style)).await?;
    Ok(([(CONTENT_TYPE, "image/png")], png))
}

/// `GET /api/jobs/{id}/text`
pub(super) async fn text(app: AppState, Path(id): Path<String>) -> Result<String, ApiError> {
    let stored = find_job(&app, &id)?;
    Ok(stored.job.report().text().to_owned())
}

/// `GET /api/jobs/{id}/bin`
pub(super) async fn bytes(app: AppState, Path(id): Path<String>) -> Result<Vec<u8>, ApiError> {
    let stored = find_job(&app, &id)?;
    Ok(stored.bytes.clone())
}

/// The job that a route names. `id` may be any text.
pub(super) fn find_job(app: &App, id: &str) -> Result<Arc<StoredJob>, ApiError> {
    let contents = app.store.read();
    // No job has the id 0.
    let number = id.parse().unwrap_or(0);
    if let Some(stored) = contents.job(number) {
        return Ok(stored);
    }
    let has_existed = (1..=contents.last_job_id).contains(&number);
    let problem = if has_existed { "has been forgotten" } else { "does not exist" };
    Err(ApiError::new(StatusCode::NOT_FOUND, format!("job {id} {problem}; GET /api/jobs lists them")))
}
