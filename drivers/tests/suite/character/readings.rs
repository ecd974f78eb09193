//! Texts that could be read as something else.

use std::fmt::Write;

use dotglass::{
    Font,
    character::{Field, Policy},
    hd44780::{self, Rom},
};
use unicode_normalization::UnicodeNormalization;

use super::{canvas, dots, text};

#[test]
fn a_number_is_not_cut_to_its_sign_or_its_first_group() {
    for (value, width, shown) in [
        ("-12\u{202F}345", 4, "-###"),
        ("12\u{A0}345", 3, "###"),
        ("1'000", 2, "##"),
        ("T=-5", 3, "T=#"),
        ("-.5", 2, "##"),
        ("1e-5", 3, "###"),
        ("3/4", 2, "##"),
        ("1½", 1, "#"),
        ("a-b1", 2, "a-"),
    ] {
        let mut canvas = canvas(16, 2, 8);
        canvas.field(Field::left(0, 0, width)).print(value);
        assert_eq!(text(&canvas), shown, "{value}");
    }
    for (value, width) in [("-5", 4), ("5", 2)] {
        let mut canvas = canvas(16, 2, 8);
        canvas.big_digits(Field::left(0, 0, width)).print(value);
        assert_eq!(text(&canvas), format!("{0}\n{0}", "#".repeat(width.into())));
    }
}

#[test]
fn a_voice_mark_stays_with_its_kana() {
    for (kana, whole) in [
        ("ｶﾞ", "ｶﾞ"),
        ("カ\u{3099}", "カ\u{3099}"),
        ("ハ゜", "ハ゜"),
        ("ガ", "カﾞ"),
    ] {
        let (line, blank) = (format!("1234567{kana}"), canvas(8, 2, 8));
        let [mut clipped, mut in_field, mut moving, mut wrapped] = [(); 4].map(|()| blank.clone());
        clipped.print(&line);
        in_field.field(Field::left(0, 0, 8)).print(&line);
        moving.marquee(Field::left(0, 0, 8), &line, 0);
        wrapped.print_wrapped(&line);
        assert_eq!(
            [&clipped, &in_field, &moving].map(text),
            ["1234567"; 3],
            "{kana}"
        );
        assert_eq!(text(&wrapped), format!("1234567\n{whole}"));

        // The same, a character at a time.
        let [mut clipped, mut in_field, mut wrapped] = [(); 3].map(|()| blank.clone());
        let mut field = in_field.field(Field::left(0, 0, 8));
        for character in line.chars() {
            clipped.write_char(character).unwrap();
            field.write_char(character).unwrap();
            wrapped.console().write_char(character).unwrap();
        }
        assert_eq!([&clipped, &in_field].map(text), ["1234567"; 2], "{kana}");
        assert_eq!(text(&wrapped), format!("1234567\n{whole}"));
    }
}

#[test]
fn every_katakana_is_the_half_width_letters_that_unicode_names() {
    let half_width = |wide: char| ('ｦ'..='ﾟ').find(|&narrow| narrow.nfkd().eq([wide]));
    let mut compared = 0;
    for kana in 'ァ'..='ヺ' {
        let Some(narrow) = kana.nfkd().map(half_width).collect::<Option<String>>() else {
            continue;
        };
        let [mut written, mut expected] = [(); 2].map(|()| canvas(2, 1, 0));
        assert_eq!(written.print(&kana.to_string()).fallbacks(), []);
        expected.print(&narrow);
        let both = |canvas| [0, 1].map(|column| dots(canvas, column, 0));
        assert_eq!(both(&written), both(&expected), "{kana}");
        assert_eq!(written.character(0, 0), kana.nfkd().next());
        compared += 1;
    }
    // ヮ ヰ ヱ ヵ ヶ ヸ ヹ have no half-width form.
    assert_eq!(compared, 83);
}

const VOICED: Font = Font::new(6, &['が'], &[0xA8; 8]);

#[test]
fn a_voiced_hiragana_without_a_slot_keeps_its_mark_or_is_replaced() {
    for (line, shown) in [("が1", "カﾞ1"), ("が1234567", "?1234567")] {
        let mut canvas = canvas(8, 1, 0);
        canvas.print_with(&VOICED, line);
        assert_eq!(
            text(&canvas.shown(Policy::Readable, &VOICED).unwrap().0),
            shown
        );
    }
}

#[test]
fn a_rom_without_the_mark_takes_the_whole_kana_from_the_font() {
    let mut canvas = hd44780::Canvas::new(hd44780::Panel::cells_16x2(Rom::A02));
    canvas.print_with(&VOICED, "か\u{3099}1");
    assert_eq!(
        [0, 1].map(|at| canvas.character(at, 0)),
        [Some('が'), Some('1')]
    );
}

#[test]
fn the_a00_has_a_middle_dot() {
    let mut canvas = hd44780::Canvas::new(hd44780::Panel::cells_16x2(Rom::A00));
    assert_eq!(canvas.print("·•").fallbacks(), []);
    assert_eq!(canvas.slots_needed(), 0);
}

#[test]
fn a_line_breaks_at_a_soft_hyphen_or_a_zero_width_space() {
    for (from, shown, rest) in [
        ("Wasser\u{AD}stand", "Wasser-\nstand", ""),
        ("Wasser\u{200B}stand", "Wasser\nstand", ""),
        ("Was\u{AD}ser", "Wasser", ""),
        ("Heiz\u{AD}ungs\u{AD}rohr", "Heiz-\nungsrohr", ""),
        ("a\u{AD}b cdefghi", "ab\ncdefghi", ""),
        ("1\nWasser\u{AD}stand", "1\nWasser-", "stand"),
    ] {
        let mut canvas = canvas(8, 2, 8);
        assert_eq!(
            (canvas.print_wrapped(from), text(&canvas).as_str()),
            (rest, shown)
        );
    }
}

#[test]
fn an_accent_in_the_next_piece_joins_its_letter_in_a_field() {
    let (mut canvas, accent) = (canvas(8, 1, 8), std::hint::black_box('\u{301}'));
    write!(canvas.field(Field::right(0, 0, 3)), "e{accent}!").unwrap();
    assert_eq!(text(&canvas), " é!");
}
