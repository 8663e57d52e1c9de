//! `tearoff render`: its pictures, reports, messages and limits.

use serde_json::{Value, json};

use crate::{Folder, RECEIPT};

#[test]
fn the_picture_goes_beside_the_capture_in_each_style() {
    let folder = Folder::with(&[("a.bin", RECEIPT)]);
    assert_eq!(folder.run("render a.bin").stderr, "");
    // 80 mm of paper, from 96 rows above the head down to the cut under the one line.
    assert_eq!((folder.dots("a.png").width(), folder.dots("a.png").height()), (640, 96 + 30));
    folder.run("render a.bin --style dots -p TM-T88V");
    assert_eq!((folder.dots("a.png").width(), folder.dots("a.png").height()), (512, 30 + 106));
    folder.run("render a.bin --style paper");
    assert!(folder.dots("a.png").width() > 640);
    assert_eq!(folder.names(""), ["a.bin", "a.png"]);
}

#[test]
fn the_report_has_the_documented_fields() {
    let capture = b"\x1b@Hello\n\x10\x04\x01\x1bp\x00\x19\xfa\x1dVB\x00";
    let output = Folder::with(&[]).pipe("render - -o a.png --report -", capture);
    let expected = json!({"version": 1, "printer": "generic-80", "width": 576, "height": 126, "text": "Hello\n",
        "items": [{"kind": "text", "x": 0, "y": 0, "width": 60, "height": 24, "offset": 2, "length": 5, "text": "Hello"}],
        "events": [{"kind": "reply", "offset": 8, "hex": "16", "meaning": "printer status: online, drawer shut (pin 3 high)"},
                   {"kind": "pulse", "offset": 11, "pin": 2, "on_ms": 50, "off_ms": 500},
                   {"kind": "cut", "offset": 16, "mode": "partial", "y": 30}],
        "diagnostics": []});
    assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap(), expected);
}

#[test]
fn split_numbers_the_pieces_and_reports_as_one() {
    let folder = Folder::with(&[("day.bin", &[RECEIPT, RECEIPT, b"rest\n"].concat()), ("blank.bin", b"\x1b@")]);
    let split = folder.run("render day.bin --split --style dots -o out/r.png --report -");
    assert_eq!(folder.names("out"), ["r-1.png", "r-2.png", "r-3.png"]);
    assert_eq!([1, 2, 3].map(|n| folder.dots(&format!("out/r-{n}.png")).height()), [30, 126, 126]);
    assert_eq!(split.text(), folder.run("render day.bin --report -").text());
    folder.run("render blank.bin --split");
    assert_eq!(folder.dots("blank-1.png").ink_box(folder.dots("blank-1.png").bounds()), None);
}

#[test]
fn a_folder_keeps_its_shape_and_no_two_captures_share_a_picture() {
    let hex = b"1B 40 41 0A";
    let folder =
        Folder::with(&[("in/a.BIN", RECEIPT), ("in/a.hex", hex), ("in/sub/b.prn", RECEIPT), ("in/notes.txt", b"")]);
    let output = folder.run("render in -o out/ --report -");
    assert_eq!(
        (folder.names("out"), folder.names("out/sub")),
        (vec!["a.BIN.png".into(), "a.hex.png".into(), "sub".into()], vec!["b.png".into()])
    );
    let inputs: Vec<_> =
        output.text().lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["input"].take()).collect();
    assert_eq!(inputs.len(), 3);
    assert!(inputs[2].as_str().unwrap().ends_with("b.prn"));
    assert!(output.stderr.contains("read as hex"), "{}", output.stderr);
}

#[test]
fn one_bad_input_does_not_stop_the_others() {
    let folder = Folder::with(&[("a.bin", b"%PDF-1.7\n"), ("b.bin", RECEIPT)]);
    folder.refuse("render a.bin b.bin", &["a.bin", "PDF"]);
    assert_eq!(folder.names(""), ["a.bin", "b.bin", "b.png"]);
}

#[test]
fn faults_are_shown_with_offset_bytes_and_help_and_repeats_are_folded() {
    let folder = Folder::with(&[("a.bin", &[RECEIPT, &b"\x1dV\x09".repeat(500)].concat())]);
    let messages = folder.run("render a.bin").stderr;
    let expected =
        "error[bad-parameter]: GS V (cut) ends there, because m is 9\n  --> a.bin, byte 15: 1D 56 09 (500 times)\n";
    assert!(messages.starts_with(expected) && messages.lines().count() == 3, "{messages}");
}

#[test]
fn state_changes_happen_just_before_their_byte() {
    let folder = Folder::with(&[("a.bin", b"\x1b@A\nB\nC")]);
    assert_eq!(folder.run("text a.bin --state cover-open@4").text(), "A\n");
    assert_eq!(folder.run("text a.bin --state no-cover-open@99 --state cover-open@3 --flush").text(), "A\nB\nC\n");
}

#[test]
fn a_profile_may_be_saved_as_windows_tools_save_it() {
    let utf16: Vec<u8> =
        "\u{FEFF}extends = \"PP6800\"\r\nwidth = 448\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = Folder::with(&[("a.bin", RECEIPT), ("till.toml", &utf16)]);
    let report: Value = serde_json::from_slice(&folder.run("render a.bin -p till.toml --report -").stdout).unwrap();
    assert_eq!((&report["printer"], &report["width"]), (&json!("till"), &json!(448)));
}

#[test]
fn mistakes_in_the_call_name_the_cause_and_the_next_step() {
    let folder = Folder::with(&[("a.bin", RECEIPT), ("b.bin", RECEIPT), ("odd.png", RECEIPT), ("empty/x.toml", b"")]);
    folder.refuse("render absent.bin", &["absent.bin"]);
    folder.refuse("render empty", &["empty", ".bin"]);
    folder.refuse("render a.bin -p TM-T88X", &["TM-T88X", "did you mean"]);
    folder.refuse("render a.bin --set widht=3", &["widht", "`width`"]);
    folder.refuse("render a.bin --set width=wide", &["width", "wide"]);
    folder.refuse("render a.bin -p empty/x.toml", &["x.toml", "is empty"]);
    folder.refuse("render a.bin --state jam", &["cutter-error"]);
    folder.refuse("render a.bin b.bin -o one.png", &["folder"]);
    folder.refuse("render a.bin --split -o -", &["--split"]);
    folder.refuse("render a.bin -o - --report -", &["--report"]);
    folder.refuse("render odd.png", &["odd.png", "-o"]);
    folder.refuse("render a.bin --report a.bin", &["a.bin", "input"]);
    assert_eq!((folder.read("odd.png"), folder.read("a.bin")), (RECEIPT.to_vec(), RECEIPT.to_vec()));
}

#[test]
fn each_limit_names_the_flag_that_raises_it() {
    let feeds = b"\x1bd\xff".repeat(3);
    let replays = b"\x1d:A\n\x1d:\x1d^\x02\x00\x00";
    let folder = Folder::with(&[("feeds.bin", &feeds), ("macro.bin", replays), ("faults.bin", b"\x1b\x7f\x1b\x7f")]);
    folder.refuse("render feeds.bin --max-paper 2", &["limit of 2 m", "--max-paper", "--split"]);
    folder.refuse("render feeds.bin --max-paper 10 --style paper", &["limit of 1 m", "--max-paper"]);
    folder.refuse("diff feeds.bin macro.bin --max-paper 5", &["limit of 2 m", "--max-paper"]);
    folder.refuse("render feeds.bin --max-work 1", &["limit", "--max-work"]);
    folder.refuse("render feeds.bin --max-input 0", &["limit", "--max-input"]);
    folder.refuse("render macro.bin --max-macro 0", &["limit", "--max-macro"]);
    assert!(folder.run("render faults.bin --max-diagnostics 1").stderr.contains("--max-diagnostics"));
    folder.run("render feeds.bin --max-paper 3");
    folder.refuse("diff feeds.png feeds.png --max-paper 2", &["feeds.png", "limit", "--max-paper"]);
}

#[test]
fn bytes_unpacked_from_a_small_file_earn_less_work() {
    // A NUL costs a fifth of what a byte earns, but here only 3 MiB of the 20 million earn.
    let folder = Folder::with(&[("packed.escpos", b"ESC \"@\" 0*20000000")]);
    folder.refuse("text packed.escpos --max-work 1", &["--max-work"]);
}
