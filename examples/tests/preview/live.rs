//! An application that a person watches. The window's test uses it too.

use std::{
    error::Error,
    io::{BufRead, BufReader, Write},
    process::{Command, Stdio},
    time::Instant,
};

use dotglass::{Lcd, st7920::Panel};
use dotglass_sim::{Key, Preview, Show};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::digital::InputPin;

/// Lights every dot when the right arrow is pressed, and runs until someone ends the show.
pub fn light_up_on_a_key(show: Show) {
    let mut lcd = Preview::of(Panel::DOTS_128X64);
    let (mut button, before, began) = (lcd.button(Key::Right), lcd.counts(), Instant::now());
    let shown = lcd.run::<Box<dyn Error>>(show.for_ms(60_000), |lcd, delay| {
        loop {
            if button.is_low()? {
                lcd.clear(On)?;
            }
            Lcd::flush(lcd, delay)?;
        }
    });
    shown.unwrap();
    assert!(!lcd.glass().to_string().contains('.'));
    let ms = u128::from((lcd.counts() - before).ns / 1_000_000);
    assert!(ms < 60_000, "Esc did not end it");
    assert!(began.elapsed().as_millis() >= ms, "it outran real time");
}

/// `script` runs this test again, in a terminal.
#[test]
#[cfg(target_os = "linux")]
fn the_terminal_shows_each_picture_and_takes_keys() {
    const INSIDE: &str = "DOTGLASS_TEST_IN_TERMINAL";
    if std::env::var_os(INSIDE).is_some() {
        return light_up_on_a_key(Show::terminal());
    }
    let mut script = Command::new("script")
        .args([
            "-qec",
            &format!("\"${INSIDE}\" live::the_terminal"),
            "/dev/null",
        ])
        .env(INSIDE, std::env::current_exe().unwrap())
        .env("SHELL", "/bin/sh")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut keyboard = script.stdin.take().unwrap();
    let mut lines = BufReader::new(script.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    for (awaited, keys) in [("└", "\x1b[C"), ("⣿⣿⣿", "\x1b")] {
        assert!(lines.any(|line| line.contains(awaited)), "no {awaited}");
        keyboard.write_all(keys.as_bytes()).unwrap();
    }
    assert!(
        lines.any(|line| line.contains("\x1b[?25h")),
        "the cursor stays hidden"
    );
    let rest = Vec::from_iter(lines).join("\n");
    assert!(script.wait().unwrap().success(), "{rest}");
}
