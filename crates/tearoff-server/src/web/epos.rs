//! `POST /cgi-bin/epos/service.cgi`: printing ePOS-Print XML, as an Epson printer's web service does.

mod answer;
mod history;

use std::time::Duration;

use axum::body::Body;
use axum::extract::RawQuery;
use axum::response::Response;
use tearoff::Severity;
use tearoff_capture::read_epos;
use tearoff_epos::{Document, MAX_BYTES, Purpose, Translation};
use tokio::sync::oneshot;

use super::{ApiError, App, AppState, run_blocking};
use crate::spooler::{Attempt, AttemptResult, Message};
use answer::{Answer, Code};
pub(crate) use history::History;

/// The name that a printer has when it leaves the factory.
const DEVICE: &str = "local_printer";
const USUAL_TIMEOUT_MS: u64 = 60_000;
const SHORTEST_TIMEOUT_MS: u64 = 1000;
const LONGEST_TIMEOUT_MS: u64 = 300_000;
/// What a job's `source` says.
const SOURCE: &str = "epos";

/// Clients look for faults in the response's attributes, so all of them come with HTTP status 200.
pub(super) async fn print(app: AppState, RawQuery(query): RawQuery, body: Body) -> Result<Response, ApiError> {
    let Ok(body) = axum::body::to_bytes(body, MAX_BYTES.min(app.limits.input_bytes)).await else {
        let reason = "the request is cut short or too large; send the receipt in parts";
        return Ok(refuse(&app, Code::RequestEntityTooLarge, reason).to_response(None));
    };
    let document = match run_blocking(move || read_body(&body)).await? {
        Ok(document) => document,
        Err(error) => return Ok(refuse(&app, Code::SchemaError, &error.to_string()).to_response(None)),
    };
    let job_id = document.header.job_id.clone();
    let answer = serve(&app, document, &query.unwrap_or_default()).await?;
    Ok(answer.to_response(job_id.as_deref()))
}

/// FileMaker sends a form, with the envelope in its field `printdata`.
fn read_body(body: &[u8]) -> Result<Document, tearoff_capture::Error> {
    if body.first().is_some_and(u8::is_ascii_alphabetic)
        && let Some(envelope) = field(body, "printdata")
    {
        return read_epos(envelope.as_bytes());
    }
    read_epos(body)
}

fn field(form: &[u8], name: &str) -> Option<String> {
    let (_, value) = form_urlencoded::parse(form).find(|(key, _)| key == name)?;
    Some(value.into_owned())
}

async fn serve(app: &App, document: Document, query: &str) -> Result<Answer, ApiError> {
    let header = document.header.clone();
    let device = header.device.or_else(|| field(query.as_bytes(), "devid"));
    if device.is_some_and(|device| device != DEVICE) {
        return Ok(refuse(app, Code::DeviceNotFound, &format!("there is no such device; send devid={DEVICE}")));
    }
    let asked_ms = header.timeout_ms.or_else(|| field(query.as_bytes(), "timeout")?.parse().ok());
    let timeout_ms = asked_ms.unwrap_or(USUAL_TIMEOUT_MS).clamp(SHORTEST_TIMEOUT_MS, LONGEST_TIMEOUT_MS);

    let Some(job_id) = header.job_id else { return carry_out_within(app, document, timeout_ms).await };
    if document.purpose == Purpose::Status {
        return Ok(app.epos_history.answer_for(&job_id));
    }
    let mut record = app.epos_history.begin(job_id);
    record.answer = carry_out_within(app, document, timeout_ms).await?;
    Ok(record.answer)
}

async fn carry_out_within(app: &App, document: Document, timeout_ms: u64) -> Result<Answer, ApiError> {
    match tokio::time::timeout(Duration::from_millis(timeout_ms), carry_out(app, document)).await {
        Ok(answer) => answer,
        Err(_) => Ok(refuse(app, Code::Timeout, &format!("the printer was busy for all of its {timeout_ms} ms"))),
    }
}

async fn carry_out(app: &App, document: Document) -> Result<Answer, ApiError> {
    match document.purpose {
        Purpose::Status => Ok(answer_to(app, attempt(app, Vec::new()).await?)),
        Purpose::Print => print_document(app, document).await,
        Purpose::Force => force(app, document).await,
        Purpose::Reset => {
            let (done, switched_on) = oneshot::channel();
            app.spooler.send(Message::PowerCycle { done });
            switched_on.await.map_err(|_| ApiError::server_stopping())?;
            Ok(Answer::success(attempt(app, Vec::new()).await?.status))
        }
    }
}

async fn print_document(app: &App, document: Document) -> Result<Answer, ApiError> {
    // An existing fault is answered at once. Only a forced document may recover from it.
    let before = attempt(app, Vec::new()).await?;
    if before.result == AttemptResult::Stopped {
        return Ok(answer_to(app, before));
    }
    let Translation { bytes, losses, .. } = translate(app, document).await?;
    for loss in losses.iter().filter(|loss| loss.severity() != Severity::Note) {
        app.store.report_error(format!("ePOS-Print: {}; {}", loss.message(), loss.help()));
    }
    Ok(answer_to(app, attempt(app, bytes).await?))
}

async fn force(app: &App, document: Document) -> Result<Answer, ApiError> {
    let before = attempt(app, Vec::new()).await?;
    if before.result != AttemptResult::Stopped {
        let reason = "force=\"true\" works only while the printer is offline; send the document without it";
        return Ok(refuse(app, Code::PrintSystemError, reason).with_status(before.status));
    }
    let after = attempt(app, translate(app, document).await?.bytes).await?;
    match after.result {
        // Its real-time commands have been obeyed, even if the printer is still offline.
        AttemptResult::Printed | AttemptResult::Stopped => Ok(Answer::success(after.status)),
        AttemptResult::NoRoom | AttemptResult::Refused(_) => Ok(answer_to(app, after)),
    }
}

async fn translate(app: &App, document: Document) -> Result<Translation, ApiError> {
    let profile = app.profile.clone();
    run_blocking(move || document.translate(&profile)).await
}

async fn attempt(app: &App, bytes: Vec<u8>) -> Result<Attempt, ApiError> {
    app.spooler.print_now_or_never(SOURCE, bytes).await.ok_or_else(ApiError::server_stopping)
}

fn answer_to(app: &App, attempt: Attempt) -> Answer {
    let failure = match &attempt.result {
        AttemptResult::Printed => return Answer::success(attempt.status),
        AttemptResult::Stopped => Answer::failure(Code::for_stopped_printer(&attempt.conditions)),
        AttemptResult::NoRoom => Answer::failure(Code::Spooler),
        AttemptResult::Refused(reason) => refuse(app, Code::PrintSystemError, reason),
    };
    failure.with_status(attempt.status)
}

/// A response has no room for the reason, so that goes to the terminal and the viewer.
fn refuse(app: &App, code: Code, reason: &str) -> Answer {
    app.store.report_error(format!("answered {} to an ePOS-Print request: {reason}", code.name()));
    Answer::failure(code)
}
