//! Set-up and the control calls.

use dotglass::{
    CursorStyle, Error, St7032i, Supply,
    st7032i::{Bias, Panel},
};
use dotglass_sim::{Emulator, I2c, st7032i::Setup};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{cell, flush, show};
use crate::support::{bytes, rigs};

#[test]
fn init_sends_the_sheets_sequence_for_each_supply() {
    for (supply, sequence) in [
        (
            Supply::ThreeVolts,
            "C38 C39 C14 C74 C54 C6F C38 C0C C01 C06",
        ),
        (Supply::FiveVolts, "C38 C39 C14 C79 C50 C6C C38 C0C C01 C06"),
    ] {
        let chip = Emulator::st7032i(Setup::default().with_supply(supply));
        let mut lcd =
            St7032i::new(chip.i2c(400_000), Panel::MCCOG21605D6W, supply).with_reset(chip.reset());
        lcd.init(&mut chip.delay()).unwrap();
        assert_eq!(
            (&*bytes(chip.take_trace()), chip.violations()),
            (sequence, vec![])
        );
        chip.glass().compare_art("").unwrap();
        assert!((chip.glass().drive() - 1.0).abs() < 0.01);
    }
}

#[test]
fn each_call_changes_its_own_setting_alone() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 400_000);
    show(&mut lcd, &chip, "€ 12\nß");
    let (picture, mut expected, delay) = (chip.glass(), chip.registers(), &mut chip.delay());
    macro_rules! check {
        ($call:ident($($argument:expr),*) => $($field:ident = $value:expr),*) => {
            lcd.$call($($argument,)* delay).unwrap();
            $(expected.$field = $value;)*
            assert_eq!((chip.registers(), chip.violations()), (expected, vec![]));
        };
    }
    check!(set_icon(79, true) => icons_on = true);
    for contrast in 0..64 {
        check!(set_contrast(contrast) => contrast = contrast);
    }
    check!(set_bias(Bias::Quarter) => quarter_bias = true);
    check!(set_oscillator(7) => frequency = 7);
    check!(set_follower(Some(2)) => follower_ratio = 2);
    check!(set_follower(None) => follower_on = false);
    check!(set_cursor_style(CursorStyle::Blink) => blink = true);
    check!(set_display_on(false) => display_on = false);
    check!(set_double_height(true) => double_height = true, two_lines = false);
    check!(set_shift(-2) => shift = 38);
    check!(set_cursor_style(CursorStyle::Hidden) => blink = false);
    check!(set_double_height(false) => double_height = false, two_lines = true);
    check!(set_display_on(true) => display_on = true);
    check!(set_shift(i32::MIN + 8) => shift = 0);
    assert_eq!((chip.glass(), chip.icons()), (picture, vec![79]));
}

#[test]
fn values_out_of_range_are_errors_and_send_nothing() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 400_000);
    let (before, delay) = (chip.counts(), &mut chip.delay());
    let errors = [
        lcd.set_contrast(64, delay),
        lcd.set_oscillator(8, delay),
        lcd.set_follower(Some(8), delay),
        lcd.set_icon(80, true, delay),
        lcd.with_clock_hz(400_001).init(delay),
    ];
    assert!(
        errors
            .iter()
            .all(|error| matches!(error, Err(Error::OutOfRange(_))))
    );
    assert_eq!(
        errors[0].unwrap_err().to_string(),
        "out of range: contrast is 0 to 63"
    );
    assert_eq!(chip.counts(), before);
}

#[test]
fn all_icons_light_one_by_one() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    for icon in 0..80 {
        lcd.set_icon(icon, true, &mut chip.delay()).unwrap();
        assert_eq!(chip.icons(), Vec::from_iter(0..=icon));
    }
    lcd.set_icon(0, false, &mut chip.delay()).unwrap();
    assert_eq!(chip.icons(), Vec::from_iter(1..80));
}

#[test]
fn the_cursor_is_back_in_place_after_a_flush_and_an_icon() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    lcd.set_cursor_style(CursorStyle::Underline, &mut chip.delay())
        .unwrap();
    let underlined =
        || Vec::from_iter((0..32).filter(|&at| cell(&chip.glass(), at).rows()[7] == 0x1F));
    assert_eq!(underlined(), [0]);
    lcd.print("a€ß");
    lcd.set_cursor(4, 1);
    flush(&mut lcd, &chip);
    assert_eq!(underlined(), [20]);
    lcd.set_icon(3, true, &mut chip.delay()).unwrap();
    assert_eq!(
        (underlined(), flush(&mut lcd, &chip).bus_bytes),
        (vec![20], 0)
    );
    lcd.set_cursor(200, 200);
    flush(&mut lcd, &chip);
    assert_eq!(underlined(), []);
}

#[test]
fn double_height_shows_the_first_line_and_keeps_the_second() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    lcd.set_double_height(true, &mut chip.delay()).unwrap();
    show(&mut lcd, &chip, "-\n€x");
    chip.glass()
        .compare_art(".\n.\n.\n.\n.\n.\n#####\n#####")
        .unwrap();
    lcd.set_double_height(false, &mut chip.delay()).unwrap();
    assert_eq!(chip.codes()[1][..2], [0, b'x']);
}

#[test]
fn a_shift_moves_the_glass_and_not_the_canvas() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 100_000);
    show(&mut lcd, &chip, " -");
    for (cells, art) in [(1, "#####"), (-1, "..........#####"), (41, "#####")] {
        lcd.set_shift(cells, &mut chip.delay()).unwrap();
        chip.glass()
            .compare_art(&format!(".\n.\n.\n{art}"))
            .unwrap();
    }
    assert_eq!(lcd.pixel(Point::new(5, 3)), Some(BinaryColor::On));
}

#[test]
fn init_and_restore_show_the_canvas_if_it_fits() {
    let chip = Emulator::st7032i(Setup::default().with_slots(1));
    let mut lcd = St7032i::new(
        chip.i2c(400_000),
        Panel::new(16, 1).unwrap(),
        Supply::ThreeVolts,
    );
    lcd.print("a€");
    lcd.init(&mut chip.delay()).unwrap();
    assert_eq!(chip.codes()[0][..4], *b"a\0  ");
    for text in ["b", "ß"] {
        lcd.print(text);
        lcd.restore(&mut chip.delay()).unwrap();
        assert_eq!(chip.codes()[0][..4], *b"a\0b ");
    }
}

#[test]
fn another_address_and_twenty_columns() {
    let chip = Emulator::st7032i(Setup::default().with_address(0x3C).with_columns(20));
    let panel = Panel::wide(20, 8).unwrap();
    let mut lcd = St7032i::new(chip.i2c(400_000), panel, Supply::ThreeVolts);
    assert!(matches!(lcd.init(&mut chip.delay()), Err(Error::Bus(_))));

    let mut lcd = lcd.with_address(0x3C);
    let printed = lcd.print("0123456789abcdefghijk\nABCDEFGHIJKLMNOPQRS€");
    lcd.init(&mut chip.delay()).unwrap();
    let lines = [b"0123456789abcdefghij", b"ABCDEFGHIJKLMNOPQRS\0"];
    assert_eq!(chip.codes(), lines);
    assert_eq!((printed.clipped(), lcd.size()), (1, Size::new(100, 16)));
    assert_eq!((chip.violations(), Panel::wide(21, 8)), (vec![], None));
}

#[test]
fn init_starts_with_the_panels_drive_or_the_users() {
    let sent = |change: fn(St7032i<I2c>) -> St7032i<I2c>| {
        let chip = Emulator::st7032i(Setup::default().with_columns(8).with_slots(6));
        let lcd = St7032i::new(chip.i2c(400_000), Panel::AQM0802A, Supply::ThreeVolts);
        let result = change(lcd).init(&mut chip.delay());
        (
            result.map_err(|error| error.to_string()),
            bytes(chip.take_trace()),
        )
    };
    let sequence = |drive| (Ok(()), format!("C38 C39 C14 {drive} C38 C0C C01 C06"));
    assert_eq!(sent(|lcd| lcd), sequence("C70 C56 C6C"));
    assert_eq!(
        sent(|lcd| lcd.with_contrast(63).with_follower_ratio(1)),
        sequence("C7F C57 C69")
    );

    let refusal = |rule| (Err(format!("out of range: {rule}")), String::new());
    assert_eq!(
        sent(|lcd| lcd.with_contrast(64)),
        refusal("contrast is 0 to 63")
    );
    assert_eq!(
        sent(|lcd| lcd.with_follower_ratio(8)),
        refusal("the follower ratio is 0 to 7")
    );
    assert_eq!(
        sent(|lcd| lcd.with_address(0x7C)),
        refusal("an I2C address is 0x08 to 0x77, without the R/W bit")
    );
}

#[test]
fn a_good_contrast_mends_a_bad_one() {
    let chip = Emulator::st7032i(Setup::default());
    let mut lcd =
        St7032i::new(chip.i2c(400_000), Panel::WO1602I, Supply::ThreeVolts).with_contrast(64);
    assert!(matches!(
        lcd.init(&mut chip.delay()),
        Err(Error::OutOfRange(_))
    ));
    assert!(matches!(
        lcd.flush(&mut chip.delay()),
        Err(Error::OutOfRange(_))
    ));
    assert_eq!(lcd.set_contrast(20, &mut chip.delay()), Ok(()));
}

#[test]
fn refresh_writes_the_lines_of_a_canvas_that_was_never_drawn_on() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 400_000);
    for _ in 0..dotglass::st7032i::REFRESH_SLICES {
        lcd.refresh(&mut chip.delay()).unwrap();
    }
    assert_eq!(bytes(chip.take_trace()).matches("D20").count(), 32);
}
