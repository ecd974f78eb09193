//! The thermostat's screens. They draw on any character display's canvas.

use core::fmt::{self, Write};

use dotglass::character::{Canvas, Field};

use crate::texts::Texts;

/// The temperature, in tenths of a degree, two lines tall.
pub fn home<P, const N: usize>(lcd: &mut Canvas<P, N>, texts: &Texts, tenths: u16) -> fmt::Result {
    lcd.field(Field::left(0, 0, 4)).print(texts.room);
    let mut digits = lcd.big_digits(Field::right(4, 0, 12));
    write!(digits, "{}.{}°", tenths / 10, tenths % 10)
}

/// Names on the left and values on the right. The arrow stays even if its highlight has to go.
pub fn menu<P, const N: usize>(lcd: &mut Canvas<P, N>, texts: &Texts, chosen: u8) {
    for (line, (name, value)) in (0..).zip(texts.menu) {
        let arrow = if line == chosen { "→" } else { "" };
        lcd.field(Field::left(0, line, 1)).print(arrow);
        lcd.field(Field::left(1, line, 11)).print(name);
        lcd.field(Field::right(12, line, 4)).print(value);
    }
    lcd.invert(&Field::left(0, chosen, 1).area());
}

pub fn power<P, const N: usize>(
    lcd: &mut Canvas<P, N>,
    texts: &Texts,
    percent: u32,
) -> fmt::Result {
    lcd.field(Field::center(0, 0, 16)).print(texts.power);
    lcd.bar(Field::left(0, 1, 11), percent, 100);
    write!(lcd.field(Field::right(11, 1, 5)), "{percent}%")
}

/// The second line runs as `step` counts up.
pub fn notice<P, const N: usize>(lcd: &mut Canvas<P, N>, texts: &Texts, step: u32) {
    lcd.field(Field::left(0, 0, 11)).print(texts.notice);
    lcd.field(Field::right(11, 0, 5)).print("07:30");
    lcd.marquee(Field::left(0, 1, 16), texts.filter, step);
}

/// Returns the text of the next page.
pub fn help<'t, P, const N: usize>(lcd: &mut Canvas<P, N>, text: &'t str) -> &'t str {
    lcd.set_cursor(0, 0);
    lcd.print_wrapped(text)
}

/// The oldest event scrolls out.
pub fn log<P, const N: usize>(lcd: &mut Canvas<P, N>, texts: &Texts) {
    for (number, event) in (1_u8..).zip(texts.events) {
        let Ok(()) = ufmt::uwriteln!(lcd.console(), "{}. {}", number, event);
    }
}
