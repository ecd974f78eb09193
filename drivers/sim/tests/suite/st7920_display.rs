//! The readings of the ST7920's display control.

use dotglass_sim::st7920::{DisplayControl, Setup};

use super::{
    Times,
    st7920::{LEAST, powered, send},
};

/// Whether any dot is on after these writes, with random graphics and no text.
fn shows(setup: Setup, text: &str) -> bool {
    let chip = powered(setup);
    let slowly = Times {
        rest: 2_000_000,
        ..LEAST
    };
    assert_eq!(send(&chip, slowly, text), []);
    chip.glass().to_string().contains('#')
}

fn by_reading(text: &str) -> [bool; 4] {
    DisplayControl::ALL.map(|reading| shows(Setup::default().with_display_control(reading), text))
}

#[test]
fn marlins_sequence_shows_its_picture() {
    let chip = powered(Setup::default().with_size(128, 64));
    let mut spi = chip.spi_bus(200_000);
    let mut send = |sync: u8, bytes: &[u8]| {
        use embedded_hal::{delay::DelayNs, spi::SpiBus};
        for byte in bytes {
            spi.write(&[sync, byte & 0xF0, byte << 4]).unwrap();
            chip.delay().delay_ms(2);
        }
    };
    send(0xF8, &[0x20, 0x08, 0x01, 0x24, 0x26]);
    for row in 0..32 {
        send(0xF8, &[0x80 | row, 0x80]);
        send(0xFA, &[if row == 1 { 0xA0 } else { 0 }]);
        send(0xFA, &[0; 31]);
    }
    send(0xF8, &[0x0C]);
    assert_eq!(chip.violations(), []);
    chip.glass().compare_art(".\n#.#").unwrap();
}

#[test]
fn the_readings_differ_in_display_off_and_sleep() {
    assert_eq!(by_reading("C08 C01 C34 C36 C0C"), [true, true, true, false]);
    assert_eq!(by_reading("C08 C01 C34 C36"), [true, false, true, false]);
    assert_eq!(
        by_reading("C0C C01 C34 C36 C08"),
        [false, false, true, false]
    );
    assert_eq!(by_reading("C0C C01 C34 C36 C08 C0C"), [true; 4]);
}

#[test]
fn under_every_reading_text_goes_with_d_and_all_with_standby() {
    assert_eq!(by_reading("C0C C01 D41 D42"), [true; 4]);
    assert_eq!(by_reading("C08 C01 D41 D42"), [false; 4]);
    assert_eq!(by_reading("C0C C01 C34 C36 C01"), [false; 4]);
}
