//! Screens against the panel's slots and columns.

use dotglass_fonts::{AnyPanel, Builder, Compromise, ErrorKind, Panel, Policy, WarningKind};

use crate::support::{FLAG, Scratch, fails, glyph, warnings};

/// Gives each of these letters dots of its own that the ROM lacks.
fn checking(scratch: &Scratch, screens: &str, panel: Panel) -> Builder {
    let distinct = |(at, letter): (usize, char)| {
        let last = format!("{at:05b}").replace('0', ".").replace('1', "#");
        glyph(letter, &FLAG.replace(".....", &last))
    };
    let glyphs: String = "бвгджзийк".chars().enumerate().map(distinct).collect();
    let builder = Builder::new().overrides(scratch.file("glyphs.txt", glyphs));
    builder.check_screens(scratch.file("menu.txt", screens), panel)
}

fn faults(scratch: &Scratch, screens: &str, panel: Panel) -> Vec<String> {
    let error = checking(scratch, screens, panel).build().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::DoesNotFit);
    let line = |line: &str| {
        line.split_once("menu.txt:")
            .unwrap()
            .1
            .split(';')
            .next()
            .unwrap()
            .into()
    };
    error.to_string().lines().map(line).collect()
}

#[test]
fn only_distinct_cells_outside_the_rom_take_slots() {
    let scratch = Scratch::new();
    let screens = "// Look-alikes\nАВС ро é°\n\n\nббвб €   \n// Decomposed\nи\u{306}йв\n\nбвгджзий";
    let glyphs = checking(&scratch, screens, Panel::WO1602I).build().unwrap();
    let found = glyphs.screens().iter();
    let found: Vec<_> = found
        .map(|one| {
            (
                one.line(),
                one.slots_needed(),
                String::from_iter(one.slot_chars()),
            )
        })
        .collect();
    assert_eq!(
        found,
        [
            (2, 0, "".into()),
            (5, 4, "бв€й".into()),
            (9, 8, "бвгджзий".into())
        ]
    );
}

#[test]
fn every_crowded_screen_is_named_with_its_characters() {
    let (scratch, screens) = (Scratch::new(), "бвгджзи\n\nOK\n\nбвгдж\nзийк");
    let nine = "5: the screen needs 9 CGRAM slots, for б в г д ж з и й к, and the panel has";
    assert_eq!(
        faults(&scratch, screens, Panel::WO1602I),
        [format!("{nine} 8")]
    );
    let seven = "1: the screen needs 7 CGRAM slots, for б в г д ж з и, and the panel has 6";
    assert_eq!(
        faults(&scratch, screens, Panel::AQM0802A),
        [seven, &format!("{nine} 6")]
    );
}

#[test]
fn a_line_is_measured_in_cells() {
    // A voiced katakana takes two.
    assert_eq!(
        faults(
            &Scratch::new(),
            "1234567и\u{306}\n1234567ガ",
            Panel::AQM0802A
        ),
        ["1: the screen's second line is 1 character too long for 8 columns"]
    );
}

#[test]
fn the_panel_s_rom_counts() {
    let (scratch, panel) = (Scratch::new(), Panel::new(16, 0).unwrap());
    assert!(
        checking(&scratch, "é©", panel.with_low_rom())
            .build()
            .is_ok()
    );
    assert!(faults(&scratch, "é©", panel)[0].contains("1 CGRAM slot, for ©,"));
    assert!(faults(&scratch, "é©", panel.with_other_rom())[0].contains("for é ©,"));
}

#[test]
fn a_screen_adds_its_characters_to_the_font() {
    let scratch = Scratch::new();
    let builder =
        |screens| Builder::new().check_screens(scratch.file("menu.txt", screens), Panel::WO1602I);
    let glyphs = builder("Aż€Жあ").build().unwrap();
    assert_eq!(String::from_iter(glyphs.chars()), "żЖ");
    // The driver shows hiragana as katakana, which is legible, but 日 as a question mark.
    let warning = &glyphs.warnings()[0];
    assert_eq!(
        (warning.kind(), warning.chars()),
        (WarningKind::Fallback, &['あ'][..])
    );
    fails(builder("日"), ErrorKind::MissingGlyph, "日");
}

#[test]
fn a_policy_tells_what_each_screen_becomes() {
    let scratch = Scratch::new();
    let screens =
        "Вход 🔋▃\n\nТемпература воды\nслишком высокая\n\nСъешь ещё этих\nмягких булок, Юз";
    let builder = Builder::new()
        .overrides(scratch.file("glyphs.txt", glyph('🔋', FLAG)))
        .check_screens(scratch.file("menu.txt", screens), Panel::WO1602I);
    let glyphs = builder.clone().policy(Policy::Readable).build().unwrap();
    let found = glyphs.screens().iter();
    let found: Vec<_> = found
        .map(|one| (one.compromise(), one.shown().join("|")))
        .collect();
    let expected = [
        (Compromise::None, "Вход 🔋▃"),
        (Compromise::Capitals, "ТЕМПЕРАТУРА ВОДЫ|СЛИШКОМ ВЫСОКАЯ"),
        (Compromise::NearTwins, "СЪЕШb ЕЩЕ ЭТИХ|МЯГКИХ БYΛОК, Ю3"),
    ];
    assert_eq!(found, expected.map(|(step, text)| (step, text.into())));
    let line = glyphs.screens()[1].to_string();
    assert!(line.ends_with("has 8; it is shown in capitals: ТЕМПЕРАТУРА ВОДЫ | СЛИШКОМ ВЫСОКАЯ"));
    let lost = glyphs
        .warnings()
        .iter()
        .find(|one| one.kind() == WarningKind::Fallback);
    assert_eq!(lost.unwrap().chars(), ['з', 'л', 'у', 'ь', 'ё']);

    // Only Readable needs capitals, and none that the ROM has.
    assert!(glyphs.rows('Ш').is_some() && glyphs.rows('М').is_none());
    let glyphs = builder.policy(Policy::Approximate).build().unwrap();
    assert!(glyphs.rows('Ш').is_none() && glyphs.screens()[2].shown().concat().contains('?'));
}

#[test]
fn a_panel_may_have_four_lines() {
    let scratch = Scratch::new();
    let panel = AnyPanel::from(Panel::WO1602I).with_size(20, 4).unwrap();
    let check = |text| Builder::new().check_screens(scratch.file("menu.txt", text), panel);
    assert!(check("1\n2\n3\n12345678901234567890").build().is_ok());
    fails(
        check("1\n2\n3\n12345678901234567890!"),
        ErrorKind::DoesNotFit,
        "fourth line",
    );
    fails(check("1\n2\n3\n4\n5"), ErrorKind::Input, "a fifth line");
}

#[test]
fn a_malformed_file_is_no_pass() {
    let scratch = Scratch::new();
    let refuse = |screens, cause| {
        fails(
            checking(&scratch, screens, Panel::WO1602I),
            ErrorKind::Input,
            cause,
        )
    };
    refuse("a\nb\nc", "menu.txt:3: a screen has a third line");
    refuse("\n// a\n", "no screens");
}

#[test]
fn a_blank_line_is_an_empty_row_where_the_panel_has_room_for_it() {
    let scratch = Scratch::new();
    let panel = AnyPanel::from(Panel::WO1602I).with_size(20, 4).unwrap();
    let check = |text| Builder::new().check_screens(scratch.file("menu.txt", text), panel);
    for (text, screens, is_ambiguous) in [
        ("a\n\nb\nc", "a,,b,c", false),
        ("a\n\n\nb\n\nc\nd\n\ne", "a,,,b c,d,,e", false),
        ("a\nb\n\nc\nd", "a,b c,d", false),
        ("// one\na\n\nb\n\n// two\nc", "a,,b c", false),
        ("a\n\nb", "a,,b", true),
        ("a\n\nb\n\nc\nd", "a,,b c,d", true),
    ] {
        let glyphs = check(text).build().unwrap();
        let found = Vec::from_iter(glyphs.screens().iter().map(|one| one.shown().join(",")));
        assert_eq!(found.join(" "), screens);
        let warning = is_ambiguous.then_some((WarningKind::Ambiguous, String::new()));
        assert_eq!(warnings(check(text)), Vec::from_iter(warning), "{text}");
    }
    fails(check("бвгдж\n\nзийк\nOK"), ErrorKind::DoesNotFit, "needs 9");
    fails(check("бвгдж\n\nзийк"), ErrorKind::DoesNotFit, "ambiguous");
}
