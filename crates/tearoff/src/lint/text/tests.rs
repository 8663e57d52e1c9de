//! Damaged text gets one finding with a fix for the model, and correct text that looks like it gets none.
//!
//! The texts are model-written. `cargo xtask code-pages` measures the same rule on many more.

mod clues;

use tearoff_glyphs::CodePage;

use crate::{Diagnostic, Printer, Profile, Rule, Severity};

const CUT: &[u8] = b"\x1dVB\x00";
const CHINESE_MODE: &[u8] = b"\x1c&";
const UTF8_MODE: &[u8] = b"\x1c(C\x02\x000\x02";
/// 合计
const TOTAL_IN_GBK: &[u8] = b"\xba\xcf\xbc\xc6";

fn encode(text: &str, page: &str) -> Vec<u8> {
    let page = CodePage::named(page).unwrap();
    let byte = |character: char| if character.is_ascii() { Some(character as u8) } else { page.byte(character) };
    text.chars().map(|character| byte(character).unwrap_or_else(|| panic!("{page:?} lacks {character}"))).collect()
}

fn diagnostics(mut printer: Printer, stream: &[u8], chunk_size: usize) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for chunk in stream.chunks(chunk_size) {
        printer.feed(chunk).unwrap();
        while let Some(job) = printer.next_job() {
            found.extend_from_slice(job.report().diagnostics());
        }
    }
    found.extend_from_slice(printer.finish().report().diagnostics());
    found.retain(|found| found.severity() > Severity::Note && found.rule() != Rule::LineWrap);
    found
}

/// The errors and warnings of a stream, which must not depend on its chunks or on splitting it at cuts.
fn faults_on(profile: &Profile, parts: &[&[u8]]) -> Vec<Diagnostic> {
    let stream = [b"\x1b@", &parts.concat()[..], b"\n"].concat();
    let whole = diagnostics(Printer::new(profile.clone()), &stream, stream.len());
    assert_eq!(whole, diagnostics(Printer::new(profile.clone()).with_job_per_cut(), &stream, 1));
    whole
}

fn faults(parts: &[&[u8]]) -> Vec<Diagnostic> {
    faults_on(&Profile::default(), parts)
}

/// The faults of a text that is written in one page and printed through another.
fn faults_through(text: &str, written: &str, printed: &str) -> Vec<Diagnostic> {
    let profile = Profile::default().with("code-pages.99", printed).unwrap();
    faults_on(&profile, &[b"\x1bt\x63", &encode(text, written)])
}

/// The message and the help of the only fault.
#[track_caller]
fn only(rule: Rule, faults: &[Diagnostic]) -> String {
    assert!(matches!(faults, [fault] if fault.rule() == rule), "expected one {rule}, but got {faults:#?}");
    format!("{} | {}", faults[0].message(), faults[0].help())
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in {text:?}");
}

/// Each with the pages that it is sent in.
const RECEIPTS: [(&str, &[&str]); 22] = [
    ("Käsebrötchen 2,40\nGroße Brühe 4,10\nDanke für Ihren Einkauf", &["cp850", "cp1252"]),
    ("Jamón ibérico 12,50\nPiña colada 6,00\n¡Gracias por su atención!", &["cp850", "cp1252"]),
    ("Caffè macchiato 1,30\nTiramisù 5,00\nQuantità 2\nIl servizio è incluso", &["cp850", "cp1252"]),
    ("Smørrebrød 65,00\nÆblekage 35,00\nTak for besøget, på gensyn", &["cp865", "cp1252"]),
    ("Räksmörgås 95,00\nMjölk 14,50\nVälkommen åter", &["cp850", "cp1252"]),
    ("Kjötsúpa 1890\nRúgbrauð 450\nÞakka þér fyrir viðskiptin", &["cp861", "cp1252"]),
    ("Svíčková na smetaně 189\nPlzeňské pivo 55\nDěkujeme za návštěvu", &["cp852", "cp1250"]),
    ("Gulyásleves 1890\nTúrós rétes 790\nKöszönjük a vásárlást", &["cp852", "cp1250"]),
    ("Šaltibarščiai 3,50\nVarškės sūris 2,10\nAčiū, kad pirkote", &["cp775", "cp1257"]),
    ("Rupjmaize ar ķimenēm 1,80\nPīrādziņi 2,40\nPaldies, gaidīsim jūs", &["cp775", "cp1257"]),
    ("Mercimek çorbası 60,00\nKaşarlı tost 75,00\nİyi günler, teşekkürler", &["cp857", "cp1254"]),
    ("Bánh mì thịt 25.000\nPhở bò tái 55.000\nCảm ơn quý khách", &["tcvn-3-1"]),
    ("Σουβλάκι χοιρινό 3,20\nΧωριάτικη σαλάτα 6,50", &["cp737", "cp869", "cp1253"]),
    ("Борщ со сметаной 250\nПельмени 320\nИтого к оплате 570", &["cp866", "cp855", "cp1251"]),
    ("Вареники з вишнею 95\nУзвар 30\nДякуємо, приходьте ще", &["cp1125", "cp1251"]),
    ("Шопска салата 7,90\nБаница със сирене 2,50", &["cp866", "mik", "cp1251"]),
    ("Ћевапи са луком 650\nПљескавица 480\nХвала на посети", &["cp855", "cp1251"]),
    ("Қымыз 900\nБауырсақ 450\nСатып алғаныңызға рақмет", &["kz-1048"]),
    ("12.00 ךופה הפק\n8.50 הניבג תגוע\nתוארתהלו הבר הדות", &["cp862", "cp1255"]),
    ("ผัดไทยกุ้งสด 80\nชาเย็น 35\nขอบคุณที่มาอุดหนุน", &["thai-11", "thai-42"]),
    ("ｱｲｽｺｰﾋｰ 420\nｻﾝﾄﾞｲｯﾁ 580\nｱﾘｶﾞﾄｳｺﾞｻﾞｲﾏｼﾀ", &["katakana"]),
    ("Ciorbă de burtă 28,00\nMămăligă cu brânză 19,00\nVă mulţumim", &["cp852", "cp1250"]),
];

#[test]
fn receipts_are_quiet_under_their_own_page_and_named_under_any_other() {
    let mut missed = Vec::new();
    for (text, pages) in RECEIPTS {
        for &written in pages {
            let capitals = text.to_uppercase();
            let has_capitals = capitals
                .chars()
                .all(|letter| letter.is_ascii() || CodePage::named(written).unwrap().byte(letter).is_some());
            for text in [text, if has_capitals { &capitals } else { text }] {
                assert_eq!(faults_through(text, written, written), [], "{text} in {written}");
                for &printed in pages.iter().chain(&["cp437", "cp1252"]) {
                    let on_paper = tearoff_words::read(CodePage::named(printed).unwrap(), &encode(text, written));
                    let garbled =
                        text.chars().zip(on_paper.chars()).filter(|(meant, printed)| meant != printed).count();
                    if garbled >= 3 && !quotes_a_word(&faults_through(text, written, printed), text) {
                        missed.push(format!("{text:?} in {written} under {printed}"));
                    }
                }
                if !quotes_a_word(&faults(&[CHINESE_MODE, &encode(text, written)]), text) {
                    missed.push(format!("{text:?} in {written} as Chinese"));
                }
            }
        }
    }
    assert_eq!(missed, [""; 0]);
}

fn quotes_a_word(faults: &[Diagnostic], text: &str) -> bool {
    let [fault] = faults else { return false };
    let meant = fault.message().split(", but").next().unwrap();
    fault.rule() == Rule::WrongCodePage && text.split_whitespace().any(|word| !word.is_ascii() && meant.contains(word))
}

#[test]
fn the_finding_quotes_both_texts_and_points_at_the_garbled_bytes() {
    let faults = faults(&[b"2 x Caf\xe9 cr\xe8me"]);
    assert_eq!(faults[0].span(), 9..14);
    let finding = only(Rule::WrongCodePage, &faults);
    assert_has(&finding, "\"Café crème\" in cp1252");
    assert_has(&finding, "has no page selected, so it reads cp437 and prints \"CafΘ crΦme\"");
    assert_has(&finding, "select cp1252 with ESC t 16 (1B 74 10) before the text, or encode the text as cp437");
}

#[test]
fn sound_text_that_is_unusual_is_quiet() {
    let texts = [
        ("cp1252", "Crème brûlée\nJalapeño\nSmørrebrød\nMüsli\nAçaí\nSmörgåsbord\nBjörk Guðmundsdóttir"),
        ("cp1252", "Margherit… 8.00\nSpecialit… 9.00\nMozzarell… 7.00\nFocacci… 4.00\nCafé 2.00"),
        (
            "cp1252",
            "Flat\u{a0}white\nEarl\u{a0}Grey\nHot\u{a0}chocolate\nChef’s salad\nToday’s soup — “fresh” • 20°C ½ m² ®",
        ),
        ("cp1252", "áéíóú ÁÉÍÓÚ ñÑ ¿¡\nàèìòù âêîôû\näöüÄÖÜß æøåÆØÅ\nçãõ €£¥¢"),
        ("cp1252", "æøå ÆØÅ"),
        ("cp1252", "Test: åäö ÅÄÖ"),
        ("cp1252", "CAFé CRèME\nPâTé\nAçúCAR\nééééééééééééééé\n••••••••••••••••"),
        ("cp850", "áéíóúñçãõ ÁÉÍÓÚÑÇÃÕ\nÄäÖöÜüß"),
        ("cp852", "ąćęłńóśźż ĄĆĘŁŃÓŚŹŻ\nZażółć gęślą jaźń\něščřžýáíé"),
        ("cp1250", "Příliš žluťoučký kůň úpěl ďábelské ódy\nÁrvíztűrő tükörfúrógép"),
        ("cp857", "çğıöşü ÇĞİÖŞÜ\nğüşiöç ĞÜŞİÖÇ"),
        ("cp1257", "ąčęėįšųūž āčēģīķļņšūž"),
        ("cp866", "ИНН 7701 ККТ ФН ФД ФП РН ЗН СНО: УСН\nCoca-Cola 0,5л 2шт\nНДС20% 4.20 А\niPhoneы Wi-Fi-роутер"),
        ("cp866", "Хлiб бiлий\nПiдсумок\nСiк вишневий"),
        ("cp737", "ΦΠΑ ΑΦΜ ΔΟΥ ΤΕΜ\nFreddo Espresso ΣΚΕΤΟΣ 2,50 Γ"),
        ("cp437", "10 µF 4.7 kΩ ±5% 90° π≈3.14 √2 αß Σ"),
        (
            "cp437",
            "╔══╦══╗\n║No║Tea║\n╟──╫──╢\n│item│qty│price│\n╚══╩══╝\n┌─Menu─┐\n░▒▓█SALE█▓▒░\n▄▀▄▀▌▐\n┌┐└┘├┤┬┴┼ ╔╗╚╝║═",
        ),
        ("cp864", "١٢٥٠\n٣٤٧٨ ٢٠٢٦"),
        ("thai-11", "๑๒๕๐\nรวม ๔๒๐ บาท"),
        ("cp861", "Á 155.68"),
        ("katakana", "ｺｰﾋｰ 420円\n2026年1月2日"),
    ];
    for (page, text) in texts {
        assert_eq!(faults_through(text, page, page), [], "{text}");
        for line in text.lines() {
            assert_eq!(faults_through(line, page, page), [], "{line}");
        }
    }
}

#[test]
fn a_chart_of_any_page_is_quiet() {
    let bytes: Vec<u8> = (b' '..=u8::MAX).collect();
    let rows: Vec<u8> = bytes.chunks(16).flat_map(|row| [row, b"\n"].concat()).collect();
    let spaced: Vec<u8> = bytes.iter().flat_map(|&byte| [byte, b' ']).collect();
    for page in CodePage::all().filter(|page| page.is_known()) {
        let profile = Profile::default().with("code-pages.99", page.name()).unwrap();
        let mut faults = faults_on(&profile, &[b"\x1bt\x63", &rows, CUT, &spaced]);
        faults.retain(|fault| fault.rule() != Rule::MissingGlyph);
        assert_eq!(faults, [], "{page:?}");
    }
}

#[test]
fn each_page_of_a_receipt_is_judged_by_itself() {
    let russian = [b"\x1bt\x11", &encode("Спасибо за покупку\n", "cp866")[..]].concat();
    let greek = encode("Ευχαριστούμε πολύ\n", "cp1253");
    assert_eq!(faults(&[&russian, b"\x1bt\x2f", &greek]), []);
    assert_has(&only(Rule::WrongCodePage, &faults(&[&russian, b"\x1bt\x10", &greek])), "ESC t 47");
}

#[test]
fn a_garbled_line_is_found_among_sound_ones() {
    let sound =
        encode("Спасибо за покупку\nКассир Иванова\nНаличные\nСдача\nИтого к оплате\nЖдем вас снова\n", "cp866");
    let product = encode("Молоко пастеризованное деревенское\n", "cp1251");
    assert_has(&only(Rule::WrongCodePage, &faults(&[b"\x1bt\x11", &sound, &product])), "Молоко");
}

#[test]
fn each_receipt_gets_one_finding() {
    for line in [encode("Спасибо за покупку\n", "cp1251"), "Спасибо\n".into(), [TOTAL_IN_GBK, b"\n"].concat()]
    {
        let receipt = [&line.repeat(3), CUT].concat();
        assert_eq!(faults(&[&receipt, &receipt]).len(), 2);
    }
}

#[test]
fn ruled_lines_under_a_windows_page_are_named() {
    assert_has(&only(Rule::WrongCodePage, &faults_through(&"─".repeat(32), "cp437", "cp1252")), "ESC t 0");
    assert_has(&only(Rule::WrongCodePage, &faults_through("╔══════════╗\n╚══════════╝", "cp437", "cp1251")), "═══");
}

#[test]
fn a_lone_currency_sign_is_named_beside_an_amount() {
    assert_has(&only(Rule::WrongCodePage, &faults_through("Total £4.20", "cp1252", "cp437")), "\"£4.20\"");
    assert_has(&only(Rule::WrongCodePage, &faults_through("Total 4,20 €", "cp1252", "cp858")), "\"4,20 Ç\"");
    assert_has(&only(Rule::WrongCodePage, &faults_through("€ 1.250,00", "cp858", "cp437")), "ESC t 19");
    assert_eq!(faults_through("Total £4.20\n2 à 1,50\nSalle Ç 12\nØ 4.20", "cp850", "cp850"), []);
}

#[test]
fn an_italian_word_of_one_letter_is_named_if_it_is_repeated() {
    let text = "Il servizio è incluso\nIl resto è in contanti";
    assert_has(&only(Rule::WrongCodePage, &faults_through(text, "cp1252", "cp437")), "\"è incluso\" in cp1252");
    assert_has(&only(Rule::WrongCodePage, &faults_through(text, "cp850", "cp1252")), "prints \"Š incluso\"");
    assert_eq!(faults_through(text, "cp850", "cp850"), []);
    assert_eq!(faults_through("Petr Š Novak", "cp1252", "cp1252"), []);
}

#[test]
fn the_remedy_fits_the_model_and_its_state() {
    let russian = encode("Спасибо за покупку", "cp866");
    let help = only(Rule::WrongCodePage, &faults(&[CHINESE_MODE, b"\x1bt\x11", &russian]));
    assert!(help.ends_with("leave Chinese mode with FS . (1C 2E) before the text"), "{help}");
    assert_has(
        &only(Rule::WrongCodePage, &faults(&[CHINESE_MODE, &russian])),
        "(1C 2E) and select cp866 with ESC t 17",
    );
    assert_has(&only(Rule::WrongCodePage, &faults(&[b"\x1bt\x07", &russian])), "ESC t 17");

    let old_model = Profile::named("TM-T88III").unwrap();
    let windows = encode("Спасибо за покупку", "cp1251");
    assert_has(
        &only(Rule::WrongCodePage, &faults_on(&old_model, &[&windows])),
        "lacks cp1251, so encode the text as cp866",
    );
    let greek = "Ευχαριστούμε πολύ";
    assert_has(&only(Rule::WrongCodePage, &faults_on(&old_model, &[&encode(greek, "cp1253")])), "as an image");
    assert_has(&only(Rule::WrongEncoding, &faults_on(&old_model, &[greek.as_bytes()])), "as an image");

    let thai = only(Rule::WrongEncoding, &faults(&[CHINESE_MODE, "สวัสดีครับ".as_bytes()]));
    assert_has(&thai, "FS . (1C 2E) and select thai-11 with ESC t 21");
    assert_has(&only(Rule::WrongEncoding, &faults(&["Café\nŁódź".as_bytes()])), "cp1250");
}

#[test]
fn a_byte_order_mark_is_to_be_left_out() {
    let alone = only(Rule::WrongEncoding, &faults(&["\u{FEFF}Tea".as_bytes()]));
    assert!(alone.ends_with("which editors and encoders add to UTF-8"), "{alone}");
    assert_has(&only(Rule::WrongEncoding, &faults(&["\u{FEFF}Café".as_bytes()])), "UTF-8; do not send UTF-8");
}

#[test]
fn question_marks_from_an_encoder_are_found() {
    let lost = [
        "?????? 45.00",
        "?? 25.00",
        "Dzi?kujemy",
        "?urek 18,00",
        "Total ? 250.00",
        "Total: ?250",
        "Total      4,20 ?",
        "Total 4,20?",
        "BU?KA 1,20",
        "1:09?PM",
        "1?234,50",
        "1 x ??? 2.00\n2 x ?? 3.00",
    ];
    for text in lost {
        assert_has(&only(Rule::LostCharacters, &faults(&[text.as_bytes()])), "image");
    }
}

#[test]
fn question_marks_from_a_writer_are_quiet() {
    let written = [
        "Enjoyed it? Tell us!\nWhat?? 10% off\nReally???\nHungry?Call us",
        "https://example.com/r?id=4\nexample.com?ref\nwww.example.com/a?b",
        "Une question ? 01.23.45.67.89\nSatisfait ?\nVraiment ???",
        "Round up to 5.00?",
        "Tip? 2.00",
        "Date: ??/??/???? ??:??",
        "Customer: ???",
        "??? QUIZ NIGHT ???",
        "(?) = unknown",
    ];
    for text in written {
        assert_eq!(faults(&[text.as_bytes()]), [], "{text}");
    }
}

fn reversed(text: &str) -> String {
    text.chars().rev().collect()
}

#[test]
fn hebrew_must_be_reversed() {
    for text in ["תודה רבה ולהתראות", "סך הכל לתשלום", "חשבונית מס קבלה", "שלום"]
    {
        for page in ["cp862", "cp1255"] {
            assert_has(&only(Rule::RightToLeft, &faults_through(text, page, page)), "reversed");
            assert_eq!(faults_through(&reversed(text), page, page), []);
        }
        only(Rule::RightToLeft, &faults(&[UTF8_MODE, text.as_bytes()]));
    }
    assert_has(&only(Rule::WrongCodePage, &faults_through("תודה רבה ולהתראות", "cp1255", "cp437")), "reversed");
}

#[test]
fn arabic_must_be_shaped_and_reversed() {
    let plain = "شكرا لزيارتكم";
    for page in ["cp720", "cp1256"] {
        assert_has(&only(Rule::RightToLeft, &faults_through(plain, page, page)), "unjoined");
        assert_has(&only(Rule::RightToLeft, &faults_through("المبلغ المطلوب", page, page)), "backwards and unjoined");
        assert_has(&only(Rule::RightToLeft, &faults_through(&reversed(plain), page, page)), "ESC t 37");
    }
    assert_has(&only(Rule::WrongCodePage, &faults_through(plain, "cp1256", "cp437")), "image");
    // The words "المبلغ المطلوب", in the forms that cp864 has.
    let shaped =
        "\u{FE8D}\u{FEDF}\u{FEE3}\u{FE91}\u{FEDF}\u{FECE} \u{FE8D}\u{FEDF}\u{FEE3}\u{FEC1}\u{FEDF}\u{FEED}\u{FE8F}";
    assert_has(&only(Rule::RightToLeft, &faults_through(shaped, "cp864", "cp864")), "prints backwards |");
    assert_eq!(faults_through(&reversed(shaped), "cp864", "cp864"), []);
    assert_eq!(faults_through("Total 25.00 ر.س", "cp1256", "cp1256"), []);
}

#[test]
fn a_mark_in_a_cell_of_its_own_is_found() {
    let vietnamese = "Tiê\u{301}ng Viê\u{323}t";
    assert_has(&only(Rule::LooseAccent, &faults_through(vietnamese, "cp1258", "cp1258")), "ESC t 30");
    assert_has(&only(Rule::LooseAccent, &faults(&[UTF8_MODE, "Cafe\u{301}".as_bytes()])), "NFC");
    assert_has(&only(Rule::LooseAccent, &faults_through(&reversed("שָלום"), "cp1255", "cp1255")), "vowel signs");
    assert_eq!(faults_through("Cà phê đá", "cp1258", "cp1258"), []);
}

#[test]
fn multibyte_text_that_misses_the_size_of_esc_bang_is_found() {
    let text = [CHINESE_MODE, TOTAL_IN_GBK, b" 25\n"].concat();
    let faults_after = |commands: &[u8]| faults(&[commands, &text, &text]);
    assert_has(&only(Rule::KanjiStyle, &faults_after(b"\x1b!\x30")), "FS ! 12 (1C 21 0C)");
    assert_has(&only(Rule::KanjiStyle, &faults_after(b"\x1c!\x00\x1b!\x10")), "FS ! 8");
    assert_has(&only(Rule::KanjiStyle, &faults_after(b"\x1d!\x11\x1b!\x00")), "FS ! 0");
    for sound in [
        &b"\x1b!\x30\x1c!\x0c"[..],
        b"\x1c!\x0c\x1b!\x30",
        b"\x1d!\x11",
        b"\x1b!\x08",
        b"\x1cW\x01\x1b!\x08",
        b"\x1b!\x30\x1b@",
    ] {
        assert_eq!(faults_after(sound), [], "{sound:02X?}");
    }
    assert_eq!(faults(&[CHINESE_MODE, b"\x1b!\x30TOTAL"]), []);
}
