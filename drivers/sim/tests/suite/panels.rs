//! Previews of any panel.

use std::fmt::Write;

use dotglass::{
    Lcd, Rotation, St7032i, Supply,
    graphic::TestPattern,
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
