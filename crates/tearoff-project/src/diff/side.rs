//! Reads one of the two files of a diff.

use anyhow::{Context, Result};
use tearoff::Job;
use tearoff_check::internal::{Snapshot, dpi_of};
use tearoff_files::{Input, decode};
use tearoff_raster::Dpi;

use crate::project::Settings;
use crate::snapshot::{limits_for_comparing, read_picture, read_record};

const PNG_SIGNATURE: &[u8] = b"\x89PNG";

pub(super) struct Side {
    pub(super) snapshot: Snapshot,
    pub(super) dpi: Option<Dpi>,
    /// `None` for a picture.
    pub(super) printed: Option<Printed>,
}

/// What a capture printed, and its bytes.
pub(super) struct Printed {
    pub(super) job: Job,
    pub(super) stream: Vec<u8>,
}

impl Side {
    /// What there is to say of how a capture was read is added to `remarks`, with the name of its file.
    pub(super) fn read(input: &Input, settings: &Settings, remarks: &mut Vec<(String, String)>) -> Result<Self> {
        let file = input.read(settings.limits.input_bytes)?;
        let side = if file.starts_with(PNG_SIGNATURE) {
            Self::of_picture(&file, input, settings)
        } else {
            Self::of_capture(file, input, settings, remarks)
        };
        side.with_context(|| input.to_string())
    }

    fn of_picture(png: &[u8], input: &Input, settings: &Settings) -> Result<Self> {
        let picture = read_picture(png, settings.limits)?;
        // A snapshot's picture brings its text and events along.
        let record = read_record(&input.path.with_extension("txt")).ok();
        Ok(Self { snapshot: Snapshot { dots: picture.dots, record }, dpi: picture.dpi, printed: None })
    }

    fn of_capture(
        file: Vec<u8>,
        input: &Input,
        settings: &Settings,
        remarks: &mut Vec<(String, String)>,
    ) -> Result<Self> {
        let loaded = decode(file, &input.path, settings.form, settings.limits.input_bytes)?;
        let profile = settings.first_printer();
        let loaded = loaded.for_printer(profile)?;
        let limits = limits_for_comparing(loaded.limits(settings.limits));
        let job = settings.print_whole(profile, limits, &loaded.bytes)?;
        for note in &loaded.notes {
            remarks.push((input.to_string(), note.clone()));
        }
        for loss in loaded.losses() {
            remarks.push((input.to_string(), loss.message().to_owned()));
        }
        let snapshot = Snapshot::of(&job, &settings.ignore);
        Ok(Self { snapshot, dpi: Some(dpi_of(profile)), printed: Some(Printed { job, stream: loaded.bytes }) })
    }

    pub(super) fn width(&self) -> i32 {
        self.snapshot.dots.width()
    }
}
