//! No capture is passed over, and no file loses what it held.

use crate::{Repo, receipt};

#[test]
fn a_wildcard_that_no_shell_expanded_is_read() {
    let repo = Repo::new();
    repo.put("r [1]/a.bin", receipt("Tea")).put("r [1]/b.bin", receipt("Gin")).put("c[1].bin", receipt("Rum"));
    repo.expect("check */*.bin", 0, &["checked 2 receipts"]);
    assert!(repo.tearoff_in("").args(["test", "r [1]/?.bin", "--update"]).output().unwrap().status.success());
    assert!(repo.has("r [1]/snapshots/b.generic-80.png"));
    repo.expect("check c[1].bin", 0, &["checked 1 receipt"]);
    repo.expect("render */*.bin -o out/", 0, &[]);
    assert!(repo.has("out/a.png") && repo.has("out/b.png"));
    repo.expect("text c*", 0, &["Rum"]);
    repo.expect("diff */a.bin */b.bin", 1, &["+ | Gin"]);
    repo.expect("check *.prn", 2, &["*.prn matches no file"]);
}

#[test]
fn a_name_that_windows_keeps_for_a_device_gets_an_underscore() {
    let repo = Repo::new();
    let table = |name| format!("[[receipt]]\nname = '{name}'\ninput = 'a.bin'\n");
    let names = ["prn", "AUX/com1.x", "console"];
    repo.put("a.bin", receipt("Tea")).put("tearoff.toml", names.map(table).concat());
    repo.expect("test --update", 0, &["3 written\n"]);
    for stem in ["prn_", "AUX_/com1_.x", "console"] {
        assert!(repo.has(&format!("snapshots/{stem}.generic-80.png")), "{stem}");
    }
    repo.expect("test --receipt console --update", 0, &["1 same\n"]);
    if cfg!(unix) {
        for ending in ["png", "txt"] {
            let file = |stem| repo.at(&format!("snapshots/{stem}.generic-80.{ending}"));
            std::fs::rename(file("prn_"), file("prn")).unwrap();
        }
    }
    repo.expect("test --update", 0, &["3 same\n"]);
}

#[test]
fn a_failure_is_shown_when_its_pictures_cannot_be_written() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea")).expect("test a.bin --update", 0, &[]);
    // Permissions do not stop every user, but a folder in the place of the file does.
    repo.put("snapshots/a.generic-80.new.png/in-the-way", "").expect("test a.bin", 0, &["1 same"]);
    repo.put("a.bin", receipt("Gin")).expect("test a.bin", 1, &["+ | Gin", "note: cannot write", "--html"]);
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, File, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use crate::{Repo, receipt};

    #[test]
    fn linked_folders_are_followed_once() {
        let repo = Repo::new();
        repo.put("r/v2/good.bin", receipt("Tea")).put("elsewhere/bad.bin", "\x1b@No LF");
        for (target, link) in [("../elsewhere", "r/linked"), ("v2", "r/latest"), ("..", "r/up"), ("gone", "r/broken")] {
            symlink(target, repo.at(link)).unwrap();
        }
        symlink("../r", repo.at("elsewhere/back")).unwrap();
        repo.expect("check r", 1, &["r/linked/bad.bin", "checked 2 receipts"]);
        symlink("gone", repo.at("r/broken.bin")).unwrap();
        repo.expect("check r", 2, &["cannot read r/broken.bin", "checked 3 receipts"]);
    }

    #[test]
    fn a_pipe_in_a_folder_is_named_and_not_waited_for() {
        let repo = Repo::new();
        repo.put("r/a.bin", receipt("Tea"));
        assert!(Command::new("mkfifo").arg(repo.at("r/pipe.bin")).status().unwrap().success());
        for command in ["check r", "test r --update", "render r"] {
            repo.expect(command, 2, &["r/pipe.bin is a pipe"]);
        }
        assert!(repo.has("r/a.png") && repo.has("r/snapshots/a.generic-80.png"));
    }

    #[test]
    fn an_open_stream_is_added_to_and_not_replaced() {
        let repo = Repo::new();
        repo.put("a.bin", receipt("Tea"));
        symlink("/dev/stdout", repo.at("link")).unwrap();
        for stream in ["/dev/stdout", "/dev/stderr", "/dev/fd/0", "link"] {
            repo.put("log", "earlier\n");
            let log = || File::options().append(true).open(repo.at("log")).unwrap();
            let mut render = repo.tearoff_in("");
            render.args(["render", "a.bin", "--report", stream]).stdin(log()).stdout(log()).stderr(log());
            assert!(render.status().unwrap().success());
            assert!(repo.text("log").starts_with("earlier\n{"), "{stream}");
        }
    }

    #[test]
    fn a_replaced_file_keeps_its_permissions() {
        let repo = Repo::new();
        repo.put("a.bin", receipt("Tea")).put("a.png", "old");
        for mode in [0o600, 0o664] {
            fs::set_permissions(repo.at("a.png"), Permissions::from_mode(mode)).unwrap();
            repo.expect("render a.bin", 0, &[]);
            assert_eq!(fs::metadata(repo.at("a.png")).unwrap().permissions().mode() & 0o777, mode);
        }
    }
}
