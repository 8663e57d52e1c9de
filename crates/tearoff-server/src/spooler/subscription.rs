//! Automatic Status Back, which each client asks for and cancels for itself.

use std::time::{Duration, Instant};

use tearoff_escpos::command::watched_bits;

pub(super) enum Subscription {
    /// Most models report when something changes. `items` is the n of `GS a`, which says what to watch.
    OnChange { items: u8, last_status: Vec<u8> },
    /// Some report by the clock.
    Periodic { interval: Duration, due: Instant },
}

impl Subscription {
    /// When the next report is due even if nothing changes.
    pub(super) fn deadline(&self) -> Option<Instant> {
        match self {
            Self::OnChange { .. } => None,
            Self::Periodic { due, .. } => Some(*due),
        }
    }

    /// Takes note of the present status, and returns whether the client must be sent it.
    ///
    /// The status is empty while the printer sends none.
    pub(super) fn update(&mut self, status: &[u8], now: Instant) -> bool {
        match self {
            Self::OnChange { .. } if status.is_empty() => false,
            Self::OnChange { items, last_status } => {
                let has_changed = differs_in_watched_bits(*items, last_status, status);
                status.clone_into(last_status);
                has_changed
            }
            Self::Periodic { interval, due } => {
                let is_due = now >= *due;
                if is_due {
                    *due = now + *interval;
                }
                is_due
            }
        }
    }
}

fn differs_in_watched_bits(items: u8, old_status: &[u8], new_status: &[u8]) -> bool {
    let watched = watched_bits(items).to_be_bytes();
    let changed = old_status.iter().zip(new_status).map(|(old, new)| old ^ new);
    changed.zip(watched).any(|(changed, watched)| changed & watched != 0)
}
