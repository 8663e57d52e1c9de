//! Every command and function of the table is framed whole, and waits for its last byte.

use tearoff_escpos::{Command, Context, Dialect, Habits, Syntax, notation, parse};

/// Valid parameters for each command that has any. Single quotes stand for double ones.
#[rustfmt::skip]
const PARAMETERS: &[(&[&str], &[&str])] = &[
    (&[
        "BS V", "BS ^ P", "DC2 #", "US A", "GS F8", "ESC SP", "ESC !", "ESC %", "ESC -", "ESC 3", "ESC =", "ESC ?",
        "ESC B [panel]", "ESC C", "ESC E", "ESC F", "ESC G", "ESC J", "ESC K", "ESC M", "ESC T", "ESC U", "ESC V",
        "ESC a", "ESC c 0", "ESC c 1", "ESC c 3", "ESC c 4", "ESC c 5", "ESC d", "ESC e", "ESC r", "ESC t",
        "ESC v [panel]", "ESC z", "ESC {", "FS !", "FS -", "FS C", "FS W", "FS a 0", "FS t", "GS !", "GS /", "GS B",
        "GS E", "GS H", "GS I", "GS T", "GS V", "GS a", "GS b", "GS f", "GS h", "GS j", "GS r", "GS x",
    ], &["'1'"]),
    (&[
        "ESC $", "ESC 8", "ESC B", "ESC \\", "ESC f", "FS ?", "FS S", "FS p", "GS $", "GS A", "GS C 2", "GS L", "GS P",
        "GS W", "GS \\", "GS z 0",
    ], &["'11'"]),
    (&["DC2 m", "ESC 7", "ESC C [alarm]", "ESC p", "GS g 0", "GS g 2"], &["'111'"]),
    (&["DLE ENQ", "DLE EOT", "ESC SO", "ESC DC4", "ESC 9", "ESC R", "GS Z", "GS q", "GS { w"], &["1"]),
    (&["BS M"], &["0 'A'"]),
    (&["BS V"], &["'Ax'"]),
    (&["BS ^ P"], &["'0' 1 'x'"]),
    (&["DLE EOT"], &["0 1", "5", "7 1", "8 3", "18 2"]),
    (&["DLE DC4"], &["1 0 1", "2 1 8", "3 'xxxxx'", "6 4 0 1 3 20 1 6 2 8", "7 1", "8 1 3 20 1 6 2 8"]),
    (&["DC2 *"], &["2 3 'x'*6"]),
    (&["DC2 V", "DC2 v"], &["2 0 'x'*96"]),
    (&["ESC &"], &["3 'AB' 1 'xxx' 2 'xxxxxx'"]),
    (&["ESC *"], &["0 2 0 'xx'", "33 2 0 'x'*6"]),
    (&["ESC D"], &["'AB' 0", "0"]),
    (&["ESC W"], &["'x'*8"]),
    (&["ESC Z"], &["0 'L' 3 2 0 'xx'"]),
    (&["ESC u"], &["'0'"]),
    (&["FS 2"], &["0xFE 0xA1 'x'*72"]),
    (&["FS g 1"], &["0*5 2 0 'xx'"]),
    (&["FS g 2"], &["0*5 'A' 0"]),
    (&["FS q"], &["2 1 0 1 0 'x'*8 1 0 2 0 'x'*16"]),
    (&["GS *"], &["1 2 'x'*16"]),
    (&["GS C 0"], &["3 '1'"]),
    (&["GS C 1"], &["'x'*6"]),
    (&["GS C ;"], &["'1;65535;;2;7;'"]),
    (&["GS D"], &["'0C0AA01BM' 30 0 0 0 'x'*24"]),
    (&["GS Q 0"], &["'0' 3 0 2 0 'x'*6"]),
    (&["GS S"], &["ESC 'r' GS 'T'"]),
    (&["GS U"], &["'B' 2 24"]),
    (&["GS V"], &["'Ax'", "'bx'", "'gx'"]),
    (&["GS ^"], &["'xx' 1"]),
    (&["GS k"], &[
        "0 '1'*12 0", "4 'AB' 0", "10 'ab' 0", "32 0 1 'ab' 0", "66 6 '1'*6", "69 4 '*AB*'", "73 4 '{Bab'", "74 4 '(10)'",
        "75 13 '1'*13", "78 4 '(10)'", "79 2 'ab'", "99 1 1 2 0 'ab'",
    ]),
    (&["GS p"], &["1 'A' 'A' 2 2 6"]),
    (&["GS v 0"], &["'0' 2 0 3 0 'x'*6"]),
    (&["GS w"], &["2", "'D'"]),
    (&["GS { w"], &["2 0 0 0x22 'xx'"]),
    (&["GS F9"], &["'5' 1", "' 1'", "0x1F '1'", "'Cx'", "'Dxx'", "'+x'"]),
    (&["US"], &["'@'", "'Cx'", "'$xx'", "'(A' 2 0 'xx'"]),
    (&["US ESC US"], &["'P@'", "0x13 0x14 'x'", "0x80 4 5 6 'D'", "0x91 0 'IPxxxx'"]),
    (&["US Q"], &["2 3 0 0 0 1 0 0 'x' 0 'x' 0 2 0 0 'xx'"]),
];

/// A valid payload for each function of each block.
#[rustfmt::skip]
const PAYLOADS: &[(&[&str], &[&str])] = &[
    (&["ESC ( Y", "ESC ( s", "FS ( f", "FS ( g", "GS ( A", "GS ( B", "GS ( F", "GS ( G", "GS ( K", "GS ( M", "GS ( z"], &["'11'"]),
    (&["ESC ( A"], &["'0xxx'", "'axxxx'", "'bxxxxxx'", "'cxxxxxx'"]),
    (&["FS ( e"], &["'3' 8"]),
    (&["FS ( A"], &["'00'"]),
    (&["FS ( C"], &["'02'", "'<xx'"]),
    (&["FS ( E"], &["'<' 2 '0CLR'", "'=' 2 '0'", "'>' 2 'AA1x'", "'?' 2 'AA1'", "'@' 2 '01A0'", "'A' 2 '00'"]),
    (&["FS ( L"], &["'!xx'", "0x22 'x'", "'0x'", "'A1'", "'B1'", "'C1'", "'Px'"]),
    (&["GS ( C"], &["0 0 0 'AA'", "0 1 0 'AAxx'", "0 2 0 'AA'", "0 3 0", "0 '4' 0", "0 5 0", "0 6 0 'CLR'"]),
    (&["GS ( D"], &["20 1 '0' 2 '1'"]),
    (&["GS ( E"], &["1 'IN'", "2 'OUT'", "3 1 '2'*8", "4 1", "5 'xxx'", "6 'x'", "11 1 '9600'", "12 1", "'dx'"]),
    (&["GS ( E"], &["7 12 '10'", "8 3 128 128 1 'xxx'", "9 2 128 129 1 'xx' 0", "10 128 255", "15 1 '1'", "16 1"]),
    (&["GS ( H"], &["'00xxxx'", "'101'", "'@' 1"]),
    (&["GS ( J"], &["1 0"]),
    (&["GS ( L", "GS 8 L"], &[
        "'00'", "'0122'", "'02'", "'03'", "'04'", "'0@KC'", "'0ACLR'", "'0BAA'", "'0C0AA' 1 9 0 1 0 '1xx'",
        "'0D0AA' 1 1 0 9 0 '1xx'", "'0EAA' 1 2", "'0PKC'", "'0QCLR'", "'0RAA'", "'0S4AA' 2 1 0 1 0 '1x2x'",
        "'0T0AA' 1 1 0 1 0 '1x'", "'0UAA' 2 1", "'0p0' 1 1 '1' 9 0 1 0 'xx'", "'0q0' 1 1 '1' 1 0 9 0 'xx'",
    ]),
    (&["GS ( N"], &["'01'", "'10'", "'200'"]),
    (&["GS ( P"], &["'0xxxxxxx'"]),
    (&["GS ( Q"], &["'0' 'x'*9 1 'x'", "'1' 'x'*9 1 'xxx'", "'2' 'x'*6 1 'x'", "'3xx1x' 1 'x'"]),
    (&["GS ( V"], &["'00'", "'10x'", "'30x'"]),
    (&["GS ( k"], &[
        "'0A' 0", "'0B' 0", "'0C' 2", "'0D' 2", "'0E00'", "'0E1' 1", "'0F' 1", "'0P0x'", "'0Q0'", "'0R0'",
        "'1A2' 0", "'1C' 2", "'1E0'", "'1P0x'", "'1Q0'", "'1R0'", "'2A2'", "'2P0x'", "'2Q0'", "'2R0'",
        "'3C' 2", "'3Gx' 0", "'3P0Hx'", "'3Q0'", "'3R0'", "'4C' 2", "'4Gxx'", "'4H0'", "'4P00Ax'", "'4Q0'", "'4R0'",
        "'5B0' 0", "'5C' 2", "'5EA'", "'5P0x'", "'5Q0'", "'5R0'", "'6B0' 0 0", "'6C' 2", "'6P0x'", "'6Q0'", "'6R0'",
    ]),
];

fn listed(table: &[(&[&str], &[&str])], name: &str) -> Vec<Vec<u8>> {
    let samples = table.iter().filter(|(names, _)| names.contains(&name)).flat_map(|(_, samples)| *samples);
    samples.map(|sample| notation::read(&sample.replace('\'', "\"")).unwrap()).collect()
}

/// Whole commands for a row of the table.
fn samples(syntax: &Syntax) -> Vec<Vec<u8>> {
    let count_length = if syntax.name == "GS 8 L" { 4 } else { 2 };
    let counted = |payload: Vec<u8>| [&(payload.len() as u32).to_le_bytes()[..count_length], &payload].concat();
    let mut tails = listed(PARAMETERS, syntax.name);
    tails.extend(listed(PAYLOADS, syntax.name).into_iter().map(counted));
    if tails.is_empty() {
        tails.push(Vec::new());
    }
    tails.into_iter().map(|tail| [syntax.prefix(), &tail].concat()).collect()
}

/// A printer that knows every command. Where commands share their bytes, it takes them for this one.
fn dialect_for(syntax: &Syntax) -> Dialect {
    let habits = Habits { skips_unknown_blocks: true, max_tabs: 32, nv_capacity: 1024, ..Habits::default() };
    let mut dialect = Dialect::new(habits);
    for other in Syntax::all() {
        dialect.set_known(other.name, other.name == syntax.name || other.prefix() != syntax.prefix()).unwrap();
    }
    dialect
}

#[test]
fn every_command_takes_all_its_bytes_and_no_more() {
    for syntax in Syntax::all() {
        let dialect = dialect_for(syntax);
        let mut unseen: Vec<_> = syntax.functions.iter().map(|function| function.number).collect();
        for sample in samples(syntax) {
            let stream = [&sample[..], b"text"].concat();
            let frame = parse(&stream, &Context::at_power_on(&dialect)).expect(syntax.name);
            assert!(!matches!(frame.command, Command::Fault(_)), "{}: {frame:?}", syntax.name);
            assert_eq!((frame.name.syntax.map(|it| it.name), frame.bytes), (Some(syntax.name), &sample[..]));
            unseen.retain(|number| Some(*number) != frame.name.function.map(|function| function.number));
        }
        assert!(unseen.is_empty(), "{} has no sample of functions {unseen:?}", syntax.name);
    }
}

#[test]
fn every_command_is_incomplete_until_its_last_byte() {
    for syntax in Syntax::all() {
        let dialect = dialect_for(syntax);
        let context = Context::at_power_on(&dialect);
        for sample in samples(syntax) {
            for length in 0..sample.len() {
                let needed = parse(&sample[..length], &context).expect_err(syntax.name).needed;
                assert!((1..=sample.len() - length).contains(&needed), "{}: {sample:?} cut at {length}", syntax.name);
            }
            assert!(parse(&sample, &context).is_ok(), "{}: {sample:?}", syntax.name);
        }
    }
}
