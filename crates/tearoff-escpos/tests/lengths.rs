//! The largest lengths that a stream can declare. The results are the same where `usize` has 32 bits.

use tearoff_escpos::command::Fault;
use tearoff_escpos::text_input::parse_digits;
use tearoff_escpos::{Command, Context, Dialect, Habits, notation, parse};

fn knows_everything() -> Dialect {
    let mut dialect = Dialect::new(Habits { skips_unknown_blocks: true, nv_capacity: usize::MAX, ..Habits::default() });
    dialect.set_known("all", true).unwrap();
    dialect
}

/// How many more bytes the command asks for, which must fit in 32 bits.
fn needed_after(start: &str) -> u32 {
    let bytes = notation::read(start).unwrap();
    let incomplete = parse(&bytes, &Context::at_power_on(&knows_everything())).expect_err(start);
    u32::try_from(incomplete.needed).expect(start)
}

fn fault_of(command: &str) -> Fault {
    let bytes = notation::read(command).unwrap();
    match parse(&bytes, &Context::at_power_on(&knows_everything())).expect(command).command {
        Command::Fault(fault) => fault,
        other => panic!("{command} gave {other:?}"),
    }
}

#[test]
fn the_largest_counts_are_waited_for_in_full() {
    assert_eq!(needed_after(r#"GS "8L" 255*4"#), u32::MAX);
    assert_eq!(needed_after(r#"GS "8L" 255*4 "0p""#), u32::MAX - 2);
    assert_eq!(needed_after(r#"GS "(L" 255 255"#), 65_535);
    assert_eq!(needed_after(r#"GS "D0C0AA01BM" 0 0 0 4"#), (64 << 20) - 6);
}

#[test]
fn the_largest_images_are_waited_for_in_full() {
    assert_eq!(needed_after(r#"GS "v0" 0 255*4"#), 65_535 * 65_535);
    assert_eq!(needed_after(r#"GS "Q0" 0 160 16 16 0"#), 4256 * 16);
    assert_eq!(needed_after(r#"DC2 "V" 255 255"#), 48 * 65_535);
    assert_eq!(needed_after(r#"FS "q" 1 255 3 32 1"#), 1023 * 288 * 8);
}

#[test]
fn a_short_block_says_how_much_its_largest_image_needs() {
    let fault = fault_of(r#"GS "8L" 11 0 0 0 "0C0AA" 1 0 32 0 9 "1""#);
    assert_eq!(fault, Fault::BadLength { declared: 11, needed: Some(11 + 8192 / 8 * 2304) });
}

#[test]
fn sizes_and_addresses_are_checked_before_they_are_used() {
    let cases = [
        (r#"GS "D0C0AA01BM" 255*4"#, "size"),
        (r#"FS "g1" 0 255*4 1 0"#, "address"),
        (r#"FS "q" 1 255*4"#, "x"),
        (r#"GS "*" 255 255"#, "size"),
    ];
    for (command, parameter) in cases {
        let fault = fault_of(command);
        assert!(matches!(fault, Fault::BadParameter { name, .. } if name == parameter), "{command}: {fault:?}");
    }
}

#[test]
fn numbers_in_text_do_not_wrap_around() {
    assert_eq!(parse_digits("100000001", 16), Some((1 << 32) + 1));
    assert_eq!(parse_digits("10000000000000001", 16), Some(u64::MAX));
    assert!(notation::read("0x100000041").unwrap_err().to_string().contains("more than 255"));

    // Each of these repeats would add one byte or none, if a count or a product wrapped at 32 or 64 bits.
    for text in ["0*4294967298", "\"AB\"*2147483649", "\"AB\"*9223372036854775809", "0*18446744073709551618"] {
        assert!(notation::read(text).unwrap_err().to_string().contains("64 MiB"), "{text}");
    }
}
