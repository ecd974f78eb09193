//! Applications in a show.

use std::{convert::Infallible, fs::File};

use dotglass::{Lcd, St7032i, Supply, sed1520, st7032i, st7920};
use dotglass_sim::{Emulator, Key, Module, Preview, PreviewError, Show};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::{delay::DelayNs, digital::InputPin};

/// Draws a dot for each press. It never waits, and never ends.
fn tally<L: Lcd>(
    lcd: &mut L,
    delay: &mut impl DelayNs,
    mut button: impl InputPin<Error = Infallible>,
) -> Result<(), L::Failure> {
    lcd.init(delay)?;
    for x in 0.. {
        while button.is_high()? {}
        Pixel(Point::new(x, 0), On).draw(lcd)?;
        lcd.flush(delay)?;
        while button.is_low()? {}
    }
    Ok(())
}

fn presses(show: Show) -> Show {
    let show = show.press(Key::Char('A'), 1000).press(Key::Up, 1200);
    show.press(Key::Char('a'), 2500)
        .press(Key::Char('a'), 1500)
        .for_ms(2000)
}

fn run_tally<D: Lcd<Failure: Send + Sync + 'static>>(
    mut lcd: Preview<D>,
    show: Show,
) -> Preview<D> {
    let (button, start) = (lcd.button(Key::Char('a')), lcd.counts());
    lcd.run(presses(show), |lcd, delay| tally(lcd, delay, button))
        .unwrap();
    lcd.glass().compare_art("##").unwrap();
    assert_eq!((lcd.counts() - start).ns, 2_000_000_000);
    lcd
}

#[test]
fn one_function_runs_on_every_display_and_gets_its_button() {
    run_tally(Preview::of(st7920::Panel::DOTS_128X64), Show::hidden());
    run_tally(Preview::of(sed1520::Panel::VK5121), Show::hidden());
    run_tally(Preview::of(st7032i::Panel::AQM0802A), Show::hidden());
    run_tally(Preview::new(Module::WO1602I), Show::hidden());
}

#[test]
fn a_gif_has_a_frame_for_each_change_at_its_time() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("tally.gif");
    let lcd = run_tally(Preview::new(Module::WG12232A), Show::gif(&path));
    let mut decoder = gif::Decoder::new(File::open(path).unwrap()).unwrap();
    let (mut delays, mut shown) = (Vec::new(), Vec::new());
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        delays.push(frame.delay);
        shown.resize(frame.buffer.len(), 0);
        let changes = shown.iter_mut().zip(&*frame.buffer);
        changes
            .filter(|(_, new)| Some(**new) != frame.transparent)
            .for_each(|(old, new)| *old = *new);
    }
    assert_eq!(delays, [50, 50]);
    let (picture, palette) = (
        lcd.module().paint(&lcd.glass()),
        decoder.global_palette().unwrap(),
    );
    for (at, shade) in picture.bounding_box().points().zip(shown) {
        assert!(
            picture
                .get_pixel(at)
                .g()
                .abs_diff(palette[usize::from(shade) * 3 + 1])
                <= 3
        );
    }
}

#[test]
fn a_loop_of_empty_flushes_ends_and_a_slow_reader_sees_a_press() {
    let mut lcd = Preview::of(sed1520::Panel::WG12232A);
    lcd.run::<PreviewError>(Show::hidden().for_ms(50), |lcd, _| {
        loop {
            lcd.flush()?;
        }
    })
    .unwrap();

    let (mut button, mut seen) = (lcd.button(Key::Enter).active_high(), Vec::new());
    let show = Show::hidden().press(Key::Enter, 100);
    lcd.run(show, |_, delay| {
        for _ in 0..3 {
            seen.push(button.is_high()?);
            delay.delay_ms(1000);
        }
        Ok::<(), Infallible>(())
    })
    .unwrap();
    assert_eq!(seen, [false, true, false]);
}

#[test]
fn errors_and_broken_rules_end_the_show() {
    let chip = Emulator::st7032i(Default::default());
    let driver = St7032i::new(
        chip.i2c(400_000),
        st7032i::Panel::WO1602I,
        Supply::ThreeVolts,
    );
    let mut lcd = Preview::wired(driver, &chip);
    let error = lcd.run(Show::hidden(), |_, _| Err("its own")).unwrap_err();
    assert_eq!(error.to_string(), "its own");

    let hurry = |_: &mut _, _: &mut _| {
        embedded_hal::i2c::I2c::write(&mut chip.i2c(400_000), 0x3E, b"\x40ab")
    };
    assert!(
        lcd.run(Show::hidden(), hurry)
            .unwrap_err()
            .to_string()
            .contains("Busy")
    );

    let error = lcd
        .run(Show::gif("no/such.gif"), |_, _| Ok::<(), Infallible>(()))
        .unwrap_err();
    assert!(error.to_string().starts_with("cannot write no/such.gif"));
}

#[test]
#[should_panic = "its own"]
fn a_panic_goes_through() {
    let mut lcd = Preview::of(st7032i::Panel::WO1602I);
    _ = lcd.run::<Infallible>(Show::hidden(), |_, _| panic!("its own"));
}

#[test]
#[cfg(feature = "async")]
fn an_async_application_waits_for_its_button() {
    use dotglass::AsyncLcd;
    use embedded_hal_async::{delay::DelayNs, digital::Wait};

    async fn tally<L: AsyncLcd>(
        lcd: &mut L,
        delay: &mut impl DelayNs,
        mut button: impl Wait<Error = Infallible>,
    ) -> Result<(), L::Failure> {
        for x in 0.. {
            button.wait_for_falling_edge().await?;
            Pixel(Point::new(x, 0), On).draw(lcd)?;
            lcd.flush_async(delay).await?;
        }
        Ok(())
    }

    let mut lcd = Preview::of(st7920::Panel::MC144032C);
    let button = lcd.button(Key::Char('a'));
    lcd.run(presses(Show::hidden()), |lcd, delay| {
        dotglass_sim::block_on(tally(lcd, delay, button))
    })
    .unwrap();
    lcd.glass().compare_art("##").unwrap();
}
