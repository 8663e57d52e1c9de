//! The symbologies and their names.

/// Defines [`Format`] from rows of a variant, its name in JSON and its title in messages.
macro_rules! formats {
    ($($variant:ident $name:literal $title:literal,)*) => {
        /// A symbology, as a scanner would name it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Format {
            $(#[doc = $title] $variant,)*
        }

        impl Format {
            /// The stable name used in JSON, such as `ean-13`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The format that has this [name](Self::name).
            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }

            /// The name for messages, such as `EAN-13`.
            pub fn title(self) -> &'static str {
                match self {
                    $(Self::$variant => $title,)*
                }
            }
        }
    };
}

formats! {
    UpcA "upc-a" "UPC-A",
    UpcE "upc-e" "UPC-E",
    Ean13 "ean-13" "EAN-13",
    Ean8 "ean-8" "EAN-8",
    Code39 "code-39" "Code 39",
    Itf "itf" "ITF",
    Codabar "codabar" "Codabar",
    Code93 "code-93" "Code 93",
    Code128 "code-128" "Code 128",
    Gs1_128 "gs1-128" "GS1-128",
    DataBar "databar" "GS1 DataBar",
    DataBarTruncated "databar-truncated" "GS1 DataBar Truncated",
    DataBarLimited "databar-limited" "GS1 DataBar Limited",
    DataBarExpanded "databar-expanded" "GS1 DataBar Expanded",
    DataBarStacked "databar-stacked" "GS1 DataBar Stacked",
    DataBarStackedOmni "databar-stacked-omni" "GS1 DataBar Stacked Omnidirectional",
    DataBarExpandedStacked "databar-expanded-stacked" "GS1 DataBar Expanded Stacked",
    Qr "qr" "QR Code",
    QrModel1 "qr-model-1" "QR Code Model 1",
    MicroQr "micro-qr" "Micro QR Code",
    Pdf417 "pdf417" "PDF417",
    DataMatrix "data-matrix" "Data Matrix",
    Aztec "aztec" "Aztec Code",
    MaxiCode "maxicode" "MaxiCode",
}

/// The clear space around a symbol, in modules.
pub(crate) struct QuietZone {
    pub(crate) at_sides: i32,
    pub(crate) above_and_below: i32,
}

impl Format {
    /// The modules that the standard wants clear at the sides, and above and below. Where left and right differ
    /// (EAN-13, UPC-E) it is the smaller, so that a correct layout is never reported.
    pub(crate) fn quiet_modules(self) -> QuietZone {
        match self {
            Self::UpcA => QuietZone { at_sides: 9, above_and_below: 0 },
            Self::UpcE | Self::Ean13 | Self::Ean8 => QuietZone { at_sides: 7, above_and_below: 0 },
            Self::Code39 | Self::Itf | Self::Codabar | Self::Code93 | Self::Code128 | Self::Gs1_128 => {
                QuietZone { at_sides: 10, above_and_below: 0 }
            }
            Self::Qr | Self::QrModel1 => QuietZone { at_sides: 4, above_and_below: 4 },
            Self::MicroQr | Self::Pdf417 => QuietZone { at_sides: 2, above_and_below: 2 },
            Self::DataMatrix | Self::MaxiCode => QuietZone { at_sides: 1, above_and_below: 1 },
            Self::Aztec
            | Self::DataBar
            | Self::DataBarTruncated
            | Self::DataBarLimited
            | Self::DataBarExpanded
            | Self::DataBarStacked
            | Self::DataBarStackedOmni
            | Self::DataBarExpandedStacked => QuietZone { at_sides: 0, above_and_below: 0 },
        }
    }
}
