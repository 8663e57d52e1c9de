//! What the docs show and what earlier releases stored must work as written.

use tearoff::{Rule, Severity};

use crate::{Repo, project_file};

#[test]
fn each_rule_has_a_failing_and_a_fixed_example() {
    let page = std::fs::read_to_string(project_file("docs/rules.md")).unwrap();
    let repo = Repo::new();
    for &rule in Rule::ALL {
        let (before, section) =
            page.split_once(&format!("\n### {rule}\n")).unwrap_or_else(|| panic!("{rule} is missing"));
        let heading = before.rsplit("\n## ").next().unwrap().to_lowercase();
        assert!(heading.starts_with(&rule.severity().to_string()), "{rule} is under the wrong heading");
        let mut examples = section.split("```escpos\n").skip(1).map(|block| block.split("```").next().unwrap());
        let failing = examples.next().unwrap();
        let fixed = examples.next().unwrap();
        let options = failing.lines().next().unwrap().split_once(" with ").map_or("", |(_, options)| options);
        let cuts = if rule == Rule::Expectation { "cuts = 1" } else { "" };
        repo.put("tearoff.toml", format!("[[receipt]]\ninput = 'a.escpos'\n{cuts}"));
        let status = i32::from(rule.severity() == Severity::Error);
        repo.put("a.escpos", failing).expect(&format!("check {options}"), status, &[&format!("[{rule}]")]);
        repo.put("a.escpos", fixed).expect(&format!("check {options}"), 0, &["nothing found"]);
    }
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
    repo.expect("test", 0, &["on 1 printer: 1 same\n"]);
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
