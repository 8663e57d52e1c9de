//! `POST /api/jobs`: printing a capture, in any form, in its turn among the other clients.

use std::path::Path;
use std::time::Duration;

use axum::Json;
use axum::body::Body;
use axum::extract::Query;
use axum::extract::rejection::QueryRejection;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use serde::{Deserialize, Serialize};
use serde_json::json;
use tearoff::{Diagnostic, Limits, Profile, Report};
use tearoff_files::{Form, Loaded, Remedy, decode_with_hints, form_named};
use tokio::sync::oneshot;

use super::{ApiError, App, AppState, run_blocking};
use crate::spooler::{Client, PostOutcome, PrintedPost};
use crate::store::Store;

/// How long an answer waits for a macro's pauses, which can add up to hours.
const MAX_WAIT_FOR_MACRO: Duration = Duration::from_secs(3);

#[derive(Deserialize)]
pub(super) struct PostQuery {
    /// The name of the capture's form.
    from: Option<String>,
}

/// The report of the whole capture, with the jobs that it made.
#[derive(Serialize)]
struct PostReport {
    /// The first job.
    id: Option<u64>,
    jobs: Vec<u64>,
    /// How the capture was read.
    notes: Vec<String>,
    #[serde(flatten)]
    report: Report,
}

pub(super) async fn print(
    app: AppState,
    query: Result<Query<PostQuery>, QueryRejection>,
    body: Body,
) -> Result<Response, ApiError> {
    let Query(query) = query?;
    let form = match &query.from {
        Some(name) => form_named(name).map_err(|error| ApiError::bad_request(error.to_string()))?,
        None => app.form,
    };
    let capture = read_capture(body, form, app.limits, app.profile.clone()).await?;
    let losses = capture.losses().to_vec();
    let Loaded { bytes, notes, .. } = capture;

    match print_in_turn(&app, bytes).await? {
        PostOutcome::Printed(post) => {
            run_blocking(move || Json(post_report(*post, notes, losses, &app.store)).into_response()).await
        }
        PostOutcome::Held => Ok((StatusCode::ACCEPTED, Json(json!({ "held": true, "notes": notes }))).into_response()),
        PostOutcome::Refused(reason) => Err(ApiError::new(StatusCode::UNPROCESSABLE_ENTITY, reason)),
        PostOutcome::NoRoom => Err(ApiError::new(
            StatusCode::SERVICE_UNAVAILABLE,
            "the printer holds all the data that it can; put it back online, and post again",
        )),
    }
}

/// Turns the body of a request into ESC/POS. With no `form`, that is detected.
async fn read_capture(body: Body, form: Option<Form>, limits: Limits, profile: Profile) -> Result<Loaded, ApiError> {
    let max_bytes = limits.input_bytes;
    let Ok(body) = axum::body::to_bytes(body, max_bytes).await else {
        let max_mib = max_bytes >> 20;
        let reason = format!("the body is cut short or passes the limit of {max_mib} MiB; raise it with --max-input");
        return Err(ApiError::new(StatusCode::PAYLOAD_TOO_LARGE, reason));
    };
    let decode =
        move || decode_with_hints(body.into(), Path::new(""), form, max_bytes, query_hint)?.for_printer(&profile);
    let decoded = run_blocking(decode).await?;
    let capture = decoded.map_err(|error| ApiError::bad_request(format!("{error:#}")))?;
    // The printer is shared, so one capture cannot be given tighter limits than the rest.
    if capture.limits(limits) != limits {
        let reason = "the body unpacks to far more than its size, past the limit for a post; send it unpacked";
        return Err(ApiError::new(StatusCode::PAYLOAD_TOO_LARGE, reason));
    }
    Ok(capture)
}

/// How a post chooses the form that gets past a refusal or a doubt.
fn query_hint(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::PrintFileAsItIs => "?from=bin prints the file as it is",
        Remedy::PrintTextAsItIs => "pass ?from=bin to print the text as it is",
        Remedy::NameTheRadix => "pass ?from=hex or ?from=decimal",
        Remedy::NameTheForm => "name its form with ?from=",
    }
}

/// Hands ESC/POS to the spooler, and waits to learn what has become of it.
async fn print_in_turn(app: &App, bytes: Vec<u8>) -> Result<PostOutcome, ApiError> {
    let (answer, outcome) = oneshot::channel();
    let slot = app.spooler.reserve_slot().await;
    app.spooler.add_client(Client::for_post(bytes, answer, slot));
    tokio::select! {
        outcome = outcome => outcome.map_err(|_| ApiError::server_stopping()),
        () = long_pause(&app.store) => Ok(PostOutcome::Held),
    }
}

/// Returns once the post has waited too long, and the printer has stopped.
async fn long_pause(store: &Store) {
    tokio::time::sleep(MAX_WAIT_FOR_MACRO).await;
    let _ = store.watch().wait_for(|contents| contents.busy_state.is_busy).await;
}

/// Adds what a translation has lost, and what only shows when the paper is read back in those jobs that are still kept.
fn post_report(post: PrintedPost, notes: Vec<String>, losses: Vec<Diagnostic>, store: &Store) -> PostReport {
    let mut findings = losses;
    for job in &post.jobs {
        let Some(stored) = store.read().job(job.id) else { continue };
        for finding in stored.paper_faults() {
            let span_in_job = finding.span();
            let span_in_capture = job.offset + span_in_job.start..job.offset + span_in_job.end;
            findings.push(Diagnostic::new(finding.rule(), span_in_capture, finding.message(), finding.help()));
        }
    }
    let ids: Vec<_> = post.jobs.iter().map(|job| job.id).collect();
    PostReport { id: ids.first().copied(), jobs: ids, notes, report: post.report.amended(findings) }
}
