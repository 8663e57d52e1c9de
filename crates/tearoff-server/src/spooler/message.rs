//! What the rest of the server can tell the spooler.

use tearoff::Condition;
use tokio::sync::oneshot;

use super::attempt::StatusReport;
use super::client::{Client, ClientId, Ending};
use crate::status::Conditions;
use crate::stored_job::WatchedJob;

pub(crate) enum Message {
    /// A client has connected, or a capture has been posted.
    NewClient { id: ClientId, client: Box<Client> },
    /// A client has sent bytes. Its connection is not read again until `read_more` is used. Dropping that hangs up.
    Data { id: ClientId, bytes: Vec<u8>, read_more: oneshot::Sender<()> },
    /// A client will send no more.
    EndOfInput { id: ClientId, ending: Ending },
    /// A new client cannot be accepted until another has gone.
    MakeRoom,
    /// The operator changes conditions. `done` gets those that hold afterwards.
    SetConditions { changes: Vec<ConditionChange>, done: oneshot::Sender<Conditions> },
    /// The operator switches the printer off and on. `done` gets the conditions that hold afterwards.
    PowerCycle { done: oneshot::Sender<Conditions> },
    /// `done` gets the status of this moment, whoever has the printer.
    ReportStatus { done: oneshot::Sender<StatusReport> },
    /// `--watch` has printed a job, which needs an id.
    AddWatchedJob(Box<WatchedJob>),
    /// Print what has been received, and then stop.
    Stop,
}

/// A condition to set or to clear.
pub(crate) struct ConditionChange {
    pub(crate) condition: Condition,
    pub(crate) on: bool,
}
