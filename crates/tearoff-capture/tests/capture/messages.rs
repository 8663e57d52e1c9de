//! One job inside an e-mail or a bug report.

use super::*;

const JOB: &[u8] = b"\x1B@Tea 12\n\x1DV\x01";

#[test]
fn the_job_is_taken_and_the_note_says_where_it_was() {
    let texts = [
        "Hello, this prints wrongly:\n\n1b 40 54 65 61 20 31 32\n0a 1d 56 01\n\nThanks,\nSupport\n",
        "We send:\r\n1B 40 54 65 61 20 31 32\r\n0A 1D 56 01\r\nWhat is wrong?",
        "1b 40 54 65 61 20 31 32 0a 1d 56 01\n\nSent from my phone",
        "On 14 March you wrote:\n> It fails:\n>\n> > 1b 40 54 65 61 20 31 32\n> > 0a 1d 56 01\n\nI will look.",
        "> 1b 40 54 65 61 20 31 32\n> 0a 1d 56 01\n",
        "The dump:\n\n    00000000: 1b40 5465 6120 3132 0a1d 5601            .@Tea 12..V.\n\nVersion 1.2.3",
        "See:\n\n1b 40 54 65 61 20 31 32  .@Tea 12\n0a 1d 56 01              ..V.\n\nBye",
        "Code:\n```js\nprinter.cut();\n```\nBytes:\n```\n1b405465612031320a1d5601\n```\n",
        "Bytes:\n~~~\n[\n  0x1b, 0x40, 0x54, 0x65, 0x61, 0x20,\n  0x31, 0x32, 0x0a, 0x1d, 0x56, 0x01\n]\n~~~\nWhy?",
        "It sends `1b 40 54 65 61 20 31 32 0a 1d 56 01` and nothing is cut.",
        "Hello\n\n1b 40 54 65 61 20 31 32 0a 1d 56 01\n\n555 0100 123\nSupport",
    ];
    reads_as(Form::Hex, JOB, &texts);
    let note = detect(texts[0]).unwrap().skipped.unwrap().to_string();
    assert_eq!(note, "took the job from lines 3 to 4, and skipped 3 lines around it");
}

#[test]
fn the_job_may_be_in_any_form() {
    let message = |job: &str| format!("Hello,\n\nthis is what we get.\n\n{job}\n\nRegards\n");
    reads_as(Form::Base64, JOB, &[&message("G0BUZWEgMTIKHVYB")]);
    reads_as(Form::Decimal, JOB, &[&message("[27, 64, 84, 101, 97, 32, 49, 50, 10, 29, 86, 1]")]);
    reads_as(Form::Escaped, JOB, &[&message(r"b'\x1b@Tea 12\n\x1dV\x01'")]);
    reads_as(Form::Notation, JOB, &[&message("ESC \"@\"\n\"Tea 12\" LF\nGS \"V\" 1")]);
}

#[test]
fn no_part_of_a_job_is_dropped_in_silence() {
    refuses(&[
        ("Hello\n\n1b 40 41 42 43\n44 4g 0a\n\nBye", "line 4, column 4"),
        ("Hello\n\n1b 40 41 42 43\n...\n\nBye", "cut short"),
        ("Good:\n\n1b 40 41 0a\n\nand bad:\n\n1b 40 42 0a\n", "at line 3 and again at line 7"),
        ("Start:\n\n1b 40 41 0a\nand the rest is\n41 42 43 44 45 46 47 48 49 4a 4b 0a\n", "again at line 5"),
    ]);
}

#[test]
fn gzip_may_be_padded_with_zeros() {
    let padded = [gzip(&JOB[..4]), vec![0; 3], gzip(&JOB[4..]), vec![0; 512]].concat();
    assert_eq!(detect(padded).unwrap().bytes, JOB);
    refuses(&[([gzip(JOB), b"\0\0and some more text".to_vec()].concat(), "damaged")]);
}
