//! Dumps with offsets. The samples are the output of the tools named.

use super::*;

fn job() -> Vec<u8> {
    [&b"\x1B@ 12 34 ab cd \n"[..], &[0; 48], b"\xFAAB\n\n"].concat()
}

/// `xxd -a`
const XXD: &str = "\
00000000: 1b40 2031 3220 3334 2061 6220 6364 200a  .@ 12 34 ab cd .
00000010: 0000 0000 0000 0000 0000 0000 0000 0000  ................
*
00000040: fa41 420a 0a                             .AB..
";

/// `xxd -a -g1 -u`
const XXD_BYTES: &str = "\
00000000: 1B 40 20 31 32 20 33 34 20 61 62 20 63 64 20 0A  .@ 12 34 ab cd .
00000010: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  ................
*
00000040: FA 41 42 0A 0A                                   .AB..
";

/// `hexdump -C`
const HEXDUMP_CANONICAL: &str = "\
00000000  1b 40 20 31 32 20 33 34  20 61 62 20 63 64 20 0a  |.@ 12 34 ab cd .|
00000010  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|
*
00000040  fa 41 42 0a 0a                                    |.AB..|
00000045
";

/// `hexdump`
const HEXDUMP: &str = "\
0000000 401b 3120 2032 3433 6120 2062 6463 0a20
0000010 0000 0000 0000 0000 0000 0000 0000 0000
*
0000040 41fa 0a42 000a
0000045
";

/// `od`
const OD: &str = "\
0000000 040033 030440 020062 032063 060440 020142 062143 005040
0000020 000000 000000 000000 000000 000000 000000 000000 000000
*
0000100 040772 005102 000012
0000105
";

/// `od -Ax -tx1z`
const OD_HEX: &str = "\
000000 1b 40 20 31 32 20 33 34 20 61 62 20 63 64 20 0a  >.@ 12 34 ab cd .<
000010 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  >................<
*
000040 fa 41 42 0a 0a                                   >.AB..<
000045
";

/// `od -b`
const OD_OCTAL: &str = "\
0000000 033 100 040 061 062 040 063 064 040 141 142 040 143 144 040 012
0000020 000 000 000 000 000 000 000 000 000 000 000 000 000 000 000 000
*
0000100 372 101 102 012 012
0000105
";

/// `od -tu1`
const OD_DECIMAL: &str = "\
0000000  27  64  32  49  50  32  51  52  32  97  98  32  99 100  32  10
0000020   0   0   0   0   0   0   0   0   0   0   0   0   0   0   0   0
*
0000100 250  65  66  10  10
0000105
";

/// `od -c`
const OD_CHARACTERS: &str = "\
0000000 033   @       1   2       3   4       a   b       c   d      \\n
0000020  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0  \\0
*
0000100 372   A   B  \\n  \\n
0000105
";

#[test]
fn tools() {
    reads_as(
        Form::Hex,
        &job(),
        &[XXD, XXD_BYTES, HEXDUMP_CANONICAL, HEXDUMP, OD, OD_HEX, OD_OCTAL, OD_DECIMAL, OD_CHARACTERS],
    );
}

#[test]
fn spaces_collapsed_by_a_web_page() {
    for dump in [XXD, XXD_BYTES, HEXDUMP_CANONICAL] {
        let words: Vec<_> = dump.split(' ').filter(|word| !word.is_empty()).collect();
        reads_as(Form::Hex, &job(), &[&words.join(" ")]);
    }
}

#[test]
fn headings_and_text_columns_that_look_like_hex() {
    let ruler = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F";
    let row = "41 42 20 31 32 0A 1B 40 31 32 33 34 35 36 37 38";
    let text = "AB 12..@12345678";
    let gap = " ".repeat(42);
    let dumps = [
        format!(
            "\n           Path: C:\\a.bin\n\n           {ruler}\n\n00000000   {row}  {text}\n00000010   41 42{gap}  AB\n"
        ),
        format!(
            "   Label: a.bin\n\n  Offset Bytes  Ascii\n  {ruler}\n  ------ ----- -----\n0000000000000000 {row} {text}\n\
             0000000000000010 41 42{gap} AB\n"
        ),
        format!("0000   {row}   {text}\n0010   41 42{gap}   AB\n"),
        format!("0000   {row}\n0010   41 42\n"),
        format!("$ xxd -g1 a.bin\n00000000: {row}  {text}\n00000010: 41 42 AB\n"),
    ];
    reads_as(Form::Hex, b"AB 12\n\x1B@12345678AB", &dumps.each_ref().map(String::as_str));
}

#[test]
fn decimal_offsets_and_padded_characters() {
    let dumps = [
        "00000000: 1b40 3031 3233 3435 3637  .@01234567\n00000010: 20",
        "0000000 033   @   0   1   2   3   4   5   6   7            \n000000b",
    ];
    reads_as(Form::Hex, b"\x1B@01234567 ", &dumps);
}

#[test]
fn a_dump_needs_no_command() {
    reads_as(Form::Hex, b"Hi", &["00000000: 4869      Hi"]);
}

#[test]
fn a_dump_that_starts_late_is_mentioned() {
    let capture = detect("00000120: 1d56 00      .V.").unwrap();
    assert_eq!(capture.bytes, b"\x1DV\0");
    assert_eq!(capture.doubt, Some(Doubt::DumpStartsLate("00000120".into())));
}

#[test]
fn damaged_dumps() {
    refuses(&[
        (HEXDUMP_CANONICAL.replace("*\n", ""), "line 3, column 1: the offset is 00000040 where 00000020 should follow"),
        (HEXDUMP_CANONICAL.replace('*', "..."), "line 3, column 1: the paste is cut short"),
        (HEXDUMP_CANONICAL.split_inclusive('*').take(1).collect(), "cut short"),
        (HEXDUMP_CANONICAL.replace("fa 41", "fa 4G"), "line 4, column 14: `4G`"),
        (XXD.replace("420a 0a", "420a 0"), "`0` is not a whole byte"),
        (HEXDUMP.replace("41fa", "41f"), "line 4, column 9: `41f`"),
        ("00000000: 6948401b  .@Hi".into(), "without -e"),
        ("00000000: 00011011 01000000  .@".into(), "without -b"),
        ("0000000 esc   @\n0000002".into(), "`esc`"),
    ]);
}
