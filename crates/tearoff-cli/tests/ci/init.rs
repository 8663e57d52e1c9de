//! `tearoff init` writes a project that works at once.

use crate::{Repo, receipt};

#[test]
fn it_finds_the_captures_and_leaves_other_files_out() {
    let repo = Repo::new();
    for name in ["a.bin", "shop/a.bin", "shop/b.prn", "bar [2]/a.bin", "fw/a.bin", "node_modules/x/a.bin", ".x/a.bin"] {
        repo.put(name, receipt("Tea"));
    }
    repo.put("fw/boot.bin", b"\x7fELF\x02\x01\x01\0\n").put(".gitignore", "*.diff.png\r\n/out");
    repo.expect("init -p generic-58,TM-T88V", 0, &["for 5 captures", "fw/boot.bin: left out"]);
    let ignored = "*.diff.png\r\n/out\r\n\r\n# The pictures that a failed `tearoff test` leaves.\r\n*.new.png\r\n";
    assert_eq!(repo.text(".gitignore"), ignored);
    repo.put("shop/later.bin", receipt("Gin")).expect("test --update", 0, &["6 receipts on 2 printers: 12 written\n"]);
    assert!(repo.has("snapshots/shop/a.generic-58.png") && repo.has("snapshots/fw/a.generic-58.png"));

    let config = repo.text("tearoff.toml");
    repo.expect("init", 2, &["already"]);
    assert_eq!(repo.text("tearoff.toml"), config);
}

#[test]
fn it_keeps_the_snapshots_that_are_there() {
    let repo = Repo::new();
    repo.put("r/a.bin", receipt("Tea")).expect("test r --update", 0, &[]);
    repo.expect("init", 0, &["for 1 capture\n", "*.new.png and *.diff.png"]);
    repo.expect("test", 0, &["1 same\n"]);
}

#[test]
fn every_commented_key_works() {
    let repo = Repo::new();
    repo.expect("init -p TM-T88X", 2, &["TM-T88X"]);
    repo.expect("init", 0, &["found no capture"]);
    let mut config = String::new();
    for line in repo.text("tearoff.toml").lines() {
        let is_setting = line.contains(" = ") || line.starts_with("# [[");
        config += if is_setting { line.trim_start_matches("# ") } else { line };
        config += "\n";
    }
    repo.put("tearoff.toml", config).put("receipts/a.bin", receipt("TOTAL"));
    repo.expect("check --receipt a", 0, &["nothing found"]);
}
