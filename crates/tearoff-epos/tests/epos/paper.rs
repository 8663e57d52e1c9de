//! What documents print, and what is reported when a printer cannot do it.

use super::*;

#[test]
fn a_plain_receipt_is_sound_on_every_printer() {
    let logo = image(r#"width="16" height="8" align="center""#, &[0xA5; 16]);
    let body = format!(
        r#"{logo}<text align="center" dw="true" dh="true" em="true">Shop&#10;</text>
           <text align="left" dw="false" dh="false" em="false" reverse="false" smooth="true">Tea </text>
           <text align="left">2.00&#10;</text><feed unit="20"/><cut/>"#
    );
    for profile in Profile::all() {
        let job = print_sound(&body, profile.name());
        let lines: Vec<_> = job.report().text().lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        assert_eq!(lines, ["Shop", "Tea 2.00"], "{}", profile.name());
    }
}

#[test]
fn text_prints_in_whatever_tables_the_printer_has() {
    let european = "Café crème €3.20\nŻółć příliš ığş\nСпасибо Ευχαριστώ\n┌─┐ ½ “ok”\n";
    for printer in [GENERIC, "TM-T88V", "TM-T20III"] {
        assert_eq!(print_sound(&format!("<text>{european}</text>"), printer).report().text(), european);
    }
    for (lang, text) in
        [("ja", "お茶 ｱｲ 100円\n"), ("zh-hans", "合计 é\n"), ("zh-hant", "總計\n"), ("ko", "합계\n"), ("en", "茶 é\n")]
    {
        assert_eq!(print_sound(&format!("<text lang='{lang}'>{text}</text>"), GENERIC).report().text(), text);
    }
    assert_eq!(print_sound("<text>e&#x301; 1&#x202F;000&#x200B;\n</text>", GENERIC).report().text(), "é 1 000\n");
}

#[test]
fn a_printer_that_starts_in_chinese_mode_still_prints_accents() {
    let profile = Profile::default().with("multibyte-at-start", "true").unwrap();
    let translation = Document::parse(&document("<text>茶é</text>")).unwrap().translate(&profile);
    assert!(translation.bytes.ends_with(b"\0\xB2\xE8\x1C.\x1Bt\0\x82"));
}

#[test]
fn distances_are_dots_whatever_the_motion_units() {
    for printer in [GENERIC, "TM-T88V", "TM-T20III", "bixolon-srp-330"] {
        let job = print_sound(r#"<feed unit="200"/><text linespc="50" x="100">A&#10;</text>"#, printer);
        let bounds = job.report().items()[0].bounds();
        assert_eq!((bounds.x, bounds.y), (100, 200), "{printer}");
        assert_eq!(job.report().height(), 250, "{printer}");
    }
}

#[test]
fn every_type_of_symbol_prints() {
    let symbols = [
        ("pdf417_standard", "A"),
        ("pdf417_truncated", "A"),
        ("qrcode_model_2", "A"),
        ("qrcode_micro", "1"),
        ("maxicode_mode_4", "A"),
        ("gs1_databar_stacked", "0201234567890"),
        ("gs1_databar_stacked_omnidirectional", "0201234567890"),
        ("gs1_databar_expanded_stacked", "(01)02012345678903"),
        ("azteccode_fullrange", "A"),
        ("azteccode_compact", "A"),
        ("datamatrix_square", "A"),
        ("datamatrix_rectangle_8", "A"),
        ("datamatrix_rectangle_16", "A"),
    ];
    for (kind, data) in symbols {
        let job =
            print_sound(&format!("<symbol type='{kind}' level='default' align='center'>{data}</symbol>"), GENERIC);
        assert_eq!(job.report().items().len(), 1, "{kind}");
    }
}

#[test]
fn an_image_keeps_its_dots_even_where_they_spell_a_command() {
    let rows = [0x10, 0x04, 0x01, 0xFF, 0x00, 0x81];
    let body = image(r#"width="24" height="2""#, &rows);
    let printed_rows = |printer| {
        let job = print_sound(&body, printer);
        assert!(job.report().events().is_empty());
        [&job.dots()[..3], &job.dots()[job.stride()..][..3]].concat()
    };
    assert_eq!(printed_rows(GENERIC), rows);
    // This model takes no graphics by columns, so one dot moves.
    assert_eq!(printed_rows("TM-T88V"), [0x08, 0x04, 0x01, 0xFF, 0x00, 0x81]);
}

#[test]
fn a_long_image_prints_whole() {
    for printer in [GENERIC, "TM-T88V", "snbc-btp-2002np"] {
        let job = print_sound(&image(r#"width="8" height="6000""#, &[0x80; 6000]), printer);
        assert_eq!(job.report().height(), 6000, "{printer}");
        assert!((0..6000).all(|y| is_ink(&job, 0, y)), "{printer}");
    }
}

#[test]
fn in_a_gray_image_zero_is_black() {
    for printer in [GENERIC, "snbc-btp-2002np"] {
        let job = print_sound(&image(r#"width="4" height="1" mode="gray16""#, &[0x0F, 0xF0]), printer);
        assert_eq!(job.dots()[0], 0b1001_0000, "{printer}");
    }
}

#[test]
fn a_rotated_span_is_the_same_picture_turned() {
    let span = "<text>First&#10;</text><text em='true' align='right'>Café&#10;</text>";
    let upright = print_sound(span, GENERIC);
    let turned = print_sound(&format!("<rotate-begin/>{span}<rotate-end/>"), GENERIC);
    assert_eq!(turned.report().height(), 60);
    for y in 0..60 {
        assert!((0..576).all(|x| is_ink(&turned, x, y) == is_ink(&upright, 575 - x, 59 - y)), "row {y}");
    }
    let after = print_sound(&format!("<rotate-begin/>{span}<rotate-end/><text>é&#10;</text>"), GENERIC);
    assert_eq!(after.report().text().trim(), "é");
    assert_eq!(after.report().items()[1].bounds().x, 564);
}

#[test]
fn an_impact_printer_gets_images_in_bands() {
    let job = print_sound(&image(r#"width="200" height="16""#, &[0xFF; 400]), "TM-U220");
    // Its pins are 1/72 inch apart, and its paper has 144 rows an inch.
    assert_eq!(job.report().height(), 32);
    assert!(is_ink(&job, 0, 0) && is_ink(&job, 398, 30));
    assert_eq!(print_sound("<text linespc='12'>Tea&#10;</text>", "TM-U220").report().height(), 24);
    print_sound("<rotate-begin/><text>Tea&#10;</text><rotate-end/>", "TM-U220");
}

#[test]
fn what_cannot_print_is_left_out_and_reported() {
    let cases = [
        ("<barcode type='code128'>123</barcode>", Rule::SymbolBadData),
        ("<barcode type='ean13'>40063813339X</barcode>", Rule::SymbolBadData),
        ("<barcode type='code39'>*A*B</barcode>", Rule::SymbolBadData),
        ("<symbol type='qrcode_model_2'/>", Rule::SymbolBadData),
        ("<symbol type='azteccode_compact'>A</symbol>", Rule::UnsupportedCommand),
        ("<text xmlns=''>A&#10;</text>", Rule::UnprintedData),
    ];
    for (body, rule) in cases {
        let translation = translate(&format!("{body}<text>End&#10;</text>"), "TM-T88V");
        assert_eq!(lost_rules(&translation), [rule], "{body}");
        let report = print_bytes(&translation.bytes, "TM-T88V").into_report();
        assert_eq!((report.text(), report.diagnostics()), ("End\n", &[][..]), "{body}");
    }
    let translation = translate("\n<text>Tea 茶</text>", "TM-T88V");
    assert_eq!(lost_rules(&translation), [Rule::LostCharacters]);
    assert!(translation.losses[0].message().starts_with("line 2: <text> has `茶`"));
}
