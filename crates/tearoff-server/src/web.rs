//! The HTTP API and the viewer.

mod control;
mod events;
mod guard;
mod jobs;
mod page;
mod post;

use std::sync::Arc;

use axum::extract::rejection::QueryRejection;
use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::serve::ListenerExt;
use axum::{Json, Router, middleware};
use serde_json::json;
use tearoff::Limits;
use tearoff_files::Form;
use tokio::net::TcpListener;

use crate::Addresses;
use crate::board::Board;
use crate::connection::Door;
pub(crate) use guard::Guard;

/// All that a request may need.
pub(crate) struct Site {
    pub(crate) board: Board,
    pub(crate) door: Door,
    pub(crate) addresses: Addresses,
    pub(crate) limits: Limits,
    pub(crate) form: Option<Form>,
}

type Shared = axum::extract::State<Arc<Site>>;

/// An error, which is sent as `{"error": "..."}`.
struct Refusal(StatusCode, String);

impl Refusal {
    fn bad(reason: impl Into<String>) -> Self {
        Self(StatusCode::BAD_REQUEST, reason.into())
    }

    fn stopping<E>(_: E) -> Self {
        Self(StatusCode::SERVICE_UNAVAILABLE, "the server is stopping".to_owned())
    }
}

impl From<QueryRejection> for Refusal {
    fn from(rejection: QueryRejection) -> Self {
        Self::bad(rejection.body_text())
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.0, Json(json!({ "error": self.1 }))).into_response()
    }
}

/// Does slow work off the thread that carries the hosts' bytes.
async fn aside<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, Refusal> {
    let failed = |_| Refusal(StatusCode::INTERNAL_SERVER_ERROR, "tearoff has failed; please report this".to_owned());
    tokio::task::spawn_blocking(work).await.map_err(failed)
}

pub(crate) async fn serve(listener: TcpListener, site: Site, guard: Guard) {
    let router = Router::new()
        .route("/api/jobs", get(jobs::list).post(post::print).delete(jobs::forget))
        .route("/api/jobs/{id}", get(jobs::report))
        .route("/api/jobs/{id}/png", get(jobs::picture))
        .route("/api/jobs/{id}/text", get(jobs::text))
        .route("/api/jobs/{id}/bin", get(jobs::bytes))
        .route("/api/jobs/{id}/commands", get(jobs::commands))
        .route("/api/state", get(control::state).patch(control::change))
        .route("/api/power-cycle", post(control::power_cycle))
        .route("/api/printer", get(control::printer))
        .route("/api/events", get(events::follow))
        .merge(page::routes())
        .fallback(async || Refusal(StatusCode::NOT_FOUND, "no such route; jobs are at /api/jobs".to_owned()))
        .method_not_allowed_fallback(async |method: Method| {
            Refusal(StatusCode::METHOD_NOT_ALLOWED, format!("this route does not take {method}; see the Allow header"))
        })
        .layer(middleware::from_fn_with_state(Arc::new(guard), guard::screen))
        .with_state(Arc::new(site));
    // This never returns: it retries when it cannot accept.
    let _ = axum::serve(listener.tap_io(|stream| drop(stream.set_nodelay(true))), router).await;
}
