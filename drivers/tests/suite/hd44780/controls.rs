//! The cursor, the shift and the display switch.

use dotglass::{CursorStyle, Error, hd44780::Rom};
use embedded_graphics::prelude::*;

use super::{flush_exactly, module};
use crate::support::bytes;

#[test]
fn the_cursor_follows_each_flush_and_hides_outside_the_panel() {
    let (mut lcd, chip) = module(20, 4, Rom::A00);
    let delay = &mut chip.delay();
    lcd.set_cursor_style(CursorStyle::Underline, delay).unwrap();
    assert_eq!(bytes(chip.take_trace()), "C0E C80");
    for (column, line, text, writes) in [
        (2, 3, "a", "CD6 D61 CD7"),
        // The next address is the start of the third line.
        (19, 0, "b", "C93 D62 C0C"),
        (0, 4, "", ""),
        (0, 2, "", "C94 C0E"),
    ] {
        lcd.set_cursor(column, line);
        lcd.print(text);
        lcd.flush(delay).unwrap();
        assert_eq!(bytes(chip.take_trace()), writes);
    }
    assert_eq!(chip.violations(), []);
}

#[test]
fn a_shift_moves_the_picture_the_shorter_way_round() {
    for (lines, period) in [(2, 40), (1, 80)] {
        let (mut lcd, chip) = module(16, lines, Rom::A00);
        lcd.print("abcdef");
        flush_exactly(&mut lcd, &chip);
        chip.take_trace();
        for (cells, text, writes) in [
            (2, "cdef", 2),
            (period - 1, " abcdef", 3),
            (-period, "abcdef", 1),
        ] {
            lcd.set_shift(cells, &mut chip.delay()).unwrap();
            assert_eq!(
                (chip.text().trim_end(), chip.take_trace().writes().count()),
                (text, writes)
            );
        }
    }
}

#[test]
fn a_shift_is_refused_where_it_would_mix_the_lines() {
    let (mut lcd, chip) = module(20, 4, Rom::A00);
    let refused = lcd.set_shift(1, &mut chip.delay());
    assert!(matches!(refused, Err(Error::OutOfRange(_))));
    lcd.set_shift(0, &mut chip.delay()).unwrap();
    assert_eq!(bytes(chip.take_trace()), "");
}

#[test]
fn a_display_that_is_off_stays_off_through_a_restore() {
    let (mut lcd, chip) = module(16, 2, Rom::A00);
    let (delay, blank) = (&mut chip.delay(), chip.glass());
    lcd.print("5 €");
    lcd.set_display_on(false, delay).unwrap();
    let (restored, film) = chip.film(|| lcd.restore(delay));
    assert!(
        restored.is_ok()
            && film
                .iter()
                .all(|glass| glass.to_display() == blank.to_display())
    );
    lcd.set_display_on(true, delay).unwrap();
    flush_exactly(&mut lcd, &chip);
}

#[test]
fn too_many_glyphs_are_refused_and_nothing_is_sent() {
    let (mut lcd, chip) = module(16, 2, Rom::A00);
    for cell in 0..9 {
        crate::support::dot(&mut lcd, 5 * cell + cell % 5, cell / 5);
    }
    let (needed, available) = (9, 8);
    assert_eq!(
        lcd.flush(&mut chip.delay()),
        Err(Error::TooManyGlyphs { needed, available })
    );
    assert_eq!(
        (bytes(chip.take_trace()).len(), lcd.size()),
        (0, Size::new(80, 16))
    );
}
