//! Byte sequences worked out from the datasheet.

use std::{cell::RefCell, convert::Infallible};

use dotglass::{
    Error, St7920, Supply,
    bus::{Bus, NoPin, Wiring},
    st7920::{Burst, Panel, Serial},
};
use dotglass_sim::{
    Emulator,
    st7920::{DisplayControl, Setup},
};
use embedded_hal::{delay::DelayNs, spi};

use crate::support::{bytes, dot, rigs};

/// A bus from outside the crate that only takes notes, so no emulator has a say.
struct Notes<'a>(&'a RefCell<Vec<String>>);

impl Wiring<Burst> for Notes<'_> {
    type Error = Infallible;

    fn rest(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl Bus<Burst> for Notes<'_> {
    fn send(&mut self, burst: &mut Burst, _: &mut impl DelayNs) -> Result<(), Error<Infallible>> {
        for write in burst.writes() {
            self.0.borrow_mut().push(format!(
                "{}{:02X}",
                if write.is_data { 'D' } else { 'C' },
                write.byte
            ));
        }
        Ok(())
    }
}

impl spi::ErrorType for Notes<'_> {
    type Error = Infallible;
}

impl spi::SpiBus for Notes<'_> {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        self.0.borrow_mut().push(format!("{words:02X?}"));
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!()
    }

    fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        unreachable!()
    }

    fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!()
    }
}

fn sent<B: Bus<Burst>, const N: usize>(
    bus: B,
    notes: &RefCell<Vec<String>>,
    panel: Panel<N>,
    dots: &[(i32, i32)],
) -> String {
    let mut delay = Emulator::st7920(Default::default()).delay();
    let mut lcd = St7920::new(bus, panel, Supply::FiveVolts);
    assert!(lcd.init(&mut delay).is_ok());
    notes.take();
    dots.iter().for_each(|&(x, y)| dot(&mut lcd, x, y));
    assert!(lcd.flush(&mut delay).is_ok());
    notes.take().join(" ")
}

#[test]
fn dots_at_word_borders() {
    let notes = RefCell::default();
    for (at, expected) in [
        ((0, 0), "C80 C80 D80 D00"),
        ((15, 1), "C81 C80 D00 D01"),
        ((16, 30), "C9E C81 D80 D00"),
        ((143, 31), "C9F C88 D00 D01"),
    ] {
        assert_eq!(
            sent(Notes(&notes), &notes, Panel::MC144032C, &[at]),
            expected
        );
    }
}

#[test]
fn the_lower_half_of_128x64_lies_eight_words_on_and_x_wraps() {
    let notes = RefCell::default();
    let sent = |dots: &[(i32, i32)]| sent(Notes(&notes), &notes, Panel::DOTS_128X64, dots);
    assert_eq!(sent(&[(0, 32)]), "C80 C88 D80 D00");
    assert_eq!(sent(&[(127, 5), (0, 37)]), "C85 C87 D00 D01 D80 D00");
    assert_eq!(sent(&[(0, 31), (127, 63)]), "C9F C8F D00 D01 D80 D00");
}

#[test]
fn serial_bytes_are_nibble_pairs_after_a_sync_byte() {
    let notes = RefCell::default();
    let at = |hz: u32| {
        sent(
            Serial::new(Notes(&notes), NoPin).with_clock_hz(hz),
            &notes,
            Panel::MC144032C,
            &[(143, 31)],
        )
    };
    assert_eq!(at(222_000), "[F8, 90, F0, 80, 80, FA, 00, 00, 00, 10]");
    assert_eq!(at(223_000), "[F8, 90, F0] [80, 80] [FA, 00, 00] [00, 10]");
}

#[test]
fn init_follows_the_sheet_and_shows_graphics_last() {
    let chip = Emulator::st7920(Default::default());
    let mut lcd = St7920::new(rigs::eight_bit(&chip), Panel::MC144032C, Supply::FiveVolts);
    let (result, film) = chip.film(|| lcd.init(&mut chip.delay()));
    result.unwrap();
    let sent = bytes(chip.take_trace());
    assert!(
        sent.starts_with("C30 C30 C30 C0C C01 C06 C02 C34 C34 C03 C0C C80 C80 D00"),
        "{sent}"
    );
    assert!(sent.ends_with("D00 C40 C36"), "{sent}");
    // From Clear on, the random RAM never shows.
    film[4..]
        .iter()
        .for_each(|glass| glass.compare_art("").unwrap());
}

#[test]
fn control_calls() {
    let chip = Emulator::st7920(Setup::default().with_display_control(DisplayControl::BlanksAll));
    let (mut lcd, delay) = (
        St7920::new(rigs::four_bit(&chip), Panel::MC144032C, Supply::FiveVolts),
        &mut chip.delay(),
    );
    dot(&mut lcd, 0, 0);
    lcd.init(delay).unwrap();
    chip.take_trace();
    let expect = |result: Result<(), _>, sent: &str, art: &str| {
        assert_eq!((result, &*bytes(chip.take_trace())), (Ok(()), sent));
        chip.glass().compare_art(art).unwrap();
    };
    expect(lcd.set_display_on(false, delay), "C22 C08 C26 C24", "");
    expect(lcd.set_display_on(true, delay), "C20 C0C C24 C0C C26", "#");
    expect(lcd.set_sleep(true, delay), "C22 C08 C26 C24 C01", "");
    expect(lcd.set_sleep(false, delay), "C20 C0C C24 C0C C26", "#");
    expect(lcd.set_standby(true, delay), "C01", "");
    expect(lcd.flush(delay), "", "");
    dot(&mut lcd, 1, 0);
    expect(lcd.flush(delay), "C80 C80 DC0 D00 C01", "");
    expect(lcd.set_standby(false, delay), "C22 C0C C26", "##");
    let lower_line = format!(
        "##\n{}{}",
        ".\n".repeat(15),
        format!("{}\n", "#".repeat(144)).repeat(16)
    );
    expect(lcd.toggle_reverse(1, delay), "C05", &lower_line);
    expect(lcd.toggle_reverse(1, delay), "C05", "##");
    assert!(matches!(
        lcd.toggle_reverse(2, delay),
        Err(Error::OutOfRange(_))
    ));
    assert_eq!(chip.violations(), []);
}

#[test]
fn the_glass_goes_blank_and_comes_back_under_every_reading_of_display_control() {
    for reading in DisplayControl::ALL {
        let chip = Emulator::st7920(Setup::default().with_display_control(reading));
        let mut lcd =
            St7920::new(rigs::four_bit(&chip), Panel::MC144032C, Supply::FiveVolts).with_text();
        let (delay, mut random) = (&mut chip.delay(), fastrand::Rng::with_seed(1));
        dot(&mut lcd, 100, 30);
        lcd.print("text");
        lcd.init(delay).unwrap();
        let (picture, mut hiding) = (chip.glass(), [false; 3]);
        assert!(picture.compare_art("").is_err());
        for _ in 0..200 {
            let (call, hide) = (random.usize(..6), random.u8(..3) == 0);
            match call {
                0 => lcd.set_display_on(!hide, delay),
                1 => lcd.set_sleep(hide, delay),
                2 => lcd.set_standby(hide, delay),
                3 => lcd.restore(delay),
                _ => lcd.refresh(delay),
            }
            .unwrap();
            if let Some(hiding) = hiding.get_mut(call) {
                *hiding = hide;
            }
            let shown = match hiding.contains(&true) {
                true => chip.glass().compare_art(""),
                false => chip.glass().compare(&picture),
            };
            assert!(shown.is_ok(), "{reading:?}, call {call}, {hiding:?}");
        }
        assert_eq!(chip.violations(), []);
    }
}

#[test]
fn panels_that_the_ram_cannot_hold_are_refused() {
    assert_eq!(Panel::<144>::new(145, 32), None);
    assert_eq!(Panel::<144>::new(144, 48), None);
    assert_eq!(Panel::<288>::new(144, 64), None);
    assert_eq!(Panel::<0>::new(0, 32), None);
}
