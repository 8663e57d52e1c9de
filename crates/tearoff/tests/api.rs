//! The small promises of the public API.

use tearoff::{Condition, Limit, Limits, Printer, Profile, Rule};

#[test]
fn rules_and_conditions_parse_from_their_names() {
    for &rule in Rule::ALL {
        assert_eq!(rule.to_string().parse(), Ok(rule));
    }
    for &condition in Condition::ALL {
        assert_eq!(condition.to_string().parse(), Ok(condition));
    }
    let message = "line_wrap".parse::<Rule>().unwrap_err().to_string();
    assert!(message.starts_with("there is no rule \"line_wrap\"; use one of "), "{message}");
    assert!(message.contains("line-wrap"), "{message}");
}

#[test]
fn a_limit_error_gives_the_offset_of_the_command_that_passed_it() {
    let mut limits = Limits::default();
    limits.paper_metres = 1;
    let mut printer = Printer::new(Profile::default()).with_limits(limits);
    // A metre is about 8,000 rows, and each ESC d 200 feeds 6,000.
    let error = printer.feed(b"\x1b@\x1bd\xc8\x1bd\xc8\x1bd\xc8").unwrap_err();
    assert_eq!(error.limit(), Limit::Paper);
    assert_eq!(error.offset(), 5);
}

#[test]
fn the_stride_rounds_the_width_up_to_whole_bytes() {
    let profile = Profile::default().with("width", "420").unwrap();
    let mut printer = Printer::new(profile);
    printer.feed(b"A\n").unwrap();
    let job = printer.finish();
    assert_eq!(job.stride(), 53);
    assert_eq!(job.dots().len(), 53 * 30);
}

#[test]
fn new_limits_keep_the_report_in_progress_and_the_replies() {
    let mut printer = Printer::new(Profile::default());
    printer.feed(b"\x1b@First\n\x10\x04\x04").unwrap();
    let mut printer = printer.with_limits(Limits::default());
    printer.feed(b"Second\n").unwrap();
    assert_eq!(printer.take_replies(), [0x12]);
    let report = printer.finish().into_report();
    assert_eq!(report.text(), "First\nSecond\n");
    assert_eq!(report.events().len(), 1);
}
