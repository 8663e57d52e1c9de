//! `text`, `dump`, `bytes`, `completions` and `man`.

use crate::{Folder, RECEIPT};

#[test]
fn text_keeps_columns_and_says_when_there_are_only_pictures() {
    let folder = Folder::with(&[("a.bin", RECEIPT), ("logo.bin", b"\x1b@\x1dv0\x00\x01\x00\x01\x00\xff")]);
    assert_eq!(folder.run("text a.bin").text(), "Tea     2.50\n");
    let logo = folder.run("text logo.bin");
    assert!(logo.stdout.is_empty() && logo.stderr.contains("only pictures"), "{}", logo.stderr);
}

#[test]
fn dump_gives_one_command_a_line_with_offset_meaning_and_faults() {
    let listing = Folder::with(&[]).pipe("dump -", b"\x1b@Hi\x1ba\x01\n");
    let lines: Vec<_> =
        listing.text().lines().skip(1).map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let expected = [
        "ESC \"@\" # 0: initialize",
        "\"Hi\" # 2: text",
        "ESC \"a\" 1 # 4: justify centre [mid-line-command]",
        "LF # 7: print and feed a line",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn dump_then_bytes_is_the_identity() {
    let folder = Folder::with(&[]);
    let mut captures = vec![
        vec![],
        b"plain # 'text\"\\\n".to_vec(),
        b"A\x1dv0\x00\x09\x10\x14\x08\x01\x03\x14\x01\x06\x02\x08B".to_vec(),
    ];
    for seed in 0..30 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut byte = || [0x1B, 0x1D, 0x10, rng.u8(..8), rng.u8(..), rng.u8(0x20..0x7F)][rng.usize(..6)];
        captures.push((0..600).map(|_| byte()).collect());
    }
    for (n, capture) in captures.iter().enumerate() {
        let options = ["-p generic-80", "-p PP6800", "--state paper-out@9"][n % 3];
        let listing = folder.pipe(&format!("dump - --from bin {options}"), capture);
        assert_eq!(&folder.pipe("bytes -", &listing.stdout).stdout, capture, "capture {n}");
    }
}

#[test]
fn the_command_line_describes_itself() {
    let folder = Folder::with(&[]);
    assert!(folder.run("completions bash").text().contains("--printer"));
    assert!(folder.run("man").text().contains(".TH tearoff 1"));
    folder.run("man -o man");
    for page in folder.names("man").iter().filter_map(|page| page.strip_prefix("tearoff-")?.strip_suffix(".1")) {
        assert!(folder.run(&format!("{page} --help")).text().contains("Example"), "{page} shows no example");
    }
}
