//! The viewer's editor: printing a capture on a fresh printer, while the live one is left alone.

use axum::Json;
use axum::body::Body;
use axum::extract::Query;
use axum::extract::rejection::QueryRejection;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::{Deserialize, Serialize};
use tearoff::Profile;
use tearoff_files::Form;
use tearoff_preview::{Model, Preview, Request, View, viewer_png};

use crate::web::{ApiError, AppState, run_blocking};

/// The editor takes no larger capture. Its answer holds the bytes again, and a browser must keep both.
const MAX_BYTES: usize = 16 << 20;

#[derive(Deserialize)]
pub(super) struct PreviewQuery {
    printer: String,
    from: String,
}

#[derive(Serialize)]
struct Answer {
    #[serde(flatten)]
    view: View,
    /// This and the next are in base64.
    png: String,
    bytes: String,
}

/// The live printer, and then the other built-in ones.
pub(super) async fn models(app: AppState) -> Result<Json<Vec<Model>>, ApiError> {
    let live = app.profile.clone();
    run_blocking(move || {
        let mut models = vec![Model::of(&live)];
        for profile in Profile::all() {
            if profile.name() != live.name() {
                models.push(Model::of(&profile));
            }
        }
        Json(models)
    })
    .await
}

pub(super) async fn print(
    app: AppState,
    query: Result<Query<PreviewQuery>, QueryRejection>,
    body: Body,
) -> Result<Response, ApiError> {
    let Query(query) = query?;
    let form = Form::named(&query.from).map_err(|error| ApiError::bad_request(error.to_string()))?;
    // The live printer's profile may come from a file, or have keys that were changed.
    let profile = if query.printer == app.profile.name() {
        app.profile.clone()
    } else {
        Profile::named(&query.printer).map_err(|error| ApiError::bad_request(error.to_string()))?
    };
    let mut limits = app.limits;
    limits.input_bytes = limits.input_bytes.min(MAX_BYTES);
    let Ok(capture) = axum::body::to_bytes(body, limits.input_bytes).await else {
        let reason = "the capture is too large for the editor; use tearoff render and tearoff dump";
        return Err(ApiError::new(StatusCode::PAYLOAD_TOO_LARGE, reason));
    };
    run_blocking(move || answer(capture.into(), Request { profile, form, limits })).await?
}

fn answer(capture: Vec<u8>, request: Request) -> Result<Response, ApiError> {
    let preview = Preview::print(capture, request).map_err(|error| ApiError::bad_request(error.to_string()))?;
    let png = BASE64_STANDARD.encode(viewer_png(&preview.job));
    let bytes = BASE64_STANDARD.encode(&preview.bytes);
    Ok(Json(Answer { view: preview.view(), png, bytes }).into_response())
}
