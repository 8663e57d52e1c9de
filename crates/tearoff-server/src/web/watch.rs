//! What `--watch` is watching, and the errors that are not fixed yet.

use axum::Json;

use super::AppState;
use crate::watch::WatchState;

/// `GET /api/watch`
pub(super) async fn state(app: AppState) -> Json<WatchState> {
    Json(app.store.read().watch_state.clone())
}
