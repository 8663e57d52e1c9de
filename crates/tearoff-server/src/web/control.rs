//! The printer's panel: its conditions, its power switch, and where it is.

use axum::Json;
use axum::body::Bytes;
use serde_json::{Map, Value, json};
use tearoff::Condition;
use tokio::sync::oneshot;

use super::{ApiError, AppState};
use crate::log::ServerInfo;
use crate::spooler::{ConditionChange, Message};
use crate::status::{BusyState, Conditions};

/// `GET /api/state`
pub(super) async fn conditions(app: AppState) -> Json<Conditions> {
    Json(app.store.read().conditions.clone())
}

/// `PATCH /api/state`. The body is JSON whatever its stated type, so that `curl -d` needs no header.
pub(super) async fn change_conditions(app: AppState, body: Bytes) -> Result<Json<Conditions>, ApiError> {
    let wanted: Map<String, Value> = serde_json::from_slice(&body)
        .map_err(|error| ApiError::bad_request(format!(r#"{error}; send an object such as {{"paper-out": true}}"#)))?;
    let mut changes = Vec::new();
    for (name, value) in &wanted {
        changes.push(parse_change(name, value)?);
    }
    let (done, answer) = oneshot::channel();
    app.spooler.send(Message::SetConditions { changes, done });
    wait_for_conditions(answer).await
}

fn parse_change(name: &str, value: &Value) -> Result<ConditionChange, ApiError> {
    let Some(condition) = Condition::named(name) else {
        let names: Vec<_> = Condition::ALL.iter().map(|condition| condition.name()).collect();
        return Err(ApiError::bad_request(format!("{name:?} is no condition; they are {}", names.join(", "))));
    };
    let Some(on) = value.as_bool() else {
        return Err(ApiError::bad_request(format!("{name} must be true or false")));
    };
    Ok(ConditionChange { condition, on })
}

/// `POST /api/power-cycle`
pub(super) async fn power_cycle(app: AppState) -> Result<Json<Conditions>, ApiError> {
    let (done, answer) = oneshot::channel();
    app.spooler.send(Message::PowerCycle { done });
    wait_for_conditions(answer).await
}

async fn wait_for_conditions(answer: oneshot::Receiver<Conditions>) -> Result<Json<Conditions>, ApiError> {
    let conditions = answer.await.map_err(|_| ApiError::server_stopping())?;
    Ok(Json(conditions))
}

/// `GET /api/printer`
pub(super) async fn printer(app: AppState) -> Json<Value> {
    Json(describe_printer(&app.info, &app.store.read().busy_state))
}

pub(super) fn describe_printer(info: &ServerInfo, busy_state: &BusyState) -> Value {
    let (dpi_x, dpi_y) = info.dpi;
    json!({
        "name": info.model,
        "dpi": { "x": dpi_x, "y": dpi_y },
        "address": info.printer,
        "pty": info.pty.as_ref().map(|link| link.to_string_lossy()),
        "busy": busy_state.is_busy,
        "held": busy_state.held_bytes,
        "printed": busy_state.text_so_far,
    })
}
