//! The languages that are measured, and the pages that programs write them in.

use encoding_rs::{BIG5, EUC_KR, Encoding, GB18030, SHIFT_JIS};

pub(super) struct Language {
    pub(super) name: &'static str,
    pub(super) locale: &'static str,
    /// Parted by spaces.
    pub(super) pages: &'static str,
}

const fn language(name: &'static str, locale: &'static str, pages: &'static str) -> Language {
    Language { name, locale, pages }
}

pub(super) const LANGUAGES: &[Language] = &[
    language("French", "fr", "cp850 cp863 cp1252"),
    language("German", "de", "cp437 cp850 cp1252"),
    language("Spanish", "es", "cp850 cp1252"),
    language("Portuguese", "pt_BR", "cp850 cp860 cp1252"),
    language("Italian", "it", "cp858 cp1252"),
    language("Catalan", "ca", "cp850 cp1252"),
    language("Galician", "gl", "cp850 cp1252"),
    language("Danish", "da", "cp865 cp850 cp1252"),
    language("Norwegian", "nb", "cp865 cp1252"),
    language("Swedish", "sv", "cp850 cp1252"),
    language("Finnish", "fi", "cp850 cp1252"),
    language("Icelandic", "is", "cp861 cp850 cp1252"),
    language("Polish", "pl", "cp852 cp1250 iso-8859-2"),
    language("Czech", "cs", "cp852 cp1250"),
    language("Slovak", "sk", "cp852 cp1250"),
    language("Hungarian", "hu", "cp852 cp1250"),
    language("Croatian", "hr", "cp852 cp1250"),
    language("Slovene", "sl", "cp852 cp1250"),
    language("Romanian", "ro", "cp852 cp1250"),
    language("Lithuanian", "lt", "cp775 cp1257"),
    language("Latvian", "lv", "cp775 cp1257"),
    language("Estonian", "et", "cp775 cp1257"),
    language("Turkish", "tr", "cp857 cp1254"),
    language("Vietnamese", "vi", "cp1258 tcvn-3-1"),
    language("Greek", "el", "cp737 cp869 cp1253"),
    language("Russian", "ru", "cp866 cp855 cp1251"),
    language("Ukrainian", "uk", "cp1125 cp1251"),
    language("Belarusian", "be", "cp855 cp1251"),
    language("Bulgarian", "bg", "cp866 mik cp1251"),
    language("Serbian", "sr", "cp855 cp1251"),
    language("Macedonian", "mk", "cp855 cp1251"),
    language("Kazakh", "kk", "kz-1048 cp1251"),
    language("Hebrew", "he", "cp862 cp1255"),
    language("Arabic", "ar", "cp720 cp864 cp1256"),
    language("Persian", "fa", "cp1098 cp1256"),
    language("Thai", "th", "thai-11 thai-42"),
    language("Khmer", "km", "khmer"),
    language("Katakana", "ja", "katakana"),
];

/// A language that needs a double-byte encoding.
pub(super) struct EastAsian {
    pub(super) locale: &'static str,
    pub(super) encoding: &'static Encoding,
    /// The value of the profile key `multibyte`.
    pub(super) font: &'static str,
    /// The commands that make a printer read it.
    pub(super) switch: &'static [u8],
}

pub(super) fn east_asian() -> [EastAsian; 4] {
    [
        EastAsian { locale: "zh_CN", encoding: GB18030, font: "gb18030", switch: b"\x1b@\x1c&" },
        EastAsian { locale: "zh_TW", encoding: BIG5, font: "big5", switch: b"\x1b@\x1c&" },
        EastAsian { locale: "ja", encoding: SHIFT_JIS, font: "shift-jis", switch: b"\x1b@\x1cC\x01" },
        EastAsian { locale: "ko", encoding: EUC_KR, font: "euc-kr", switch: b"\x1b@\x1c&" },
    ]
}
