//! Server-sent events. Each reader is told how the store differs from what it last saw, so a slow one takes no memory.

use std::convert::Infallible;
use std::sync::Arc;

use axum::extract::State;
use axum::http::HeaderMap;
use axum::response::IntoResponse;
use axum::response::sse::{Event, KeepAlive, Sse};
use futures_util::{StreamExt, stream};
use serde::Serialize;
use serde_json::json;
use tokio::sync::watch;

use super::control::describe_printer;
use super::{App, AppState};
use crate::log::ServerInfo;
use crate::status::{BusyState, Conditions};
use crate::store::StoreContents;
use crate::watch::WatchState;

/// `GET /api/events`
pub(super) async fn follow(State(app): AppState, headers: HeaderMap) -> impl IntoResponse {
    let reader = EventReader::new(app, last_event_id(&headers));
    let batches = stream::unfold(reader, |mut reader| async move {
        let batch = reader.next_batch().await?;
        Some((batch, reader))
    });
    let events = batches.flat_map(stream::iter).map(Ok::<Event, Infallible>);
    Sse::new(events).keep_alive(KeepAlive::default())
}

/// The last job that a reader saw, if it is connecting again.
fn last_event_id(headers: &HeaderMap) -> Option<u64> {
    let value = headers.get("last-event-id")?;
    value.to_str().ok()?.parse().ok()
}

/// One open request for events.
struct EventReader {
    app: Arc<App>,
    store: watch::Receiver<StoreContents>,
    seen: Seen,
}

/// What a reader has been told.
struct Seen {
    last_job_id: u64,
    deleted_through: u64,
    error_count: u64,
    watch_state: WatchState,
    /// This and the next are `None` at first, so that every reader begins with the printer's status.
    conditions: Option<Conditions>,
    busy_state: Option<BusyState>,
}

impl EventReader {
    fn new(app: Arc<App>, last_seen_job: Option<u64>) -> Self {
        let mut store = app.store.watch();
        // The first batch waits for no change.
        store.mark_changed();
        let seen = Seen::new(&store.borrow(), last_seen_job);
        Self { app, store, seen }
    }

    /// Waits for the store to change. Returns `None` once it is gone.
    async fn next_batch(&mut self) -> Option<Vec<Event>> {
        self.store.changed().await.ok()?;
        let contents = self.store.borrow_and_update();
        Some(self.seen.catch_up(&contents, &self.app.info))
    }
}

impl Seen {
    fn new(contents: &StoreContents, last_seen_job: Option<u64>) -> Self {
        Self {
            last_job_id: last_seen_job.unwrap_or(contents.last_job_id),
            deleted_through: contents.deleted_through,
            error_count: contents.error_count,
            watch_state: WatchState::default(),
            conditions: None,
            busy_state: None,
        }
    }

    /// An event for each thing that is new, which from then on counts as seen.
    fn catch_up(&mut self, contents: &StoreContents, info: &ServerInfo) -> Vec<Event> {
        let mut events = Vec::new();
        if self.conditions.as_ref() != Some(&contents.conditions) {
            events.push(event("state", &contents.conditions));
            self.conditions = Some(contents.conditions.clone());
        }
        if self.busy_state.as_ref() != Some(&contents.busy_state) {
            events.push(event("printer", describe_printer(info, &contents.busy_state)));
            self.busy_state = Some(contents.busy_state.clone());
        }
        if self.watch_state != contents.watch_state {
            events.push(event("watch", &contents.watch_state));
            self.watch_state = contents.watch_state.clone();
        }
        if self.deleted_through != contents.deleted_through {
            events.push(event("cleared", json!({})));
            self.deleted_through = contents.deleted_through;
        }
        for job in contents.jobs_after(self.last_job_id) {
            events.push(event("job", &job.summary).id(job.summary.id.to_string()));
        }
        self.last_job_id = contents.last_job_id;
        if self.error_count != contents.error_count {
            events.push(event("trouble", json!({ "error": contents.last_error })));
            self.error_count = contents.error_count;
        }
        events
    }
}

fn event(name: &str, data: impl Serialize) -> Event {
    Event::default().event(name).data(json!(data).to_string())
}
