//! `GS k` and its settings.

use tearoff::Rule::*;

use crate::support::*;

/// An EAN-8 of 67 modules.
const EAN: &str = "GS k 68 7 '2012345'";

#[test]
fn the_manuals_examples() {
    on(SNBC, "GS H 2 GS k 73 10 123 66 78 111 46 123 67 12 34 56").holds(&["No.123456"]).says("No.123456");
    on(POSIFLEX, "GS H 2 0x1D 0x6B 0x49 0x05 0x7B 0x43 0x22 0x38 0x4E").holds(&["345678"]).says("345678");
    on(POSIFLEX, "GS H 2 GS k 72 7 'Code' CR '93'").holds(&["Code\r93"]).says("□Code■M93□");
}

#[test]
fn code_93_names_control_characters() {
    on(POSIFLEX, "GS w 2 GS H 2 GS k 72 6 NUL SOH SUB ESC US DEL").says("□■U■A■Z■A■E■T□");
}

#[test]
fn bars_have_each_models_widths() {
    on(SNBC, EAN).places(&[[0, 0, 134, 162]]);
    on(BIXOLON, EAN).places(&[[0, 0, 201, 162]]);
    for (model, wides) in [(SNBC, [5, 8, 10, 13, 15]), (POSIFLEX, [5, 8, 10, 13, 16]), (BIXOLON, [5, 8, 10, 13, 16])] {
        for (narrow, wide) in (2..).zip(wides) {
            // Start, two digits and stop are 12 narrow elements and 5 wide ones.
            on(model, &format!("GS h 9 GS w {narrow} GS k 70 2 '12'")).places(&[[0, 0, 12 * narrow + 5 * wide, 9]]);
        }
        on(model, &format!("GS w 4 GS h 9 GS w 1 GS w 7 GS h 0 {EAN}")).places(&[[0, 0, 268, 9]]).reports(BadParameter);
    }
}

#[test]
fn a_bar_code_feeds_its_own_height_and_ends_the_line() {
    let printed = on(SNBC, &format!("ESC '3' 200 GS h 50 GS H 51 GS f 1 ESC $ =20 {EAN} ESC '2' A LF"));
    printed.places(&[[51, 0, 72, 17], [20, 17, 134, 50], [51, 67, 72, 17], [0, 84, 12, 24]]);
}

#[test]
fn styles_leave_a_bar_code_and_its_text_alone() {
    for model in MANUALS {
        let styled = on(model, &format!("ESC ! 0xB9 ESC G 1 GS B 1 ESC V 1 ESC SP 5 GS H 2 {EAN}"));
        styled.looks_like(&on(model, &format!("GS H 2 {EAN}")));
        on(model, &format!("GS h 9 GS w 5 GS H 3 GS f 1 ESC @ {EAN}")).looks_like(&on(model, EAN));
    }
    on(SNBC, &format!("ESC {{ 1 {EAN}")).places(&[[458, 0, 134, 162]]);
}

#[test]
fn a_bar_code_must_fit_the_print_area() {
    on(SNBC, &format!("GS W =134 {EAN}")).holds(&["20123451"]);
    on(SNBC, &format!("GS W =133 {EAN} ■ LF")).inks(&[[0, 0, 12, 24]]).reports(SymbolTooWide);
}

#[test]
fn a_full_retail_code_ends_the_command() {
    on(POSIFLEX, "GS k 0 '725272730706AB' NUL LF").holds(&["725272730706"]).says("AB");
    on(POSIFLEX, "GS k 2 '201234567890399' NUL LF").holds(&["2012345678903"]).says("99");
    on(POSIFLEX, "GS k 3 '201234517' NUL LF").holds(&["20123451"]).says("7");
    on(POSIFLEX, "GS H 2 GS k 3 '20123459' NUL").says("20123459").reports(BadCheckDigit);
}

#[test]
fn a_bad_count_or_system_spills_the_data() {
    for model in MANUALS {
        on(model, "GS k 67 5 '12345' LF").says("12345").fed(30).reports(SymbolBadData);
        on(model, "GS k 66 6 '654321' LF").says("654321").reports(SymbolBadData);
        on(model, "GS k 74 2 'AB' LF").says("AB").reports(BadParameter);
        on(model, "A GS k 69 2 'BC' LF").says("ABC").reports(MidLineCommand);
        on(model, "GS k 2 '123' NUL").holds(&[]).fed(0).reports(SymbolBadData);
    }
}

#[test]
fn a_bad_character_feeds_and_spills_the_rest() {
    for model in MANUALS {
        on(model, "GS h 50 GS k 69 4 'AbCD' LF").says("CD").places(&[[0, 50, 24, 24]]).reports(SymbolBadData);
        on(model, "GS k 6 'a12b' NUL LF").says("12b").holds(&[]);
    }
    on(SNBC, "ESC L ESC $ =30 GS k 69 2 'aB' FF").places(&[[30, 0, 12, 24]]);
}

#[test]
fn itf_needs_pairs() {
    for model in MANUALS {
        on(model, "GS k 5 '12345' NUL").holds(&["1234"]).reports(SymbolBadData);
    }
    on(SNBC, "GS k 70 5 '12345'").holds(&["1234"]);
    on(POSIFLEX, "GS k 70 5 '12345' LF").holds(&[]).says("12345");
}

#[test]
fn who_takes_the_stars_of_code_39() {
    let counted = "GS k 69 4 '*AB*' LF";
    let ended_by_nul = "GS k 4 '*AB*' NUL LF";
    for model in [SNBC, POSIFLEX, T88] {
        on(model, counted).holds(&["AB"]);
    }
    on(BIXOLON, counted).holds(&[]);
    on(T88, ended_by_nul).holds(&["AB"]);
    for model in MANUALS {
        on(model, ended_by_nul).holds(&[]);
    }
    on(T88, "GS k 69 5 'AB*CD' LF").holds(&["AB"]).says("CD");
}

#[test]
fn bad_code_128_spills_except_on_snbc() {
    for data in ["4 'Axyz'", "7 '{B{Xxyz'", "6 '{Aaxyz'", "6 '{C' 100 'xyz'", "7 '{C{Sxyz'", "7 '{C{2xyz'"] {
        on(POSIFLEX, &format!("GS k 73 {data} LF")).says("xyz").holds(&[]).reports(SymbolBadData);
        on(SNBC, &format!("GS k 73 {data} ! LF")).says("!").holds(&[]).reports(SymbolBadData);
    }
}

#[test]
fn code_128_text_differs_by_model() {
    for (model, text) in [(T88, "A B Cd"), (BIXOLON, "A B Cd"), (SNBC, "A BCd"), (POSIFLEX, "ABCd")] {
        on(model, "GS H 2 GS k 73 11 '{AA{1B' HT 'C{Sd'").says(text);
    }
}

#[test]
fn upc_e_in_each_length() {
    for data in ["123453", "0123453", "01234531", "01230000045", "012300000451"] {
        on(T88, &format!("GS H 2 GS k 66 {} '{data}'", data.len())).says("123453").holds(&["01234531"]).is_sound();
    }
    on(T88, "GS k 66 11 '01234567890'").holds(&[]).reports(SymbolBadData);
}

#[test]
fn databar_has_a_least_height() {
    for (system, modules) in [(75, 33), (76, 13), (77, 10)] {
        on(T88, &format!("GS h 1 GS w 2 GS k {system} 13 '0201234567890'")).fed(2 * modules);
    }
}

#[test]
fn snbc_prints_pdf417_by_its_own_commands() {
    // Each row is the start, two indicators, the columns and the stop: 17 modules each, and one more.
    let shape = "GS p 1 2 10 3 3 7";
    on(SNBC, &format!("{shape} GS q 1 GS k 75 3 'a' NUL 'b'")).holds(&["a\0b"]).places(&[[0, 0, 3 * (17 * 7 + 1), 70]]);
    on(SNBC, &format!("{shape} GS q 5 GS k 10 'ab' NUL")).holds(&[]).reports(SymbolBadData);
    on(SNBC, "GS p 1 2 2 'AB' GS q 9 LF").says("AB").reports(BadParameter);
    let height = |aspect| on(SNBC, &format!("GS p {aspect} 0 0 2 6 GS k 75 99 120*99")).job.report().height();
    assert!(height("1 1") > height("1 8"));
}

/// The message and the help of the only diagnostic.
fn advice(model: &str, stream: &str) -> String {
    let printed = on(model, stream);
    let [found] = printed.job.report().diagnostics() else { panic!("{:?}", printed.job.report().diagnostics()) };
    format!("{}; {}", found.message(), found.help())
}

#[test]
fn a_full_retail_code_may_print_at_its_last_digit() {
    let model = POSIFLEX;
    on(model, "GS k 2 '4006381333931'").holds(&["4006381333931"]).is_sound();
    on(model, "GS k 0 '725272730706' NUL '12' LF").holds(&["725272730706"]).says("12").is_sound();
    on(model, "GS k 3 '96385074' 'Tea' LF").holds(&["96385074"]).says("Tea").is_sound();
    on(model, "GS k 3 '9638507412' NUL LF").holds(&["96385074"]).says("12").reports(SymbolBadData);
    on(model, "GS k 2 '400638133393'").holds(&[]).reports(TruncatedCommand);
}

#[test]
fn data_that_ends_with_nul_has_no_greatest_length() {
    for model in [POSIFLEX, BIXOLON] {
        for m in [4, 5, 6] {
            on(model, &format!("GS k {m} 49*3000 NUL X LF"))
                .says("X")
                .fed(on(model, "X LF").job.report().height())
                .reports(SymbolTooWide);
        }
    }
    on(SNBC, "GS k 4 65*259 NUL LF").says("AAA").reports(SymbolBadData);
}

#[test]
fn a_clone_may_take_code_128_without_code_sets() {
    let clone = "generic-58 quirks.plain-code-128=true";
    on(clone, "GS k 73 4 'AB12'").holds(&["AB12"]).is_sound();
    on(clone, "GS k 73 6 '{BAB12'").holds(&["{BAB12"]).reports(SymbolBadData);
}

#[test]
fn a_missing_nul_is_named() {
    assert!(advice(GENERIC, "GS k 4 'AB' LF C LF").contains("no NUL ends its data: \"AB\" runs into byte 0A"));
    assert!(advice(GENERIC, "GS k 2 '400638133393' LF C LF").contains("no NUL ends its data"));
    assert!(advice(GENERIC, "GS k 4 'AB' 'Thanks' LF").contains("NUL (00) is missing"));
    assert!(!advice(GENERIC, "GS k 69 3 'AB' LF C LF").contains("NUL"));
}

#[test]
fn the_help_for_a_wide_bar_code_follows_the_settings() {
    let help = |stream: &str| advice("generic-58", &format!("A LF {stream}"));
    // 123 modules: 369 dots at GS w 3.
    assert!(help("GS w 6 GS k 73 10 '{BORDER-42'").contains("GS w 3 "));
    let digits = "GS k 73 20 '{B202601011234567890'";
    let at_2 = help(&format!("GS w 2 {digits}"));
    assert!(at_2.contains("{C") && !at_2.contains("GS w"), "{at_2}");
    let at_3 = help(digits);
    assert!(at_3.contains("{C") && at_3.contains("GS w 2"), "{at_3}");
    assert!(help("GS w 2 GS k 4 'ORDER-ABCDEF' NUL").contains("Code 128"));
    let hopeless = help("GS w 2 GS k 73 32 '{B' 65*30");
    assert!(hopeless.contains("QR code") && !hopeless.contains("GS w"), "{hopeless}");
    assert!(help(&format!("GS L =300 GS w 2 {EAN}")).contains("GS L"));
}
