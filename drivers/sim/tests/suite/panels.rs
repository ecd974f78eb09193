//! Previews of any panel.

use std::fmt::Write;

use dotglass::{
    Font, Lcd, Rotation, St7032i, Supply, TextDisplay,
    character::{Field, Policy, fonts},
    graphic::TestPattern,
    hd44780,
    sed1520::{self, Half},
    st7032i, st7920,
};
use dotglass_sim::{
    Colors, Emulator, Fault, Glass, Preview, embedded_graphics_simulator::SimulatorDisplay,
};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
};

fn shows_the_pattern<D: Lcd<Failure: Send + Sync + 'static>>(
    mut lcd: Preview<D>,
    width: u32,
    height: u32,
) {
    let mut expected = SimulatorDisplay::new(Size::new(width, height));
    TestPattern.draw(&mut expected).unwrap();
    TestPattern.draw(&mut lcd).unwrap();
    lcd.flush().unwrap();
    assert_eq!(lcd.glass(), Glass::from(&expected));
}

#[test]
fn every_graphic_panel_shows_what_is_drawn() {
    shows_the_pattern(Preview::of(st7920::Panel::DOTS_128X64), 128, 64);
    shows_the_pattern(
        Preview::of(st7920::Panel::<112>::new(100, 32).unwrap()),
        100,
        32,
    );
    shows_the_pattern(Preview::of(sed1520::Panel::MT12232D), 122, 32);
    shows_the_pattern(Preview::of(sed1520::Panel::DOTS_160X32), 160, 32);
    let (left, right) = (
        Half::new(40).with_offset(7),
        Half::new(60).with_mirror().with_offset(5),
    );
    let own = sed1520::Panel::<100>::new(left, right).unwrap();
    shows_the_pattern(Preview::of(own), 100, 32);
    shows_the_pattern(Preview::of(own.with_chips_swapped()), 100, 32);
}

#[test]
fn the_drivers_calls_are_at_hand() {
    let mut lcd = Preview::of(st7920::Panel::DOTS_128X64);
    lcd.set_rotation(Rotation::Deg90);
    lcd.set_inverted(true);
    assert_eq!(lcd.size(), Size::new(64, 128));
    Pixel(Point::zero(), BinaryColor::On)
        .draw(&mut lcd)
        .unwrap();
    lcd.flush().unwrap();
    let glass = lcd.glass().to_string();
    assert_eq!(
        (glass.find('.'), glass.matches('.').count()),
        (Some(127), 1)
    );

    let mut lcd = Preview::of(st7032i::Panel::wide(20, 8).unwrap());
    write!(lcd, "{:>20}\nok", "21°C").unwrap();
    lcd.flush().unwrap();
    assert_eq!(lcd.text(), format!("{:>20}\nok", "21°C"));
}

#[test]
fn the_colours_are_the_chosen_ones() {
    let folder = tempfile::tempdir().unwrap();
    let (path, colors) = (
        folder.path().join("red.png"),
        Colors::new(Rgb888::BLACK, Rgb888::RED),
    );
    Preview::of(st7032i::Panel::AQM0802A)
        .with_colors(colors)
        .save_png(&path)
        .unwrap();
    assert_eq!(
        image::open(path).unwrap().into_rgb8()[(0, 0)].0,
        [255, 0, 0]
    );
}

#[test]
fn a_driver_wired_by_hand_takes_faults() {
    let chip = Emulator::st7032i(Default::default());
    let driver = St7032i::new(
        chip.i2c(400_000),
        st7032i::Panel::WO1602I,
        Supply::ThreeVolts,
    );
    let mut lcd = Preview::wired(driver.with_reset(chip.reset()), &chip);
    lcd.print("ok");
    chip.inject(Fault::Nack(1));
    assert!(lcd.flush().is_err());
    lcd.flush().unwrap();
    assert_eq!(chip.text(), "ok");
}

fn greet(lcd: &mut impl TextDisplay) {
    lcd.clear_screen();
    lcd.field(Field::right(0, 1, 8)).print("21°C");
}

#[test]
fn one_screen_runs_on_every_character_preview() {
    let mut lcd = Preview::of(hd44780::Panel::cells_16x2(hd44780::Rom::A00));
    greet(&mut lcd);
    lcd.flush().unwrap();
    assert_eq!(lcd.text(), "\n    21°C");

    let chip = Emulator::st7032i(Default::default());
    let driver = St7032i::new_text(
        chip.i2c(100_000),
        st7032i::Panel::WO1602I,
        Supply::ThreeVolts,
    );
    let mut lcd = Preview::wired(driver.with_glyphs(), &chip);
    greet(&mut lcd);
    lcd.set_font(&fonts::CYRILLIC);
    lcd.print("Жди");
    lcd.flush(&mut chip.delay()).unwrap();
    assert_eq!((&*lcd.text(), chip.violations()), ("Жди\n    21°C", vec![]));
}

#[test]
fn text_is_the_characters_that_are_shown() {
    const HEART: Font = Font::new(6, &['♡'], &[0, 0x50, 0xA8, 0x88, 0x50, 0x20, 0, 0]);
    for (font, written, shown) in [
        (
            &fonts::EUROPEAN,
            "Привет, 21°C\nс Łódź",
            "Привет, 21°C\nс Łódź",
        ),
        (
            &fonts::EUROPEAN,
            "Температура воды\nслишком высокая",
            "ТЕМПЕРАТУРА ВОДЫ\nСЛИШКОМ ВЫСОКАЯ",
        ),
        (
            &fonts::EUROPEAN,
            "Θερμοκρασία\nδωματίου",
            "ΘΕΡΜΟΚΡΑΣΙΑ\nΔΩΜΑΤΙΟΥ",
        ),
        (&HEART, "♡ ź 中", "♡ z ?"),
    ] {
        let mut lcd = Preview::of(st7032i::Panel::WO1602I);
        lcd.set_policy(Policy::Readable);
        lcd.set_font(font);
        lcd.print(written);
        assert_eq!(lcd.text(), "", "nothing is shown before the flush");
        lcd.flush().unwrap();
        assert_eq!(lcd.text(), shown);
    }

    let mut lcd = Preview::of(hd44780::Panel::cells_16x2(hd44780::Rom::A02));
    lcd.set_font(&fonts::CYRILLIC);
    lcd.print("Привет");
    Pixel(Point::new(32, 1), BinaryColor::On)
        .draw(&mut lcd)
        .unwrap();
    lcd.flush().unwrap();
    assert_eq!(lcd.text(), "Привет□");
}
