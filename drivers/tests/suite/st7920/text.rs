//! The text layer.

use std::fmt::Write;

use dotglass::{
    CursorStyle, Error, St7920, Supply,
    st7920::{EightBit, Panel, WithText},
};
use dotglass_sim::{Emulator, Pin};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::support::{
    bytes, dot,
    rigs::{self, St7920Chip},
};

type Lcd<const N: usize> = WithText<EightBit<Pin>, N>;

fn ready<const N: usize>(panel: Panel<N>) -> (Lcd<N>, St7920Chip) {
    let chip = Emulator::st7920(rigs::st7920_setup(panel, 0));
    let mut lcd = St7920::new(rigs::eight_bit(&chip), panel, Supply::FiveVolts).with_text();
    lcd.init(&mut chip.delay()).unwrap();
    chip.take_trace();
    (lcd, chip)
}

fn flush<const N: usize>(lcd: &mut Lcd<N>, chip: &St7920Chip) -> String {
    lcd.flush(&mut chip.delay()).unwrap();
    assert_eq!(chip.violations(), []);
    bytes(chip.take_trace())
}

#[test]
fn lines_start_at_the_sheets_addresses() {
    let (mut lcd, chip) = ready(Panel::DOTS_128X64);
    write!(lcd, "a\nb\nc\nd").unwrap();
    assert_eq!(
        flush(&mut lcd, &chip),
        "C32 C80 D61 D20 C88 D63 D20 C90 D62 D20 C98 D64 D20 C36"
    );
    assert_eq!(chip.text(), "a\nb\nc\nd");
}

#[test]
fn only_changed_words_are_sent() {
    let (mut lcd, chip) = ready(Panel::MC144032C);
    let sent = ["23.4", "23.5", "23.5"].map(|temperature| {
        lcd.clear_text();
        write!(lcd, "\nTemp {temperature}").unwrap();
        flush(&mut lcd, &chip)
    });
    assert_eq!(sent[1..], ["C32 C94 D35 D20 C36", ""]);
}

#[test]
fn chinese_keeps_to_word_boundaries() {
    let (mut lcd, chip) = ready(Panel::MC144032C);
    assert_eq!(lcd.print("A中文℃"), Default::default());
    assert_eq!(
        flush(&mut lcd, &chip),
        "C32 C80 D41 D20 DD6 DD0 DCE DC4 DA1 DE6 C36"
    );
    lcd.set_cursor(3, 0);
    lcd.print("x");
    flush(&mut lcd, &chip);
    assert_eq!(chip.text(), "A  x文℃");
}

#[test]
fn all_of_gb2312_is_there_and_no_more() {
    let (mut lcd, chip) = ready(Panel::MC144032C);
    let mut count = 0;
    for character in '\u{80}'..='\u{FFFF}' {
        lcd.set_cursor(0, 0);
        lcd.print(character.encode_utf8(&mut [0; 4]));
        if lcd.cursor() == (2, 0) {
            flush(&mut lcd, &chip);
            assert_eq!(chip.text(), character.to_string());
            count += 1;
        }
    }
    assert_eq!(count, 7445);
}

#[test]
fn what_cannot_be_shown_is_reported() {
    let (mut lcd, chip) = ready(Panel::MC144032C);
    let printed = lcd.print("Łz\u{307}\u{200D}😀\0\n12345678901234567中\n!");
    assert_eq!(
        (printed.fallbacks(), printed.clipped()),
        (&['Ł', '\u{307}', '😀', '\0'][..], 2)
    );
    flush(&mut lcd, &chip);
    assert_eq!(chip.text(), "Lz??\n12345678901234567");
}

#[test]
fn glyphs_and_raw_codes() {
    let (mut lcd, chip) = ready(Panel::MC144032C);
    let mut rows = [0; 16];
    rows[..2].copy_from_slice(&[0xC001, 0x8000]);
    lcd.define_slot(3, &rows).unwrap();
    lcd.put_slot(3).unwrap();
    dot(&mut lcd, 0, 0);
    dot(&mut lcd, 2, 0);
    assert!(flush(&mut lcd, &chip).starts_with("C02 C32 C70 DC0 D01 D80 D00"));
    chip.glass().compare_art(".##............#\n#").unwrap();
    lcd.put_code(0x03).unwrap();
    lcd.put_code(0xA140).unwrap();
    assert_eq!(flush(&mut lcd, &chip), "C32 C81 D03 D20 DA1 D40 C36");
    for code in [0, 1, 0x80, 0xA13F, 0xF800] {
        assert!(lcd.put_code(code).is_err());
    }
    assert!(lcd.put_slot(4).is_err() && lcd.define_slot(4, &rows).is_err());
}

#[test]
fn the_cursor_is_back_in_place_after_graphics() {
    let (mut lcd, chip) = ready(Panel::DOTS_128X64);
    lcd.set_cursor(3, 3);
    lcd.set_cursor_style(CursorStyle::UnderlineAndBlink, &mut chip.delay())
        .unwrap();
    dot(&mut lcd, 0, 0);
    flush(&mut lcd, &chip);
    let underline = format!("{}{}", ".".repeat(16), "#".repeat(16));
    chip.glass()
        .compare_art(&format!("#\n{}{underline}", ".\n".repeat(62)))
        .unwrap();
    assert_eq!(
        chip.glass().blinked().pixel(Point::new(16, 48)),
        Some(BinaryColor::On)
    );
    lcd.set_cursor(16, 0);
    flush(&mut lcd, &chip);
    chip.glass().compare_art("#").unwrap();
}

#[test]
fn icons_start_off_and_are_set_one_by_one() {
    let (mut lcd, chip) = ready(Panel::MC144032C);
    let delay = &mut chip.delay();
    lcd.set_icon(17, true, delay).unwrap();
    assert_eq!(bytes(chip.take_trace()), "C02 C41 D40 D00 C03");
    for (icon, on) in [(0, true), (239, true), (16, true), (17, false)] {
        lcd.set_icon(icon, on, delay).unwrap();
    }
    assert!(matches!(
        lcd.set_icon(240, true, delay),
        Err(Error::OutOfRange(_))
    ));
    chip.inject(dotglass_sim::Fault::BrownOut);
    lcd.restore(delay).unwrap();
    assert_eq!(
        (chip.icons(), chip.violations()),
        (vec![0, 16, 239], vec![])
    );
}

#[test]
fn a_text_log_scrolls_through_the_fold() {
    let (mut lcd, chip) = ready(Panel::DOTS_128X64);
    for number in 0..9 {
        if lcd.cursor().1 == 4 {
            lcd.scroll(16);
        }
        writeln!(lcd, "line\u{A0}{number}").unwrap();
        flush(&mut lcd, &chip);
    }
    assert_eq!(chip.text(), "line 5\nline 6\nline 7\nline 8");
}

#[test]
fn text_moves_dot_by_dot_with_the_graphics() {
    for steps in [[3, 7, 9, 20], [-5, -11, -1, -30]] {
        let (mut lcd, chip) = ready(Panel::DOTS_128X64);
        lcd.print("one\ntwo\nthree\nfour");
        flush(&mut lcd, &chip);
        let (start, mut moved) = (chip.glass(), 0);
        for rows in steps {
            lcd.scroll(rows);
            moved += rows;
            flush(&mut lcd, &chip);
            let glass = chip.glass();
            for at in glass.bounding_box().points() {
                let expected = start
                    .pixel(at + Point::new(0, moved))
                    .unwrap_or(BinaryColor::Off);
                assert_eq!(glass.pixel(at), Some(expected), "{moved} rows: {glass}");
            }
        }
        lcd.scroll(i32::MAX);
        flush(&mut lcd, &chip);
        chip.glass().compare_art("").unwrap();
    }
}

#[test]
fn cleared_text_starts_at_the_top_again_after_any_scroll() {
    let screen = |rows: i32, clear: fn(&mut Lcd<144>)| {
        let (mut lcd, chip) = ready(Panel::MC144032C);
        lcd.scroll(rows);
        flush(&mut lcd, &chip);
        clear(&mut lcd);
        dot(&mut lcd, 99, 9);
        lcd.print("A\nB");
        flush(&mut lcd, &chip);
        chip.glass()
    };
    for rows in [8, -3, 21] {
        assert_eq!(screen(rows, Lcd::clear_text), screen(0, |_| {}));
        assert_eq!(screen(rows, |lcd| lcd.scroll(32)), screen(0, |_| {}));
    }
}

/// The unwired lines turn the graphics on while the nibbles are brought into step.
#[test]
fn a_refresh_between_slices_on_four_lines_leaves_a_hidden_picture_hidden() {
    let chip = Emulator::st7920(Default::default());
    let (bus, delay) = (rigs::four_bit(&chip), &mut chip.delay());
    let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts).with_text();
    dot(&mut lcd, 3, 3);
    lcd.init(delay).unwrap();
    lcd.set_display_on(false, delay).unwrap();
    for letter in ["a", "b", "c"] {
        lcd.set_cursor(0, 0);
        lcd.print(&letter.repeat(18));
        assert!(!lcd.flush_slice(1000, delay).unwrap().is_done());
        lcd.refresh(delay).unwrap();
        chip.glass().compare_art("").unwrap();
    }
    assert_eq!(chip.violations(), []);
}

/// The way that the manual gives.
#[test]
fn a_degree_sign_of_one_column_is_a_ring_over_a_space() {
    use embedded_graphics::primitives::{Circle, PrimitiveStyle};
    let (mut lcd, chip) = ready(Panel::MC144032C);
    let ring = Circle::new(Point::new(2, 2), 5);
    let Ok(()) = ring
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(&mut lcd);
    lcd.print(" C");
    flush(&mut lcd, &chip);
    assert_eq!(chip.text(), " C");
    let is_on = |x, y| chip.glass().pixel(Point::new(x, y)) == Some(BinaryColor::On);
    assert!(is_on(4, 2) && is_on(2, 4) && is_on(6, 4) && is_on(4, 6) && !is_on(4, 4));
}
