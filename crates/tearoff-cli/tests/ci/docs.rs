//! What the docs show and what earlier releases stored must work as written.

use tearoff::{Rule, Severity};

use crate::{Repo, project_file};

/// Each rule has an example that fails, and one that does what the finding's help says and is clean.
#[test]
fn following_the_help_of_each_rule_gives_a_clean_check() {
    let page = std::fs::read_to_string(project_file("docs/rules.md")).unwrap();
    for &rule in Rule::ALL {
        let (before, after) =
            page.split_once(&format!("\n### {rule}\n")).unwrap_or_else(|| panic!("{rule} is missing"));
        let heading = before.rsplit("\n## ").next().unwrap().to_lowercase();
        assert!(heading.starts_with(&rule.severity().to_string()), "{rule} is under the wrong heading");

        let section = after.split("\n##").next().unwrap();
        let blocks = section.split("```escpos\n").skip(1);
        let examples: Vec<&str> = blocks.map(|block| block.split("```").next().unwrap()).collect();
        assert!(!examples.is_empty() && examples.len().is_multiple_of(2), "{rule} needs a failing and a fixed example");
        for pair in examples.chunks(2) {
            assert_help_fixes(rule, pair[0], pair[1]);
        }
    }
}

fn assert_help_fixes(rule: Rule, failing: &str, fixed: &str) {
    let repo = Repo::new();
    let cuts = if rule == Rule::Expectation { "cuts = 1" } else { "" };
    repo.put("tearoff.toml", format!("[[receipt]]\ninput = 'a.escpos'\n{cuts}"));
    let options = failing.lines().next().unwrap().split_once(" with ").map_or("", |(_, options)| options);

    let status = i32::from(rule.severity() == Severity::Error);
    let report = repo.put("a.escpos", failing).json(&format!("check --format json {options}"), status);
    let findings = report["results"][0]["diagnostics"].as_array().unwrap();
    let finding = findings.iter().find(|finding| finding["rule"] == rule.name());
    let help = finding.unwrap_or_else(|| panic!("{rule} is not among {findings:?}"))["help"].as_str().unwrap();

    let comment = fixed.lines().next().unwrap();
    let remedy = comment.strip_prefix("' Fixed: ").unwrap_or_else(|| panic!("{rule}: {comment} quotes no help"));
    assert!(help.contains(remedy), "{rule}: {remedy:?} is not in the help {help:?}");
    repo.put("a.escpos", fixed).expect(&format!("check {options}"), 0, &["nothing found"]);

    if let Some(advised) = bytes_in_brackets(remedy) {
        let sent = repo.tearoff_in("").args(["bytes", "a.escpos", "-o", "-"]).output().unwrap().stdout;
        assert!(sent.windows(advised.len()).any(|bytes| bytes == advised), "{rule}: the example lacks {remedy:?}");
    }
}

/// The bytes of a remedy such as "begin with ESC @ (1B 40)".
fn bytes_in_brackets(remedy: &str) -> Option<Vec<u8>> {
    let (_, after_bracket) = remedy.rsplit_once('(')?;
    let (hex, _) = after_bracket.split_once(')')?;
    hex.split(' ').map(|byte| u8::from_str_radix(byte, 16).ok()).collect()
}

#[test]
fn denying_warnings_reaches_a_warning_whose_rule_is_a_note() {
    let repo = Repo::new();
    repo.put("order.bin", "\x1b@2 Soup\r1 Tea\n");
    repo.expect("check order.bin -p TM-U220", 0, &["warning[overprint]"]);
    repo.expect("check order.bin -p TM-U220 --deny warnings", 1, &["error[overprint]", "LF (0A)"]);
    repo.expect("check order.bin -p TM-U220 --deny warnings --allow overprint", 0, &["nothing found"]);
}

#[test]
fn the_guide_shows_a_real_finding() {
    let repo = Repo::new();
    let found =
        repo.put("sale.bin", "\x1b@\x1bt\0Total £5\n").expect("check sale.bin -p generic-80,generic-58", 1, &[]);
    let guide = std::fs::read_to_string(project_file("docs/ci.md")).unwrap();
    assert!(guide.contains(found.split("\n\n").next().unwrap()), "{found}");
}

#[test]
fn version_1_of_the_config_and_the_snapshots_is_read() {
    let repo = Repo::copy_of("fixtures/formats/project-1");
    repo.expect("check", 0, &["nothing found"]);
    // It has a reply with the drawer's level, which has been corrected since. docs/upgrading.md gives this setting.
    repo.expect("test --update --set quirks.open-drawer-reads-high=true", 0, &["on 1 printer: 1 same\n"]);
    repo.expect("test", 1, &["the dots are the same", "- event reply 12", "corrected", "docs/upgrading.md"]);
}

#[test]
fn version_2_of_the_snapshots_is_read() {
    let repo = Repo::copy_of("fixtures/formats/project-2");
    repo.expect("test --update", 0, &["on 1 printer: 1 same\n"]);
    let said = repo.expect("test --set quirks.open-drawer-reads-high=true", 1, &["- event reply 16"]);
    assert!(!said.contains("upgrading"), "{said}");
}

#[test]
#[cfg_attr(not(unix), ignore = "the example's template is a shell script")]
fn the_example_passes_and_explains_each_way_of_breaking_it() {
    let repo = Repo::copy_of("docs/example");
    repo.expect("check", 0, &["nothing found"]);
    repo.expect("test", 0, &["on 2 printers: 4 same\n"]);
    let template = repo.text("receipt.sh");
    for (sound, broken, command, status, says) in [
        (r"\234", "£", "check", 1, "£ is the byte 9C"),
        ("%-24s", "%-30s", "check", 1, "32 columns"),
        (r"\035VB\000", r"\035V\000", "check", 1, "cut with GS V 66 0"),
        ("link} + 3", "link}", "check", 1, "count is probably 3 too small"),
        ("$name", "$nmae", "check", 2, "nmae"),
        (r"\033p\000\031\372", "", "test", 1, "- event pulse on pin 2"),
    ] {
        assert!(template.contains(sound), "{sound}");
        repo.put("receipt.sh", template.replace(sound, broken));
        repo.expect(&format!("{command} --receipt sale"), status, &[says]);
    }
}
