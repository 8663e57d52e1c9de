//! Describes the commands that print images and logos.

use tearoff_escpos::command::{Image, Ink, Logo, LogoSetting, Store, TopLogoTrigger};

use super::phrases::{count, enlargement, key, list, side, size, size_name, switch};

pub(super) fn image(command: &Image) -> Option<String> {
    let description = match command {
        Image::Band(plane, scale) => format!("image band, {}{}", size(plane), enlargement(*scale)),
        Image::Raster(plane, scale) => format!("raster image, {}{}", size(plane), enlargement(*scale)),
        Image::Buffer(ink, plane, scale) => {
            format!("store graphics, {}{}{}", size(plane), enlargement(*scale), tone(*ink))
        }
        Image::BufferZlib(ink, plane, scale) => {
            format!("store graphics, {}{}{}, packed with zlib", size(plane), enlargement(*scale), tone(*ink))
        }
        Image::PrintBuffered => return None,
        Image::Download(plane) => format!("download an image, {}", size(plane)),
        Image::PrintDownloaded(scale) => format!("print the downloaded image, {}", size_name(*scale)),
        Image::PrintNv(number, scale) => format!("print NV image {number}{}", enlargement(*scale)),
        Image::PrintKeyed(store, name, scale) => {
            format!("print {} {}{}", graphics(*store), key(*name), enlargement(*scale))
        }
        Image::EnableWatermark(on) => switch("watermark", *on),
        Image::SetWatermark(mark) => format!(
            "watermark: NV image {}, {}{}, darkness {} of 256",
            mark.image,
            side(mark.justification),
            enlargement(mark.scale),
            mark.darkness
        ),
    };
    Some(description)
}

/// Continues a phrase.
fn tone(ink: Ink) -> String {
    match ink {
        Ink::Tone(weight) => format!(", the plane of tone {weight}"),
        Ink::Colour => String::new(),
    }
}

pub(super) fn graphics(store: Store) -> &'static str {
    match store {
        Store::Nv => "NV graphics",
        Store::Download => "download graphics",
    }
}

pub(super) fn logo(command: &Logo) -> String {
    match command {
        Logo::Set { top, key: name, justification, lines_removed } => {
            let mut description = format!("{}: NV graphics {}, {}", logo_name(*top), key(*name), side(*justification));
            if *lines_removed > 0 {
                description += &format!(", with {} removed", count(lines_removed, "line"));
            }
            description
        }
        Logo::Clear { top } => format!("clear the {}", logo_name(*top)),
        Logo::Enable { top, enabled } => switch(logo_name(*top), *enabled),
        Logo::Report(LogoSetting::Top) => "report the top logo's settings".to_owned(),
        Logo::Report(LogoSetting::Bottom) => "report the bottom logo's settings".to_owned(),
        Logo::Report(LogoSetting::Triggers) => "report when the top logo prints".to_owned(),
        Logo::SetTriggers(triggers) => {
            format!("top logo: {}", list(triggers.iter().map(|&(trigger, on)| switch(occasion(trigger), on))))
        }
    }
}

fn logo_name(is_top: bool) -> &'static str {
    if is_top { "top logo" } else { "bottom logo" }
}

fn occasion(trigger: TopLogoTrigger) -> &'static str {
    match trigger {
        TopLogoTrigger::FeedToCut => "while feeding to cut",
        TopLogoTrigger::PowerOn => "at power-on",
        TopLogoTrigger::CoverShut => "when the cover shuts",
        TopLogoTrigger::ErrorRecovery => "after an error",
        TopLogoTrigger::FeedButton => "after FEED",
    }
}
