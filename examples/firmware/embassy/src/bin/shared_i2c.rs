//! An ST7032i and a TMP102 thermometer that share one I2C bus, on Embassy.
//!
//! One loop reads the sensor and draws on a canvas of its own. The other owns the display.
//!
//! | Both modules | Pico |
//! |---|---|
//! | VSS | Ground |
//! | VDD, and the display's RST | 3V3 |
//! | SDA | GP4, with 10 kΩ to 3V3 |
//! | SCL | GP5, with 10 kΩ to 3V3 |
#![no_std]
#![no_main]

use core::fmt::Write;

use dotglass::{
    St7032i, Supply,
    character::Policy,
    st7032i::{Canvas, Panel},
};
use embassy_embedded_hal::shared_bus::asynch::i2c::I2cDevice;
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::{bind_interrupts, i2c, peripherals::I2C0};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex, signal::Signal};
use embassy_time::Timer;
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::Rectangle};
use embedded_hal_async::i2c::I2c;
use panic_halt as _;

const PANEL: Panel = Panel::MCCOG21605D6W;
const I2C_HZ: u32 = 100_000;
const SENSOR: u8 = 0x48;

type Pictures = Signal<NoopRawMutex, Canvas>;

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut config = i2c::Config::default();
    config.frequency = I2C_HZ;
    let bus = Mutex::<NoopRawMutex, _>::new(i2c::I2c::new_async(
        chip.I2C0, chip.PIN_5, chip.PIN_4, Interrupts, config,
    ));
    let pictures = Pictures::new();
    join(
        measure(I2cDevice::new(&bus), &pictures),
        show(I2cDevice::new(&bus), &pictures),
    )
    .await;
}

async fn measure(mut i2c: impl I2c, pictures: &Pictures) {
    loop {
        let (mut canvas, mut reading) = (Canvas::new(PANEL), [0; 2]);
        if i2c.write_read(SENSOR, &[0], &mut reading).await.is_ok() {
            let degrees = i16::from_be_bytes(reading) / 256;
            write!(canvas, "{degrees}°C").unwrap();
            let bar = Size::new(2 * degrees.max(0) as u32, 6);
            let Ok(()) = canvas.fill_solid(&Rectangle::new(Point::new(0, 9), bar), On);
        } else {
            canvas.print("No sensor");
        }
        pictures.signal(canvas);
        Timer::after_millis(250).await;
    }
}

async fn show(i2c: impl I2c, pictures: &Pictures) {
    let mut lcd = St7032i::new(i2c, PANEL, Supply::ThreeVolts).with_clock_hz(I2C_HZ);
    lcd.set_policy(Policy::Readable);
    let mut delay = embassy_programs::delay();
    // After an error, the next call sets the chip up again.
    lcd.init_async(&mut delay).await.ok();
    loop {
        lcd.set_canvas(&pictures.wait().await);
        lcd.flush_async(&mut delay).await.ok();
    }
}
