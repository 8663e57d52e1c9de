//! The results of the latest jobs that had a `printjobid`, for clients that ask about them afterwards.

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Mutex, PoisonError};

use super::answer::{Answer, Code};

const MAX_RESULTS: usize = 1000;

#[derive(Default)]
pub(crate) struct History {
    /// The oldest comes first.
    results: Mutex<VecDeque<JobResult>>,
    hasher: RandomState,
}

struct JobResult {
    /// An id may be as long as its document, so only its hash is kept.
    id_hash: u64,
    answer: Answer,
}

/// A job in progress. Its answer is stored when this is dropped, which also happens if its client hangs up.
pub(super) struct Record<'a> {
    history: &'a History,
    id: String,
    pub(super) answer: Answer,
}

impl History {
    pub(super) fn begin(&self, id: String) -> Record<'_> {
        self.store(&id, Answer::failure(Code::Printing));
        Record { history: self, id, answer: Answer::failure(Code::Timeout) }
    }

    pub(super) fn answer_for(&self, id: &str) -> Answer {
        let id_hash = self.hasher.hash_one(id);
        let results = self.results.lock().unwrap_or_else(PoisonError::into_inner);
        let found = results.iter().find(|result| result.id_hash == id_hash);
        found.map_or(Answer::failure(Code::JobNotFound), |result| result.answer)
    }

    fn store(&self, id: &str, answer: Answer) {
        let id_hash = self.hasher.hash_one(id);
        let mut results = self.results.lock().unwrap_or_else(PoisonError::into_inner);
        results.retain(|result| result.id_hash != id_hash);
        if results.len() == MAX_RESULTS {
            results.pop_front();
        }
        results.push_back(JobResult { id_hash, answer });
    }
}

impl Drop for Record<'_> {
    fn drop(&mut self) {
        self.history.store(&self.id, self.answer);
    }
}
