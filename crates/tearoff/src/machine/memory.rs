//! What the printer stores: NV images, graphics, user data and records, and the downloads that a reset clears.

use std::collections::BTreeMap;
use std::mem;

use tearoff_escpos::command::{Fault, IMAGE_HEADER, Key, Memory as Command, Plane, Store, USER_BYTES};
use tearoff_raster::Bitmap;

use super::planes::{Layers, unpack};
use super::reset_request::ResetRequest;
use super::transfer::{Subject, Transfer};
use super::{bmp, faults, records};
use crate::diagnostic::Span;
use crate::journal::{Journal, say};
use crate::layout::Layout;
use crate::profile::keys::AfterNvImages;
use crate::{NvMemory, Profile, Rule};

/// Bytes that memory holds beside the dots of graphics.
const GRAPHICS_HEADER: usize = 8;
/// The work of adding one graphic to the memory in use.
const TALLY_COST: i64 = 10;

/// What user memory holds where nothing has been written.
const BLANK_USER_BYTE: u8 = b' ';

/// The headers of the replies that give a number of bytes.
const CAPACITY_HEADER: &[u8] = b"70";
const NV_FREE_HEADER: &[u8] = b"71";
const DOWNLOAD_FREE_HEADER: &[u8] = b"72";
const RECORDS_USED_HEADER: &[u8] = b"7(";
const RECORDS_FREE_HEADER: &[u8] = b"7)";

#[derive(Default)]
pub(super) struct Memory {
    nv: NvMemory,
    /// NV memory has been written since [`take_change`](Self::take_change) was last called.
    changed: bool,
    /// The job's first write to NV memory.
    first_write: Option<Span>,
    /// `GS *`
    downloaded_image: Option<Bitmap>,
    download_graphics: BTreeMap<Key, Bitmap>,
    /// A long reply that waits for the host's answer.
    transfer: Option<Transfer>,
}

impl Memory {
    pub(super) fn with(nv: NvMemory) -> Self {
        Self { nv, ..Self::default() }
    }

    pub(super) fn initialize(&mut self, profile: &Profile) {
        if !profile.quirks().keeps_downloads {
            self.forget_downloaded_image();
        }
    }

    /// Forgets all that is not in NV memory.
    pub(super) fn reset(&mut self) {
        self.downloaded_image = None;
        self.download_graphics.clear();
        self.transfer = None;
    }

    pub(super) fn execute(
        &mut self,
        command: Command,
        profile: &Profile,
        layout: &mut Layout,
        journal: &mut Journal,
    ) -> ResetRequest {
        let needs_rest = matches!(command, Command::DefineNvImages { .. } | Command::WriteUser { .. });
        if needs_rest && !layout.is_at_rest(journal, "nothing is stored") {
            return ResetRequest::Nothing;
        }
        match command {
            Command::DefineNvImages { images, fault } => return self.define_nv_images(images, fault, profile, journal),

            Command::DefineGraphics(store, key, planes) => {
                let mut layers = Layers::default();
                for (ink, plane) in planes {
                    layers.add(ink, unpack(plane), journal);
                }
                self.define_graphics(store, key, layers.flatten(journal), profile, journal);
            }
            Command::DefineBmp { store, key, tones, file } => {
                if let Some(dots) = bmp::read(file, tones, journal) {
                    self.define_graphics(store, key, dots, profile, journal);
                }
            }
            Command::DeleteGraphics(store, Some(key)) => {
                self.write_graphics(store, journal).remove(&key);
            }
            Command::DeleteGraphics(store, None) => self.write_graphics(store, journal).clear(),
            Command::ListGraphics(store) => self.list_graphics(store, journal),
            Command::ReportCapacity => journal.reply_number(CAPACITY_HEADER, profile.keys().nv_capacity),
            Command::ReportFree(store) => self.report_free(store, profile, journal),

            Command::WriteUser { address, data } => self.write_user_data(address, data, journal),
            Command::ReadUser { address, length } => self.send_user_data(address, length, journal),

            Command::StoreRecord(key, data) => {
                if records::fits_or_warn(key, data, &self.nv, journal) {
                    self.write_nv(journal).records.insert(key, data.to_vec());
                }
            }
            Command::ReadRecord(key) => {
                let data = self.nv.records.get(&key).cloned().unwrap_or_default();
                self.transfer = Some(Transfer::begin(Subject::Record, data, journal));
            }
            Command::DeleteRecords(Some(key)) => {
                self.write_nv(journal).records.remove(&key);
            }
            Command::DeleteRecords(None) => self.write_nv(journal).records.clear(),
            Command::ListRecords => {
                let keys = joined_keys(&self.nv.records);
                self.transfer = Some(Transfer::begin(Subject::RecordKeys, keys, journal));
            }
            Command::ReportRecordsUsed => journal.reply_number(RECORDS_USED_HEADER, records::bytes_used(&self.nv)),
            Command::ReportRecordsFree => journal.reply_number(RECORDS_FREE_HEADER, records::bytes_free(&self.nv)),

            Command::Answer(answer) => {
                if let Some(transfer) = self.transfer.take() {
                    self.transfer = transfer.answer(answer, journal);
                }
            }
        }
        ResetRequest::Nothing
    }

    pub(super) fn nv(&self) -> &NvMemory {
        &self.nv
    }

    /// NV memory, to be written by the current command.
    pub(super) fn write_nv(&mut self, journal: &Journal) -> &mut NvMemory {
        self.changed = true;
        self.first_write.get_or_insert(journal.span);
        &mut self.nv
    }

    /// Whether NV memory has been written since the last call.
    pub(super) fn take_change(&mut self) -> bool {
        mem::take(&mut self.changed)
    }

    /// The first command that has written NV memory since the last call.
    pub(super) fn take_first_write(&mut self) -> Option<Span> {
        self.first_write.take()
    }

    pub(super) fn awaits_answer(&self) -> bool {
        self.transfer.is_some()
    }

    /// The host has sent something other than an answer.
    pub(super) fn stop_waiting(&mut self) {
        self.transfer = None;
    }

    pub(super) fn downloaded_image(&self) -> Option<&Bitmap> {
        self.downloaded_image.as_ref()
    }

    pub(super) fn set_downloaded_image(&mut self, dots: Bitmap) {
        self.downloaded_image = Some(dots);
    }

    pub(super) fn forget_downloaded_image(&mut self) {
        self.downloaded_image = None;
    }

    /// The image that `FS p` prints. They are numbered from 1.
    pub(super) fn nv_image(&self, number: u8, profile: &Profile) -> Option<&Bitmap> {
        let index = usize::from(number).checked_sub(1)?;
        if let Some(image) = self.nv.images.get(index) {
            return Some(image);
        }
        // Where defining graphics replaces the images, the graphics take their numbers.
        if profile.quirks().graphics_replace_all {
            return self.nv.graphics.values().nth(index - self.nv.images.len());
        }
        None
    }

    /// `FS q`, which replaces all NV images and NV graphics.
    fn define_nv_images(
        &mut self,
        images: Vec<Plane>,
        fault: Option<Fault>,
        profile: &Profile,
        journal: &mut Journal,
    ) -> ResetRequest {
        let nv = self.write_nv(journal);
        nv.images = images.into_iter().map(unpack).collect();
        nv.graphics.clear();
        if let Some(fault) = fault {
            faults::report(&fault, &[], profile, journal);
        }
        match profile.quirks().after_nv_images {
            AfterNvImages::Reset => ResetRequest::Everything,
            AfterNvImages::ClearCharacters => ResetRequest::Characters,
            AfterNvImages::Nothing => ResetRequest::Nothing,
        }
    }

    pub(super) fn graphics(&self, store: Store) -> &BTreeMap<Key, Bitmap> {
        match store {
            Store::Nv => &self.nv.graphics,
            Store::Download => &self.download_graphics,
        }
    }

    fn write_graphics(&mut self, store: Store, journal: &Journal) -> &mut BTreeMap<Key, Bitmap> {
        match store {
            Store::Nv => &mut self.write_nv(journal).graphics,
            Store::Download => &mut self.download_graphics,
        }
    }

    fn define_graphics(&mut self, store: Store, key: Key, dots: Bitmap, profile: &Profile, journal: &mut Journal) {
        let replaces_all = store == Store::Nv && profile.quirks().graphics_replace_all;
        let free = if replaces_all {
            profile.keys().nv_capacity
        } else {
            let replaced = self.graphics(store).get(&key).map_or(0, graphics_size);
            self.bytes_free(store, profile, journal) + replaced
        };
        let needed = graphics_size(&dots);
        if needed > free {
            journal.warn(
                Rule::MemoryFull,
                say!("{} needs {needed} bytes and {free} are free, so it is not stored", describe_graphics(store, key);
                     "make it smaller, or delete other graphics first with GS ( L function 65 or 66"),
            );
            return;
        }
        if replaces_all {
            let nv = self.write_nv(journal);
            nv.images.clear();
            nv.graphics.clear();
        }
        self.write_graphics(store, journal).insert(key, dots);
    }

    fn list_graphics(&mut self, store: Store, journal: &mut Journal) {
        let subject = match store {
            Store::Nv => Subject::NvGraphicsKeys,
            Store::Download => Subject::DownloadGraphicsKeys,
        };
        let keys = joined_keys(self.graphics(store));
        self.transfer = Some(Transfer::begin(subject, keys, journal));
    }

    fn report_free(&self, store: Store, profile: &Profile, journal: &mut Journal) {
        let header = match store {
            Store::Nv => NV_FREE_HEADER,
            Store::Download => DOWNLOAD_FREE_HEADER,
        };
        let free = self.bytes_free(store, profile, journal);
        journal.reply_number(header, free);
    }

    fn bytes_free(&self, store: Store, profile: &Profile, journal: &mut Journal) -> usize {
        let graphics = self.graphics(store);
        journal.charge(graphics.len() as i64 * TALLY_COST);
        let mut used: usize = graphics.values().map(graphics_size).sum();
        if store == Store::Nv {
            for image in &self.nv.images {
                used += image.bytes().len() + IMAGE_HEADER;
            }
        }
        let keys = profile.keys();
        let has_own_capacity = store == Store::Download && keys.download_capacity != 0;
        let capacity = if has_own_capacity { keys.download_capacity } else { keys.nv_capacity };
        capacity.saturating_sub(used)
    }

    /// `FS g 1`. The parser has checked that the data ends within user memory.
    fn write_user_data(&mut self, address: usize, data: &[u8], journal: &Journal) {
        let user = &mut self.write_nv(journal).user;
        user.resize(USER_BYTES, BLANK_USER_BYTE);
        user[address..][..data.len()].copy_from_slice(data);
    }

    /// `FS g 2`
    fn send_user_data(&self, address: usize, length: usize, journal: &mut Journal) {
        let written = self.nv.user.get(address..).unwrap_or_default();
        let mut data = written[..written.len().min(length)].to_vec();
        data.resize(length, BLANK_USER_BYTE);
        journal.reply(&[b"_", &data, b"\0"]);
    }
}

/// Graphics as a message names them.
pub(super) fn describe_graphics(store: Store, key: Key) -> String {
    let memory = match store {
        Store::Nv => "NV",
        Store::Download => "download",
    };
    format!("the {memory} graphic \"{}\"", key.escape_ascii())
}

fn graphics_size(dots: &Bitmap) -> usize {
    dots.bytes().len() + GRAPHICS_HEADER
}

/// All the keys, one after the other.
fn joined_keys<T>(stored: &BTreeMap<Key, T>) -> Vec<u8> {
    stored.keys().flatten().copied().collect()
}
