//! The ways to ask for characters.

use dotglass_fonts::{Builder, CharSet, ErrorKind, Format, WarningKind};

use crate::support::{FLAG, Scratch, chars, fails};

#[test]
fn text_code_points_and_ranges_mix() {
    let cases = [
        ("бааб\n", "аб"),
        ("U+0410-U+0412", "АБВ"),
        ("u+410-412", "АБВ"),
        ("U+0410, U+0412..U+0413", "АВГ"),
        ("xU+2665y", "xy♥"),
        ("U+", "+U"),
        ("a-c", "-ac"),
        ("U+03A1-U+03A3", "ΡΣ"),
        ("z\u{307}и\u{306}", "żй"),
        ("e\u{323}\u{302}u\u{31B}\u{300}", "ệừ"),
        ("eU+0323U+0302", "ệ"),
        ("U+0065 U+0302 U+0323", "eệ"),
        ("U+0065,U+0301", "e"),
        ("\u{2126}", "\u{2126}"),
        ("♥\u{FE0F}\u{200F}", "♥"),
    ];
    for (option, expected) in cases {
        assert_eq!(chars(Builder::new().chars(option)), expected, "{option}");
    }
}

#[test]
fn bad_requests_are_explained() {
    let refuse = |option, cause| fails(Builder::new().chars(option), ErrorKind::Setting, cause);
    refuse("U+044F-U+0410", "write U+0410-U+044F");
    refuse("U+D800", "not a character");
    refuse("U+110000", "not a character");
    refuse("", "no characters");
    let scratch = Scratch::new();
    fails(
        Builder::new().chars_in(scratch.file("empty", "\n")),
        ErrorKind::Input,
        "no characters",
    );
    fails(
        Builder::new().chars("A").encoding("klingon"),
        ErrorKind::Setting,
        "klingon",
    );
}

#[test]
fn the_built_in_font_has_every_set() {
    use CharSet::*;
    let sizes = [
        (Ascii, 95),
        (Latin1, 190),
        (LatinExtendedA, 128),
        (Greek, 69),
        (Cyrillic, 98),
        (Hebrew, 27),
    ];
    for (set, size) in sizes {
        assert_eq!(
            Builder::new().set(set).build().unwrap().chars().len(),
            size,
            "{set:?}"
        );
    }
}

#[test]
fn skip_rom_leaves_out_the_rom_and_its_look_alikes() {
    assert_eq!(chars(Builder::new().chars("Aé°АБ\\ż").skip_rom()), "\\żБ");
    assert_eq!(chars(Builder::new().chars("Hello").skip_rom()), "");
}

#[test]
fn text_files_work_as_people_save_them() {
    let scratch = Scratch::new();
    let utf_16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let saved: [Vec<u8>; 8] = [
        "й ж\n".into(),
        "\u{FEFF}й ж\r\n".into(),
        "й ж\r\x1A".into(),
        "и\u{306} ж".into(),
        utf_16("\u{FEFF}й ж\r\n", u16::to_le_bytes),
        utf_16("\u{FEFF}й ж\n", u16::to_be_bytes),
        utf_16("й ж\n", u16::to_le_bytes),
        "\u{FEFF}й ж"
            .chars()
            .flat_map(|one| u32::from(one).to_le_bytes())
            .collect(),
    ];
    for bytes in saved {
        assert_eq!(
            chars(Builder::new().chars_in(scratch.file("text", &bytes))),
            " жй",
            "{bytes:?}"
        );
    }
}

#[test]
fn a_code_page_must_be_stated_and_spares_unicode_files() {
    let scratch = Scratch::new();
    let builder = Builder::new().chars_in(scratch.file("old", b"a\r\n\xE6"));
    let error = fails(builder.clone(), ErrorKind::Input, "legacy code page; ");
    assert!(error.to_string().contains("--encoding"));
    assert_eq!(error.line(), Some(2));
    assert_eq!(
        chars(
            builder
                .encoding("windows-1251")
                .chars_in(scratch.file("new", "й"))
        ),
        "aжй"
    );
}

#[test]
fn a_binary_or_huge_file_is_not_text() {
    let scratch = Scratch::new();
    let refuse = |bytes: &[u8], kind, cause| {
        fails(
            Builder::new().chars_in(scratch.file("text", bytes)),
            kind,
            cause,
        )
    };
    refuse(b"PK\x03\x04\0\xFF", ErrorKind::Input, "not plain text");
    refuse(&vec![b'a'; (16 << 20) + 1], ErrorKind::Limit, "16 MB");
}

#[test]
fn a_stray_byte_in_utf_8_is_not_taken_for_a_code_page() {
    let scratch = Scratch::new();
    let path = scratch.file("text", ["Привет\n".as_bytes(), b"21\xB0C"].concat());
    fails(
        Builder::new().chars_in(path),
        ErrorKind::Input,
        "text:2: the text is UTF-8 but for",
    );
}

#[test]
fn escapes_in_a_file_stand_for_their_characters() {
    let scratch = Scratch::new();
    for (text, expected) in [
        (r"\u0416", "Ж"),
        (r"\u{416}", "Ж"),
        (r"\U00000416", "Ж"),
        (r"\xD0\x96 \320\227", "ЖЗ"),
        ("&#1046; &#x417;", "ЖЗ"),
        (r"\ud83d\ude00", "😀"),
        (r"z\u0307", "ż"),
        (r"\\u0416 \xDF \ud83d \u{110000} &#1046", ""),
        // No font has U+FACE, which is only a warning.
        (r"C:\uface", ""),
    ] {
        let found = chars(Builder::new().chars_in(scratch.file("text", text)));
        assert_eq!(
            found.replace(|one: char| one.is_ascii(), ""),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_code_that_is_spelt_as_in_a_program_gets_a_warning() {
    for option in ["0x2665", r"\u2665", r"\u{2665}", "&#9829;"] {
        let glyphs = Builder::new().chars(option).build().unwrap();
        let warning = &glyphs.warnings()[0];
        assert_eq!(warning.kind(), WarningKind::SpeltOut);
        assert!(warning.to_string().contains("U+2665"), "{warning}");
    }
    let digits = Builder::new().chars("0123456789x").build().unwrap();
    assert_eq!(digits.warnings(), []);
}

#[test]
fn a_set_does_without_its_rare_members_only() {
    let scratch = Scratch::new();
    let lacking = |absent: &str| {
        let letters = String::from_iter(
            CharSet::Cyrillic
                .chars()
                .filter(|&one| !absent.contains(one)),
        );
        let bdf = scratch
            .drawing(&letters, FLAG)
            .build()
            .unwrap()
            .render(Format::Bdf);
        Builder::new()
            .font(scratch.file("font.bdf", bdf))
            .set(CharSet::Cyrillic)
    };
    let glyphs = lacking("Ѐѐ").build().unwrap();
    assert_eq!(glyphs.warnings()[0].kind(), WarningKind::Missing);
    assert_eq!(glyphs.warnings()[0].chars(), ['Ѐ', 'ѐ']);
    fails(
        lacking("Ѐѐ").chars("ѐ"),
        ErrorKind::MissingGlyph,
        "for U+0450 ѐ in",
    );
    fails(lacking("ЖЀ"), ErrorKind::MissingGlyph, "for U+0416 Ж in");
}

#[test]
fn a_file_is_read_by_the_rules_of_its_format() {
    let scratch = Scratch::new();
    let header = |charset| {
        format!("msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset={charset}\\n\"\n")
    };
    let cases: [(_, Vec<u8>, _); 9] = [
        ("a.yaml", "# 日本\nunit: \"\\xB0C \\xC3\\xA9\"".into(), "©°Ã"),
        ("a.py", b"# coding: cp1251\nprint('\xC6\\xb0')".into(), "°Ж"),
        ("a.c", br#"lcd.print("\xB0");"#.into(), ""),
        ("a.xml", b"<?xml version='1.0' encoding='koi8-r'?><a>\xF6</a>".into(), "Ж"),
        ("a.xml", "<a><!-- 日 -->Б<![CDATA[<!-- Ж -->]]></a>".into(), "БЖ"),
        ("a.html", b"<meta charset=iso-8859-2>\xBF".into(), "ż"),
        ("a.po", [header("CP1251").as_bytes(), b"msgid \"a\"\nmsgstr \"\xC6\""].concat(), "Ж"),
        ("a.po", [b"# Andr\xE9\n", header("UTF-8").as_bytes(), "msgid \"a\"\nmsgstr \"Ж\"".as_bytes()].concat(), "Ж"),
        (
            "a.po",
            (header("UTF-8") + "\"Last-Translator: 山田\"\n#. 日\nmsgctxt \"本\"\nmsgid \"\"\n\"é\"\nmsgstr[0] \"Б\"\n\"Ж\"\n#~ msgstr \"Я\"").into(),
            "éБЖ",
        ),
    ];
    for (name, bytes, expected) in cases {
        let found = chars(Builder::new().chars_in(scratch.file(name, &bytes)));
        assert_eq!(
            found.replace(|one: char| one.is_ascii(), ""),
            expected,
            "{name}"
        );
    }
}
