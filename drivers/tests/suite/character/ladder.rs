//! The policy `Readable`, step by step.

use dotglass::{
    Font,
    character::{AnyPanel, Compromise, Glyph, Policy, fonts},
    hd44780::{self, Rom},
    st7032i::Panel,
};
use embedded_graphics::{prelude::*, text::Text};
use fastrand::Rng;

use super::{canvas, dots, readable, text, written};

#[track_caller]
fn check(slots: u8, from: &str, to: &str, compromise: Compromise) {
    let (shown, found) = readable(&written(slots, from));
    assert_eq!((text(&shown).as_str(), found), (to, compromise));
    assert!(shown.slots_needed() <= slots);
}

#[test]
fn what_fits_is_as_written() {
    for screen in ["Привет, 21°C €\nДверь", "Zażółć gęślą\njaźń", "Καλημέρα"]
    {
        check(8, screen, screen, Compromise::None);
    }
}

#[test]
fn capitals_take_the_whole_screen_but_no_other_script() {
    let (from, to) = (
        "Ошибка датчика\nUSB: нет в hub",
        "ОШИБКА ДАТЧИКА\nUSB: НЕТ В hub",
    );
    check(8, from, to, Compromise::Capitals);
    check(
        8,
        "Άνοιγμα θύρας\nπροϊόντος",
        "ΑΝΟΙΓΜΑ ΘΥΡΑΣ\nΠΡΟΪΟΝΤΟΣ",
        Compromise::Capitals,
    );
    check(1, "żółw żre", "żólw żre", Compromise::Accents);
    check(
        2,
        "Łoże łyżka 5 ms",
        "ŁOŻE ŁYŻKA 5 ms",
        Compromise::Capitals,
    );
}

#[test]
fn units_and_symbols_keep_their_case() {
    check(
        2,
        "ток: 5 мВт макс",
        "ТОК: 5 мВт МАКС",
        Compromise::Capitals,
    );
    check(
        2,
        "ρεύμα 5 μA\nμήκος λ, α",
        "ΡΕΥΜΑ 5 μA\nΜΗΚΟΣ λ, α",
        Compromise::Capitals,
    );
}

#[test]
fn a_word_that_is_free_as_written_may_stay_so() {
    check(0, "кот у ворот", "КОТ у ВОРОТ", Compromise::Capitals);
}

#[test]
fn each_step_is_taken_only_as_far_as_needed() {
    let from = "Мой журнал дат";
    check(5, from, "МОЙ ЖУРНАЛ ДАТ", Compromise::Capitals);
    check(4, from, "МОЙ ЖYРНАЛ ДАТ", Compromise::NearTwins);
    check(3, from, "МОЙ ЖYРНАΛ ДАТ", Compromise::NearTwins);
    check(1, from, "МОJ ЖYРНАΛ DАТ", Compromise::Transliteration);
    check(0, from, "МОJ ZHYРНАΛ DАТ", Compromise::Transliteration);
    check(1, "СИНИЙ", "СИНИИ", Compromise::Accents);
}

#[test]
fn a_digit_stands_for_a_letter_only_inside_a_word() {
    check(0, "ЗАПАС ЧАС", "3АПАС 4АС", Compromise::NearTwins);
    check(0, "ЗАПАС З", "ZАПАС Z", Compromise::Transliteration);
    check(0, "ВОЗ2", "ВОZ2", Compromise::Transliteration);
}

#[test]
fn a_transliteration_uses_the_room_that_the_line_has() {
    check(
        0,
        "ЖАР  НЕТ     25",
        "ZHАР НЕТ     25",
        Compromise::Transliteration,
    );
    check(
        0,
        "ЖАР НЕТ ТОК 2500",
        "ZАР НЕТ ТОК 2500",
        Compromise::Transliteration,
    );
    check(0, "Straße", "Strasse", Compromise::Transliteration);
    check(0, "Þór", "Thór", Compromise::Transliteration);

    let (mut canvas, icon) = (written(1, "ЖАР "), Glyph::from_rows([21; 8]));
    canvas.put_glyph(icon);
    let (shown, _) = readable(&canvas);
    assert_eq!((text(&shown).as_str(), dots(&shown, 4, 0)), ("ZАР ▒", icon));
}

#[test]
fn a_spelling_has_the_case_of_its_word() {
    check(0, "ЕШЬ ЦЬОМ", "ЕSHb TSbОМ", Compromise::Transliteration);
    check(0, "Œbe", "Oebe", Compromise::Transliteration);
}

#[test]
fn without_a_font_a_word_is_raised_though_the_rom_lacks_a_capital() {
    let mut canvas = AnyPanel::from(Panel::WO1602I).canvas();
    canvas.print("Температура\nещё минута");
    let font = Font::new(6, &[], &[]);
    let (shown, _) = canvas.shown(Policy::Readable, &font).unwrap();
    assert_eq!(text(&shown), "ТЕМПЕРАТYРА\nЕSCHЕ МIНYТА");
}

#[test]
fn drawn_text_that_the_rom_shows_is_text_in_what_is_shown() {
    let panel = AnyPanel::from(hd44780::Panel::cells_16x2(Rom::UNKNOWN));
    let mut canvas = panel.with_slots(1).unwrap().canvas();
    Text::new("-12.5", Point::zero(), canvas.text_style())
        .draw(&mut canvas)
        .unwrap();
    let (shown, _) = readable(&canvas);
    assert_eq!((text(&shown).as_str(), shown.slots_needed()), ("-12.5", 0));
}

#[test]
fn without_a_font_letters_are_still_spelt() {
    let mut canvas = AnyPanel::from(Panel::WO1602I).canvas();
    canvas.print("Тревога, жар 中?");
    let (shown, compromise) = canvas
        .shown(Policy::Readable, &Font::new(6, &[], &[]))
        .unwrap();
    assert_eq!(
        (text(&shown).as_str(), compromise),
        ("ТРЕВОГА, ZHАР ??", Compromise::Replacement)
    );
}

#[test]
fn a_word_whose_capitals_the_font_lacks_stays_whole() {
    let small: Vec<char> = ('а'..='я').collect();
    let rows = small
        .iter()
        .flat_map(|&one| fonts::CYRILLIC.rows(one).unwrap());
    let rows: Vec<u8> = rows.copied().collect();
    let (font, mut canvas) = (Font::new(6, &small, &rows), canvas(16, 2, 3));
    canvas.print_with(&font, "ток нет дом");
    assert_eq!(
        text(&canvas.shown(Policy::Readable, &font).unwrap().0),
        "ТОК НЕТ дом"
    );
}

#[test]
fn a_letter_of_the_font_keeps_its_name_where_the_rom_has_its_dots() {
    let mut canvas = AnyPanel::from(hd44780::Panel::cells_16x2(Rom::A02)).canvas();
    canvas.print_with(&fonts::CYRILLIC, "Їż中");
    assert_eq!((text(&canvas).as_str(), canvas.slots_needed()), ("Їz?", 0));
}

#[test]
fn text_drawn_with_embedded_graphics_is_reworded_too() {
    let (from, mut canvas) = ("Температура воды\nслишком высокая", canvas(16, 2, 8));
    let style = canvas.text_style();
    Text::new(from, Point::zero(), style)
        .draw(&mut canvas)
        .unwrap();
    let (drawn, printed) = (readable(&canvas).0, readable(&written(8, from)).0);
    for (column, line) in (0..32).map(|at| (at % 16, at / 16)) {
        assert_eq!(
            dots(&drawn, column, line),
            dots(&printed, column, line),
            "{column}, {line}"
        );
    }
}

#[test]
fn any_text_fits_any_panel_with_its_signs_and_no_mark() {
    let mut random = Rng::with_seed(1);
    let alphabets = [fonts::CYRILLIC, fonts::GREEK, fonts::LATIN, fonts::EUROPEAN];
    let [a00, a02, unknown] =
        [Rom::A00, Rom::A02, Rom::UNKNOWN].map(|rom| hd44780::Panel::cells_16x2(rom).into());
    let panels: [AnyPanel; 5] = [
        Panel::WO1602I.into(),
        Panel::WO1602I.with_other_rom().into(),
        a00,
        a02,
        unknown,
    ];
    for _ in 0..3000 {
        let (columns, lines) = *random.choice(&[(8, 2), (16, 2), (20, 4), (40, 2)]).unwrap();
        let letters = random.choice(&alphabets).unwrap().chars();
        let panel = random.choice(&panels).unwrap().with_size(columns, lines);
        let mut canvas = panel
            .unwrap()
            .with_slots(random.u8(2..=8))
            .unwrap()
            .canvas();
        canvas.set_font(&fonts::EUROPEAN);
        for line in 0..lines {
            canvas.set_cursor(0, line);
            for _ in 0..random.u8(..=columns / 3) {
                // Two letters, since a Greek one on its own is a sign.
                let first = *random.choice(letters).unwrap();
                let word = match random.u8(..4) {
                    0 => String::from(*random.choice(&["17", "€", " ", "m²", "  "]).unwrap()),
                    _ => String::from_iter([first, first]),
                };
                if usize::from(canvas.cursor().0) + 2 <= columns.into() {
                    canvas.print(&word);
                }
            }
        }
        let (shown, compromise) = readable(&canvas);
        let (from, to) = (text(&canvas), text(&shown));
        let signs = |text: &str| text.replace(|one| !"17€²".contains(one), "");
        assert!(
            compromise <= Compromise::Transliteration && !to.contains('?'),
            "{from}\n{to}"
        );
        assert_eq!(signs(&from), signs(&to));
    }
}
