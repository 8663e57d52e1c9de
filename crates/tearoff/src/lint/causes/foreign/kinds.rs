//! The kinds of foreign data, and what to send instead of each.

/// What foreign data is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Body {
    Text,
    Binary,
    /// Text, and commands that start with ESC.
    Commands,
}

impl Body {
    pub(super) fn effect(self) -> &'static str {
        match self {
            Self::Text => "the printer prints it as it is",
            Self::Binary => "the printer prints its bytes as meaningless characters",
            Self::Commands => "its commands are lost, misread or printed as text",
        }
    }
}

pub(super) struct Kind {
    /// It follows "this is".
    pub(super) name: &'static str,
    pub(super) body: Body,
    /// The bytes that end it, or none.
    pub(super) trailer: &'static [u8],
    pub(super) help: &'static str,
}

const fn kind(name: &'static str, body: Body, help: &'static str) -> Kind {
    Kind { name, body, trailer: b"", help }
}

const SWITCH: &str =
    "set the driver or library to ESC/POS (often called Epson), or send this to a printer of that kind";
const LABEL: &str = "send it to a label printer, or set the driver or library to ESC/POS";
const DRIVER: &str =
    "the job went through the driver of an office printer: use a raw queue, or a receipt printer's driver";
const CONVERT: &str = "a printer reads no files: turn the picture into black and white dots, and send them as a raster \
                       image with your library's image function";

pub(super) const STAR: Kind = kind("Star's command language (Star Line or StarPRNT)", Body::Commands, SWITCH);
pub(super) const STAR_RASTER: Kind = kind("Star's raster language", Body::Commands, SWITCH);
pub(super) const PCL: Kind = kind("PCL or PJL, a language of laser printers", Body::Commands, DRIVER);
pub(super) const OPOS: Kind = kind(
    "an escape sequence of OPOS or JavaPOS",
    Body::Text,
    "only that driver translates ESC |: print through it, or send ESC/POS such as ESC a 1 (1B 61 01) for ESC |cA",
);

pub(super) const ZPL: Kind = Kind { trailer: b"^XZ", ..kind("ZPL, a language of label printers", Body::Text, LABEL) };
pub(super) const TSPL: Kind = kind("TSPL, a language of label printers", Body::Text, LABEL);
pub(super) const EPL: Kind = kind("EPL, a language of label printers", Body::Text, LABEL);
pub(super) const CPCL: Kind = kind("CPCL, a language of label printers", Body::Text, LABEL);
pub(super) const POSTSCRIPT: Kind = Kind { trailer: b"%%EOF", ..kind("PostScript", Body::Text, DRIVER) };

pub(super) const HTTP: Kind = Kind {
    name: "an HTTP request",
    body: Body::Text,
    trailer: b"\r\n\r\n",
    help: "the printer's port takes raw bytes: write them to a TCP socket, and not with fetch, curl or a browser",
};
pub(super) const MARKUP: Kind =
    kind("HTML or XML", Body::Text, "a printer reads no markup: send text and commands, or draw the page as an image");
pub(super) const ENCODED_FILE: Kind = kind("a file written in base64", Body::Text, CONVERT);
pub(super) const SPELLED_ESCAPE: Kind = Kind {
    name: "a command spelled out as text",
    body: Body::Text,
    trailer: b"\n",
    help: "send the byte 1B or 1D itself; check the quotes and backslashes of the string in your code",
};
pub(super) const SPELLED_LINE_END: Kind = Kind {
    name: "a line end spelled out with a backslash",
    body: Body::Text,
    trailer: b"\n",
    help: "send the byte LF (0A) itself; in PHP and the shell, single quotes leave \\n as two characters",
};
pub(super) const UTF_16: Kind = kind(
    "text in UTF-16",
    Body::Binary,
    "encode the text in one of the printer's code pages; in .NET, Encoding.Unicode is UTF-16",
);
pub(super) const OBJECT_NAME: Kind = Kind {
    name: "a program's name for an object or an array",
    body: Body::Text,
    trailer: b"\n",
    help: "the object was turned into a string: write its bytes, and do not join it to text",
};

/// The last chunk of a PNG file is always the same.
const PNG_END: &[u8] = b"IEND\xAE\x42\x60\x82";

pub(super) const PNG: Kind = Kind { trailer: PNG_END, ..kind("a PNG file", Body::Binary, CONVERT) };
pub(super) const JPEG: Kind = kind("a JPEG file", Body::Binary, CONVERT);
pub(super) const GIF: Kind = kind("a GIF file", Body::Binary, CONVERT);
pub(super) const BMP: Kind = kind("a BMP file", Body::Binary, CONVERT);
pub(super) const PDF: Kind = Kind { trailer: b"%%EOF", ..kind("a PDF file", Body::Binary, CONVERT) };
