//! A sensor dashboard with a sparkline. Each frame is drawn from scratch, and only changes are sent.
//!
//! The README's picture is `DOTGLASS_GIF=assets/dashboard.gif DOTGLASS_SECONDS=6 cargo run --example dashboard`.

use dotglass::{Lcd, st7920::Panel};
use dotglass_sim::{Preview, Show};
use embedded_graphics::{
    mono_font::{MonoTextStyle, iso_8859_1::FONT_9X15},
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::{Line, PrimitiveStyle},
    text::Text,
};
use embedded_hal::delay::DelayNs;

/// `history` is in tenths of a degree, the newest last.
fn draw<D: DrawTarget<Color = BinaryColor>>(
    lcd: &mut D,
    history: &[i32; 64],
) -> Result<(), D::Error> {
    lcd.clear(Off)?;
    let reading = format!("{:.1}°C", history[63] as f32 / 10.0);
    Text::new(
        &reading,
        Point::new(4, 20),
        MonoTextStyle::new(&FONT_9X15, On),
    )
    .draw(lcd)?;

    let (low, high) = history
        .iter()
        .fold((i32::MAX, i32::MIN), |(low, high), &now| {
            (low.min(now), high.max(now))
        });
    let point = |at: usize| {
        Point::new(
            76 + at as i32,
            29 - (history[at] - low) * 27 / (high - low).max(1),
        )
    };
    for at in 1..history.len() {
        Line::new(point(at - 1), point(at))
            .into_styled(PrimitiveStyle::with_stroke(On, 1))
            .draw(lcd)?;
    }
    Ok(())
}

fn app<L: Lcd>(
    lcd: &mut L,
    delay: &mut impl DelayNs,
    mut sensor: impl FnMut() -> i32,
) -> Result<(), L::Failure> {
    let mut history = std::array::from_fn(|_| sensor());
    loop {
        history.rotate_left(1);
        history[63] = sensor();
        draw(lcd, &history)?;
        lcd.flush(delay)?;
        delay.delay_ms(150);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut angle = 0.0_f32;
    let made_up_sensor = || {
        angle += std::f32::consts::TAU / 40.0;
        215 + (22.0 * angle.sin() + 9.0 * (3.0 * angle).cos()).round() as i32
    };
    Preview::of(Panel::MC144032C).run(Show::live(), |lcd, delay| app(lcd, delay, made_up_sensor))
}
