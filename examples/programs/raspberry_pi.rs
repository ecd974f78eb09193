//! The ST7032i on a Raspberry Pi: `cargo run --example raspberry_pi -- /dev/i2c-1`.
//!
//! | Module | Pi header |
//! |---|---|
//! | VDD, RST | 3.3 V (pin 1) |
//! | SDA | GPIO 2 (pin 3) |
//! | SCL | GPIO 3 (pin 5) |
//! | VSS | Ground (pin 6) |
//!
//! Turn I2C on with `raspi-config`. If the chip does not acknowledge, see docs/troubleshooting.md.

#[cfg(target_os = "linux")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::{fmt::Write, thread::sleep, time::Duration};

    use dotglass::{St7032i, Supply, character::Policy, st7032i::Panel};
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
    use linux_embedded_hal::{Delay, I2cdev};

    let device = std::env::args_os()
        .nth(1)
        .ok_or("name the I2C device, such as /dev/i2c-1")?;
    let i2c = I2cdev::new(&device).map_err(|cause| format!("{}: {cause}", device.display()))?;
    let mut lcd = St7032i::new(i2c, Panel::MCCOG21605D6W, Supply::ThreeVolts);
    lcd.set_policy(Policy::Readable);
    lcd.init(&mut Delay)?;
    for step in 0..=80 {
        lcd.clear(BinaryColor::Off)?;
        write!(lcd, "Grüße! {:3} %", step * 100 / 80)?;
        lcd.fill_solid(
            &Rectangle::new(Point::new(0, 9), Size::new(step, 6)),
            BinaryColor::On,
        )?;
        lcd.flush(&mut Delay)?;
        sleep(Duration::from_millis(100));
    }
    Ok(())
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("this example needs Linux");
}
