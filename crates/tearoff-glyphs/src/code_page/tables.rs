//! The tables that no dependency has, each written as its changes to a similar one. `�` is a hole.
//!
//! docs/fonts.md names the source of each, and where ours departs from it.

use oem_cp::code_table as oem;

use super::cells::Cells;

pub(super) const CP437: Cells = Cells::full(&oem::DECODING_TABLE_CP437);
pub(super) const CP850: Cells = Cells::full(&oem::DECODING_TABLE_CP850);
pub(super) const CP862: Cells = Cells::full(&oem::DECODING_TABLE_CP862);
pub(super) const CP866: Cells = Cells::full(&oem::DECODING_TABLE_CP866);
pub(super) const LATIN_1: Cells = Cells::EMPTY.with_run(0xa0, '\u{a0}', 96);

/// The letters that most Thai pages share.
const TIS_620: Cells = Cells::EMPTY.with(0xa0, "\u{a0}").with_run(0xa1, 'ก', 58).with_run(0xdf, '฿', 29);

/// Unicode's Khmer block in order.
pub(super) const KHMER: Cells = Cells::EMPTY.with_run(0x80, 'ក', 94).with_run(0xe0, '០', 10).with_run(0xf0, '៰', 10);

pub(super) const KATAKANA: Cells = CP437
    .with(0x80, "▁▂▃▄▅▆▇█▏▎▍▌▋▊▉┼┴┬┤├¯─│▕┌┐└┘╭╮╰╯")
    .with(0xa0, " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with(0xc0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
    .with(0xe0, "═╞╪╡◢◣◥◤♠♥♦♣●○╱╲╳円年月日時分秒〒市区町村人▓");

/// Lithuanian and Russian.
pub(super) const CP771: Cells = CP866.with(0xdc, "ĄąČč").with(0xf0, "ĘęĖėĮįŠšŲųŪūŽž");

/// Lithuanian and Russian.
pub(super) const CP772: Cells =
    CP866.with(0xb5, "ĄČĘĖ╣║╗╝ĮŠ").with(0xc6, "ŲŪ").with(0xcf, "Žąčęėįšųūž").with(0xf2, "≥≤„“÷≈°∙·√ⁿ²");

/// Lithuanian.
pub(super) const CP774: Cells =
    CP437.with(0xb5, "ĄČĘĖ╣║╗╝ĮŠ").with(0xc6, "ŲŪ").with(0xcf, "Žąčęėįšųūž").with(0xe1, "β").with(0xef, "⋂≡±≥≤„“÷≈°∙˙");

/// Greek.
pub(super) const CP851: Cells = CP850
    .with(0x86, "Ά")
    .with(0x8d, "ΈÄΉΊ�ΌôöΎûùΏÖÜά£έήίϊΐόύΑΒΓΔΕΖΗ½Θ")
    .with(0xad, "Ι")
    .with(0xb5, "ΚΛΜΝ╣║╗╝ΞΟ")
    .with(0xc6, "ΠΡ")
    .with(0xcf, "ΣΤΥΦΧΨΩαβγ┘┌█▄δε▀ζηθικλμνξοπρσςτ")
    .with(0xf2, "υφχ§ψ¸°¨ωϋΰώ");

/// Turkish, Maltese and Esperanto.
pub(super) const CP853: Cells = CP850
    .with(0x86, "ĉ")
    .with(0x8f, "ĈÉċĊôöòûùİÖÜĝ£Ĝ×ĵ")
    .with(0xa6, "ĞğĤĥ�½Ĵş")
    .with(0xb8, "Ş╣║╗╝Żż")
    .with(0xc6, "Ŝŝ")
    .with(0xd0, "��")
    .with(0xdd, "�")
    .with(0xe4, "ĠġµĦħÚÛÙŬŭ�´\u{ad}�ℓŉ˘§÷¸°¨˙�");

/// Hebrew.
pub(super) const CP856: Cells = CP862
    .with(0x9b, "�£�×����������®¬½¼�")
    .with(0xb5, "���©╣║╗╝¢¥")
    .with(0xc6, "��")
    .with(0xcf, "¤���������┘┌█▄¦�▀������µ�������¯")
    .with(0xef, "´\u{ad}±‗¾¶§÷¸°¨·¹³");

/// Arabic.
pub(super) const CP1001: Cells = CP437
    .with(0x80, "ءآأؤإﺋابﺑةتﺗثﺛدذرزسﺳﺴشﺷﺸصﺻﺼضﺿﻀطظ")
    .with(0xa0, "عﻋغﻏفﻓقﻗكکلﻷﻹﻻ┘مﻣنﻧهﻫوىٹﻳ│،؛؟ﺂﺄﺊ")
    .with(0xc1, "جﺟحﺣخﺧﻊﻌﻎﻏﻸﻺﻼﻫﻬ٠ﻰ─�٠١٢٣٤٥٦٧٨٩���")
    .with(0xe1, "�ﻻ����┴");

/// Farsi. The three alefs that only follow lam have no code point, and appear here as plain final alefs.
pub(super) const CP1098: Cells = CP850
    .with(0x80, "��،؛؟\u{64b}آﺂﺂاﺎﺎءأﺄﺄؤﺋبﺑﭖﭘتﺗثﺛجﺟﭺﭼ×ح")
    .with(0xa0, "ﺣخﺧدذرزﮊسﺳشﺷصﺻ")
    .with(0xb5, "ضﺿﻁﻃ╣║╗╝¤ﻅ")
    .with(0xc6, "ﻇع")
    .with(0xcf, "�ﻊﻋﻌغﻎﻏﻐفﻓ┘┌█▄قﻗ▀ﮎﻛﮒﮔلﻟمﻣنﻧوهﻫﻬﮤ")
    .with(0xef, "ﯼ\u{ad}ﯽﯾـ۰۱۲۳۴۵۶۷۸۹");

/// Ukrainian.
pub(super) const CP1125: Cells = CP866.with(0xf2, "ҐґЄєІіЇї");

/// Estonian.
pub(super) const CP3001: Cells = CP850.with(0xd0, "šŠ").with(0xe7, "žŽ");

/// Estonian.
pub(super) const CP3002: Cells =
    LATIN_1.with(0xa0, " ").with(0xaf, "‾").with(0xd0, "Š").with(0xde, "Ž").with(0xf0, "š").with(0xfe, "ž");

/// Latvian.
pub(super) const CP3011: Cells =
    CP437.with(0xb5, "Ā╢ņ").with(0xc6, "ā").with(0xd0, "Š╤čČ╘╒ģĪī┘┌█▄ūŪ").with(0xf0, "ĒēĢķĶļĻžŽ∙·√Ņš");

/// Latvian and Russian.
pub(super) const CP3012: Cells =
    CP866.with(0xb5, "Ā╢ņ╕╣║╗╝Ō").with(0xc6, "ā").with(0xd0, "Š╤čČ╘╒ģĪī┘┌█▄ūŪ").with(0xf0, "ĒēĢķĶļĻžŽō·√Ņš");

/// Russian.
pub(super) const CP3840: Cells = CP866.with(0xf0, "≡±≥≤⌠⌡÷≈°∙·√ⁿ²");

/// GOST Cyrillic.
pub(super) const CP3841: Cells = CP3002
    .with(0x80, "ғәёіїјҝөўүӽӈҹҷє£ҒӘЁІЇЈҜӨЎҮӼӇҸҶЄЪ")
    .with(0xa1, "!\"#¤%&'()*+,-./0123456789:;<=>?ю")
    .with(0xc1, "абцдефгхийклмнопярстужвьызшэщчъЮ")
    .with(0xe1, "АБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ∅");

/// Polish (Mazovia).
pub(super) const CP3843: Cells = CP437.with(0x86, "ą").with(0x8d, "ćÄĄĘęłôöĆûùŚÖÜ¢Ł¥śƒŹŻóÓńŃźż");

/// Czech and Slovak (Kamenický).
pub(super) const CP3844: Cells = CP437.with(0x80, "ČüéďäĎŤčěĚĹÍľĺÄÁÉžŽôöÓůÚýÖÜŠĽÝŘť").with(0xa4, "ňŇŮÔšřŕŔ¼§");

/// Hungarian.
pub(super) const CP3845: Cells = CP437.with(0x8d, "ÍÄÁÉæÆőöÓűÚŰ").with(0xa7, "Ő");

/// Turkish.
pub(super) const CP3846: Cells = CP437.with(0x8d, "ı").with(0x98, "İÖÜ¢£¥Şş").with(0xa6, "Ğğ");

/// Brazilian (ABNT).
pub(super) const CP3847: Cells = LATIN_1.with(0xd7, "�").with(0xf7, "�");

/// Brazilian (ABICOMP).
pub(super) const CP3848: Cells =
    Cells::EMPTY.with(0xa0, "\u{a0}ÀÁÂÃÄÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÆÙÚÛÜŸ¨£¦§°").with(0xc0, "¡àáâãäçèéêëìíîïñòóôõöæùúûüÿßªº¿±");

/// Bulgarian.
pub(super) const MIK: Cells =
    CP3840.with(0xb0, "рстуфхцчшщъыьэюя").with(0xc6, "╣║").with(0xcf, "┐░▒▓│┤№§╗╝").with(0xe0, "αßΓπΣσµτΦΘΩδ∞φε∩");

pub(super) const LATVIAN: Cells = CP3012.with(0xd4, "Īī");

/// Kazakh.
pub(super) const KZ_1048: Cells = LATIN_1
    .with(0x80, "ЂЃ‚ѓ„…†‡€‰Љ‹ЊҚҺЏђ‘’“”•–—�™љ›њқһџ")
    .with(0xa1, "ҰұӘ¤Ө¦§Ё©Ғ«¬\u{ad}®Ү°±Ііөµ¶·ё№ғ»әҢңүА")
    .with(0xc1, "БВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯа")
    .with(0xe1, "бвгдежзийклмнопрстуфхцчшщъыьэюя");

/// Farsi.
pub(super) const IRAN_SYSTEM: Cells = CP437
    .with(0x80, "۰۱۲۳۴۵۶۷۸۹،ـ؟آﺋءاﺎبﺑپﭘتﺗثﺛجﺟچﭼحﺣ")
    .with(0xa0, "خﺧدذرزژسﺳشﺷصﺻضﺿط")
    .with(0xe0, "ظعﻊﻌﻋغﻎﻐﻏفﻓقﻗکﮐگﮔلﻻﻟمﻣنﻧوهﻬﻫﯽیﯾ");

pub(super) const THAI_11: Cells = TIS_620.with(0x99, "┌┐└┘│├┤").with(0xdb, "─┴┬┼").with(0xfb, "�");

pub(super) const THAI_13: Cells = TIS_620.with(0xde, "เ").with(0xfc, "←↑→↓");

pub(super) const THAI_14: Cells = TIS_620.with(0x80, "┌┐└┘│─├┤┴┬┼█����รา�ะ").with(0x9f, "เ").with(0xfa, "๛�");

pub(super) const THAI_16: Cells =
    TIS_620.with(0x80, "┌┐└┘│─├┤┴┬┼█←↑→↓โใ�ะ").with(0x9f, "เ").with(0xee, "�").with(0xfa, "๛�");

pub(super) const THAI_18: Cells =
    TIS_620.with(0x80, "┌┐└┘│─├┤┴┬┼█←↑→↓รา�ะ").with(0x9f, "เ").with(0xee, "�").with(0xfa, "๛�");

pub(super) const THAI_42: Cells = Cells::EMPTY
    .with(0x80, "┌┐└┘│─├┤┴┬┼█←↑→↓๐๑๒๓๔๕๖๗๘๙ฃฅราไเ")
    .with(0xa0, "\u{a0}กขคฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภม")
    .with(0xc0, "ยรฤลวศษสหฬอฮะฦาำเแโใไๆฯ\u{e38}\u{e39}\u{e34}\u{e35}\u{e36}")
    .with(0xdc, "\u{e37}\u{e31}\u{e4d}\u{e47}\u{e48}\u{e49}\u{e4a}\u{e4b}\u{e4c}")
    .with(0xff, "\u{a0}");

/// Vietnamese.
pub(super) const TCVN_3_SMALL: Cells = Cells::EMPTY
    .with(0xa8, "ăâêôơưđ")
    .with(0xb5, "àảãáạ�ằẳẵắ")
    .with(0xc6, "ặầẩẫấậè�ẻẽéẹềểễếệìỉ���ĩíịò�ỏõóọồ")
    .with(0xe6, "ổỗốộờởỡớợù�ủũúụừửữứựỳỷỹýỵ");

pub(super) const TCVN_3_CAPITALS: Cells = Cells::EMPTY
    .with(0xa1, "ĂÂ����Đ��ÊÔƠƯ")
    .with(0xb5, "ÀẢÃÁẠ�ẰẲẴẮ")
    .with(0xc6, "ẶẦẨẪẤẬÈ�ẺẼÉẸỀỂỄẾỆÌỈ���ĨÍỊÒ�ỎÕÓỌỒ")
    .with(0xe6, "ỔỖỐỘỜỞỠỚỢÙ�ỦŨÚỤỪỬỮỨỰỲỶỸÝỴ");

/// Vietnamese. Its six letters below 0x20 are control codes to a printer.
pub(super) const VISCII: Cells = Cells::EMPTY
    .with(0x80, "ẠẮẰẶẤẦẨẬẼẸẾỀỂỄỆỐỒỔỖỘỢỚỜỞỊỎỌỈỦŨỤỲ")
    .with(0xa0, "ÕắằặấầẩậẽẹếềểễệốồổỗỠƠộờởịỰỨỪỬơớƯ")
    .with(0xc0, "ÀÁÂÃẢĂẳẵÈÉÊẺÌÍĨỳĐứÒÓÔạỷừửÙÚỹỵÝỡư")
    .with(0xe0, "àáâãảăữẫèéêẻìíĩỉđựòóôõỏọụùúũủýợỮ");

/// With box drawing where the standard has control codes.
pub(super) const EPSON_ISO_8859_2: Cells = LATIN_1
    .with(0x80, "░▒▓│┤┘┌█©╣║╗╝¢¥┐└┴┬├─┼▄▀╚╔╩╦╠═╬®")
    .with(0xa1, "Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u{ad}ŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔ")
    .with(0xc3, "ĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕ")
    .with(0xe3, "ăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙");

/// Less the bars that Unicode has only outside the Basic Multilingual Plane.
pub(super) const STAR_KATAKANA: Cells =
    KATAKANA.with(0x80, "\u{a0}�����������├�����▘▗▖▝╱╲◥◤┌┴┬┤♦╳").with(0xe0, "▌▄▀▐┼┘└┐█▒⏊←↑→↓╭⏉��▁▍��▚▞◢◣�⏸╰╯╮");

pub(super) const BIXOLON_CP866: Cells = CP866.with(0xf4, "⎅П≡♠€");

pub(super) const BIXOLON_HEBREW: Cells = CP437
    .with(0xa0, " !\"#$%&'()*+,-./0123456789:;<=>?")
    .with(0xc0, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_")
    .with(0xe0, "אבגדהוזחטיךכלםמןנסעףפץצקרשת{|}~");

pub(super) const XPRINTER_HEBREW: Cells = Cells::EMPTY.with(0x80, "אבגדהוזחטיךכלםמןנסעףפץצקרשת");

pub(super) const POS8360_HEBREW: Cells = CP862.with(0xe0, "אבגדהוזחטיךכלםמןנסעףפץצקרשת");
