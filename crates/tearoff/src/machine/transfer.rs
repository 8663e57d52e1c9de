//! A long reply, which is sent in blocks. The host answers each block before it gets the next.

use tearoff_escpos::command::Answer;

use crate::journal::Journal;

/// The most data in one block: 40 keys.
const BLOCK_BYTES: usize = 80;

const HEADER: u8 = 0x37;
const LAST_BLOCK: u8 = 0x40;
const MORE_BLOCKS: u8 = 0x41;

/// The work of gathering one byte of the reply.
const BYTE_COST: i64 = 10;

/// What a reply holds. The numbers are the identifiers that its blocks carry.
#[derive(Clone, Copy)]
pub(super) enum Subject {
    Record = 0x70,
    RecordKeys = 0x71,
    NvGraphicsKeys = 0x72,
    DownloadGraphicsKeys = 0x73,
}

pub(super) struct Transfer {
    subject: Subject,
    /// The block that was last sent, and all that follows it.
    data: Vec<u8>,
}

impl Transfer {
    /// Sends the first block.
    pub(super) fn begin(subject: Subject, data: Vec<u8>, journal: &mut Journal) -> Self {
        journal.charge(data.len() as i64 * BYTE_COST);
        let transfer = Self { subject, data };
        transfer.send_block(journal);
        transfer
    }

    /// Does what the host asks. Gives the transfer back unless it is over.
    pub(super) fn answer(mut self, answer: Answer, journal: &mut Journal) -> Option<Self> {
        match answer {
            Answer::Again => {}
            Answer::Next if self.has_more_blocks() => {
                self.data.drain(..BLOCK_BYTES);
            }
            Answer::Next | Answer::Stop => return None,
        }
        self.send_block(journal);
        Some(self)
    }

    fn has_more_blocks(&self) -> bool {
        self.data.len() > BLOCK_BYTES
    }

    fn send_block(&self, journal: &mut Journal) {
        let status = if self.has_more_blocks() { MORE_BLOCKS } else { LAST_BLOCK };
        let length = self.data.len().min(BLOCK_BYTES);
        journal.reply(&[&[HEADER, self.subject as u8, status], &self.data[..length], b"\0"]);
    }
}
