//! The HTTP API and the viewer.

mod control;
mod epos;
mod error;
mod events;
mod guard;
mod jobs;
mod listing;
mod post;
mod viewer;
mod watch;

use std::sync::Arc;

use axum::http::{Method, StatusCode};
use axum::routing::{get, post};
use axum::serve::ListenerExt;
use axum::{Router, middleware};
use tearoff::{Limits, Profile};
use tearoff_files::Form;
use tokio::net::TcpListener;

use crate::log::ServerInfo;
use crate::spooler::SpoolerHandle;
use crate::store::Store;
use error::ApiError;
pub(crate) use guard::Guard;

/// All that a request may need.
pub(crate) struct App {
    pub(crate) store: Store,
    pub(crate) spooler: SpoolerHandle,
    pub(crate) info: ServerInfo,
    pub(crate) limits: Limits,
    /// The model that ePOS-Print XML is translated for.
    pub(crate) profile: Profile,
    pub(crate) epos_history: epos::History,
    /// The form of posted captures, unless it is to be detected.
    pub(crate) form: Option<Form>,
}

/// How a handler asks for the [`App`].
type AppState = axum::extract::State<Arc<App>>;

pub(crate) async fn serve(listener: TcpListener, app: App, guard: Guard) {
    let router = Router::new()
        .route("/api/jobs", get(jobs::list).post(post::print).delete(jobs::delete_all))
        .route("/api/jobs/{id}", get(jobs::report))
        .route("/api/jobs/{id}/png", get(jobs::picture))
        .route("/api/jobs/{id}/text", get(jobs::text))
        .route("/api/jobs/{id}/bin", get(jobs::bytes))
        .route("/api/jobs/{id}/commands", get(listing::commands))
        .route("/api/state", get(control::conditions).patch(control::change_conditions))
        .route("/api/power-cycle", post(control::power_cycle))
        .route("/api/printer", get(control::printer))
        .route("/api/watch", get(watch::state))
        .route("/api/events", get(events::follow))
        .route("/cgi-bin/epos/service.cgi", post(epos::print))
        .merge(viewer::routes())
        .fallback(unknown_route)
        .method_not_allowed_fallback(wrong_method)
        .layer(middleware::from_fn_with_state(Arc::new(guard), guard::protect))
        .with_state(Arc::new(app));
    let listener = listener.tap_io(|stream| {
        let _ = stream.set_nodelay(true);
    });
    // This never returns: it retries when it cannot accept.
    let _ = axum::serve(listener, router).await;
}

async fn unknown_route() -> ApiError {
    ApiError::new(StatusCode::NOT_FOUND, "no such route; jobs are at /api/jobs")
}

async fn wrong_method(method: Method) -> ApiError {
    ApiError::new(StatusCode::METHOD_NOT_ALLOWED, format!("this route does not take {method}; see the Allow header"))
}

/// Does slow work on another thread than the one that carries the clients' bytes.
async fn run_blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, ApiError> {
    let result = tokio::task::spawn_blocking(work).await;
    result.map_err(|_| ApiError::new(StatusCode::INTERNAL_SERVER_ERROR, "tearoff has failed; please report this"))
}
