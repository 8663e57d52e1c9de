//! Logs with a prefix on each line, and hex with a column of text.

use super::*;

const JOB: &[u8] = b"\x1B@Tea 12\n\x1DV\x01";

fn note(text: &str) -> String {
    detect(text).unwrap().skipped.unwrap().to_string()
}

#[test]
fn a_text_column_is_told_from_the_hex_by_what_it_says() {
    let texts = [
        "1b 40 54 65 61 20 31 32  .@Tea 12\n0a 1d 56 01              ..V.\n",
        "1B 40 54 65 61 20 |.@Tea |\r\n31 32             |12|\r\n0A 1D 56 01       |..V.|\r\n",
        "1b40 5465 6120  .@Tea\n3132            12\n0a1d 5601       ..V.",
        "1B 40 54 65-61 20 31 32\t←@Tea 12\n0A 1D 56 01\t◙↔V☺",
        "1b 40 54 65 61 20 31 32 0a 1d 56 01 .@Tea 12..V.",
    ];
    reads_as(Form::Hex, JOB, &texts);
    assert_eq!(note(texts[0]), "skipped the column of text beside the hex");
    reads_as(Form::Hex, b"\x1B@CAFE", &["1b 40        .@\n43 41 46 45  CAFE\n"]);
    refuses(&[("1b 40 54 65  .@Te\n61 20 31     a 12\n", "line 2")]);
}

#[test]
fn only_what_was_sent_is_taken_from_a_log() {
    let texts = [
        "12:04:01.250 TX: 1B 40 54 65 61 20 31 32\n12:04:01.300 RX: 12\n12:04:02.001 TX: 0A\n12:04:02.002 TX: 1D 56 01",
        "12:04:01 1B 40 54 65 61 20\n12:04:02 31 32\n12:04:03 0A 1D 56 01\n",
        "12:04:01.250 -> 1B 40 54 65 61 20 31 32\n12:04:01.283 -> 0A 1D 56 01\n",
        "[TX] - 1B 40 54 65 61 20 31 32 0A\n[RX] - 14 00 00 0F\n[TX] - 1D 56 01",
        "> 1B 40 54 65 61 20 31 32\n< 16\n> 0A 1D 56 01",
        "<< 1B 40 54 65 61 20 31 32\n>> 14 00 00 0F\n<< 0A 1D 56 01",
        "TX:1B40546561203132\nRX:12\nTX:0A1D5601",
        "03-14 10:22:01.120  4312  4377 D Printer : connected to 00:11:22:AA:BB:CC\n\
         03-14 10:22:01.123  4312  4377 D Printer : 1b 40 54 65 61 20\n\
         03-14 10:22:01.124  4312  4377 W Printer : retry 10\n\
         03-14 10:22:01.125  4312  4377 D Printer : 31 32\n\
         03-14 10:22:01.126  4312  4377 D Printer : 0a 1d 56 01\n",
        "D/Usb( 431): init: 1B 40\nD/Usb( 431): text: 54 65 61 20 31 32\nD/Usb( 431): feed: 0A\nD/Usb( 431): cut: 1D 56 01",
        "Mar 14 10:22:01 till pos[812]: sent 9 bytes: 1b 40 54 65 61 20 31 32 0a\n\
         Mar 14 10:22:01 till pos[812]: received 1 byte: 12\n\
         Mar 14 10:22:02 till pos[812]: sent 3 bytes: 1d 56 01\n",
        "[14/03/2025 10:22:01] Written data (COM3)\n    1b 40 54 65 61 20 31 32   .@Tea 12\n    0a 1d 56 01               ..V.\n\
         [14/03/2025 10:22:02] Read data (COM3)\n    12                        .\n",
        "> 2025/03/14 10:22:01.000123  length=12 from=0 to=11\n 1b 40 54 65 61 20 31 32 0a 1d 56 01\n\
         < 2025/03/14 10:22:01.000456  length=1 from=0 to=0\n 12\n",
        "000000.001 TX   0000  1B 40 54 65 61 20 31 32  .@Tea 12\n000000.001 TX   0008  0A 1D 56 01              ..V.\n",
        "7  0.00002 pos.exe IRP_MJ_WRITE Serial0 SUCCESS Length 12: 1B 40 54 65 61 20 31 32 0A 1D 56 01",
        "10:22:01 write <Buffer 1b 40 54 65 61 20 31 32>\n10:22:01 write <Buffer 0a 1d 56 01>",
    ];
    reads_as(Form::Hex, JOB, &texts);
    assert_eq!(
        note(texts[0]),
        "took the bytes from 3 lines of a log, and skipped their prefixes; skipped 1 line of received bytes"
    );
}

#[test]
fn a_log_may_spell_its_bytes_in_any_form() {
    let decimal =
        "I/flutter ( 77): [27, 64, 84, 101, 97, 32, 49, 50]\nI/flutter ( 77): [10]\nI/flutter ( 77): [29, 86, 1]";
    reads_as(Form::Decimal, JOB, &[decimal]);
    let python = "2025-03-14 10:22:01,120 DEBUG send b'\\x1b@'\n2025-03-14 10:22:01,121 DEBUG send b'Tea 12\\n'\n\
                  2025-03-14 10:22:01,122 DEBUG recv b'\\x12'\n2025-03-14 10:22:01,123 DEBUG send b'\\x1dV\\x01'";
    reads_as(Form::Escaped, JOB, &[python]);
    reads_as(Form::Base64, JOB, &["10:22:01 sending G0BUZWEgMTIKHVYB\n10:22:02 sending done"]);
}

#[test]
fn a_trace_gives_what_was_written_to_the_printer() {
    let trace = r#"write(3, "starting\n", 9) = 9
close(3) = 0
openat(AT_FDCWD, "/dev/usb/lp0", O_RDWR) = 3
[pid 812] write(3, "\33@Tea 12", 8) = 4
write(1, "\33[1mprinting\33[0m\n", 17) = 17
write(3, "a 12", 4) = -1 EAGAIN (Resource temporarily unavailable)
10:22:01 writev(3</dev/usb/lp0>, [{iov_base="a 12", iov_len=4}, {iov_base="\n", iov_len=1}], 2) = 5
read(3, "\22", 1) = 1
sendto(3, "\x1d\x56\x01", 3, 0, NULL, 0) = 3
+++ exited with 0 +++"#;
    reads_as(Form::Escaped, JOB, &[trace]);
    refuses(&[(r#"write(3, "\33@Tea"..., 900) = 900"#, "strace -s")]);
}

#[test]
fn a_damaged_line_of_a_log_is_refused() {
    refuses(&[
        ("10:00:01 TX: 1B 40 41 0A\n10:00:02 TX: 41 4G 42 43 0A\n", "line 2, column 14"),
        ("10:00:01 TX: 1B 40 41 0A\n10:00:02 TX: 41 42 43 4\n", "line 2"),
        ("10:00:01 TX: 1B 40 41 0A\n10:00:02 TX: 41 42 43 44 ...\n", "line 2"),
        ("10:00:01 TX: [27, 64, 65, 10]\n10:00:02 TX: [65, 66, 67, 68, ...]\n", "line 2"),
    ]);
}

#[test]
fn a_receipt_with_times_and_numbers_still_prints() {
    let texts = [
        "12:04:01 Table 27\n12:04:09 Table 29\n",
        "Lotto A: 27 33 48\nLotto B: 10 12 29\n",
        "Lucky numbers\n27 33 48\nGood luck!\n",
        "10:15:00 Sent to kitchen: 27 29 31\n10:20:00 Received: 27\n",
        "Lucky numbers\n27 64 10\nGood luck!\n",
        "Seat: 1B\nGate: 40\n",
    ];
    for text in texts {
        reads_as(Form::PlainText, text.as_bytes(), &[text]);
    }
}
