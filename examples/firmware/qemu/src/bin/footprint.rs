//! Runs init, every drawing path and flush for the driver that `CASE` names when it is built, and
//! prints its own flash, RAM and stack in bytes. It does not link if any of that can panic.
#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box, iter, panic::PanicInfo};

use cortex_m_semihosting::hio;
use dotglass::{
    Hd44780, Sed1520, St7032i, St7920, Supply,
    bus::Pins,
    character::{Field, fonts},
    hd44780::{self, Backpack, Rom},
    sed1520,
    st7032i::{self, Policy},
    st7920::{self, Serial, SharedSerial},
};
use embedded_graphics::{
    mono_font::ascii::FONT_6X10, pixelcolor::BinaryColor, prelude::*, primitives::Rectangle,
};
use qemu::{DATA, Delay, Pin, Wire};

unsafe extern "C" {
    safe static __sdata: u8;
    safe static __edata: u8;
    safe static __sidata: u8;
    safe static _stack_end: u32;
    safe static _stack_start: u32;
    /// Defined nowhere.
    safe fn a_panic_was_linked() -> !;
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    a_panic_was_linked()
}

static AREA: Rectangle = Rectangle::new(Point::new(3, 9), Size::new(12, 5));

#[inline(never)]
fn draw(lcd: &mut impl DrawTarget<Color = BinaryColor>) {
    let color = || black_box(BinaryColor::On);
    lcd.clear(color().invert()).ok();
    lcd.fill_solid(black_box(&AREA), color()).ok();
    lcd.fill_contiguous(black_box(&AREA), iter::repeat_with(color))
        .ok();
    lcd.draw_iter([Pixel(black_box(&AREA).top_left, color())])
        .ok();
}

/// Evaluates to the driver's size. The driver lies on the stack.
macro_rules! exercise {
    (only $driver:expr, $lcd:ident => $work:expr) => {{
        #[inline(never)]
        fn run() -> usize {
            let mut driver = $driver;
            // From here on the compiler knows nothing of the driver's state.
            let lcd = black_box(&mut driver);
            lcd.init(&mut Delay).ok();
            let $lcd = &mut *lcd;
            $work;
            lcd.flush(&mut Delay).ok();
            size_of_val(lcd)
        }
        run()
    }};
    ($driver:expr $(, $lcd:ident => $more:expr)?) => {
        exercise!(only $driver, lcd => {
            draw(lcd);
            $(let $lcd = &mut *lcd; $more;)?
        })
    };
}

/// The same for a banded driver.
macro_rules! exercise_banded {
    ($driver:expr) => {{
        #[inline(never)]
        fn run() -> usize {
            let mut driver = $driver;
            let lcd = black_box(&mut driver);
            lcd.init(&mut Delay).ok();
            lcd.draw_area(
                black_box(&AREA),
                |band| {
                    draw(band);
                    Ok(())
                },
                &mut Delay,
            )
            .ok();
            size_of_val(lcd)
        }
        run()
    }};
}

/// Nearly every real program has these two, so the empty one links them too.
#[inline(never)]
fn link_memcpy_and_memset() {
    let (mut from, mut to) = ([0_u32; 4], [0_u32; 4]);
    let (from, to) = (black_box(&mut from[..]), black_box(&mut to[..]));
    from.fill(0);
    if from.len() == to.len() {
        to.copy_from_slice(from);
    }
    let (mut from, mut to) = ([0_u8; 4], [0_u8; 4]);
    let (from, to) = (black_box(&mut from[..]), black_box(&mut to[..]));
    from.fill(black_box(1));
    if from.len() == to.len() {
        to.copy_from_slice(from);
    }
}

macro_rules! st7920 {
    ($bus:expr) => {
        St7920::new($bus, st7920::Panel::MC144032C, Supply::FiveVolts)
    };
}

const fn parallel() -> st7920::Parallel<Pins<qemu::Data>, Pin<8>, Pin<9>> {
    st7920::Parallel::new(Pins::new(DATA), Pin, Pin)
}

const fn strobes() -> sed1520::Parallel<Pins<qemu::Data>, Pin<8>, sed1520::Strobes<Pin<9>, Pin<10>>>
{
    sed1520::Parallel::strobes(Pins::new(DATA), Pin, Pin, Pin)
}

macro_rules! sed1520 {
    () => {
        Sed1520::new(strobes(), sed1520::Panel::WG12232A, Supply::FiveVolts)
    };
}

macro_rules! st7032i {
    () => {
        St7032i::new(Wire, st7032i::Panel::WO1602I, Supply::ThreeVolts)
    };
}

macro_rules! text_lcd {
    () => {
        St7032i::new_text(Wire, st7032i::Panel::WO1602I, Supply::ThreeVolts)
    };
}

const fn is(name: &str) -> bool {
    matches!(option_env!("CASE"), Some(case) if case.eq_ignore_ascii_case(name))
}

#[cortex_m_rt::entry]
fn main() -> ! {
    link_memcpy_and_memset();
    let driver = if const { is("ST7920, 8-bit") } {
        exercise!(
            st7920!(parallel())
                .with_reset(Pin::<10>)
                .with_timing(st7920::Timing::FAST)
        )
    } else if const { is("ST7920, 8-bit, low RAM") } {
        exercise!(st7920!(parallel()).with_low_ram())
    } else if const { is("ST7920, serial") } {
        exercise!(st7920!(
            Serial::new(Wire, Pin::<8>).with_clock_hz(1_000_000)
        ))
    } else if const { is("ST7920, SpiDevice") } {
        exercise!(st7920!(SharedSerial::new(Wire).with_clock_hz(1_000_000)))
    } else if const { is("ST7920, SpiDevice, short transactions") } {
        exercise!(st7920!(SharedSerial::new(Wire).with_short_transactions()))
    } else if const { is("ST7920, 8-bit, text layer") } {
        exercise!(st7920!(parallel()).with_text(), lcd => lcd.print(black_box("Größe")))
    } else if const { is("ST7920, serial on pins") } {
        exercise!(st7920!(st7920::PinSerial::new(
            Pin::<8>, Pin::<9>, Pin::<10>
        )))
    } else if const { is("ST7920, serial, banded") } {
        exercise_banded!(st7920::Banded::new(
            Serial::new(Wire, Pin::<8>),
            st7920::Panel::MC144032C,
            Supply::FiveVolts
        ))
    } else if const { is("SED1520, banded") } {
        exercise_banded!(sed1520::Banded::new(
            strobes(),
            sed1520::Panel::WG12232A,
            Supply::FiveVolts
        ))
    } else if const { is("SED1520") } {
        exercise!(sed1520!().with_reset(Pin::<11>))
    } else if const { is("SED1520, low RAM") } {
        exercise!(sed1520!().with_low_ram())
    } else if const { is("ST7032i, new_text") } {
        exercise!(only text_lcd!(), lcd => lcd.print(black_box("Hello, world!\n21°C")))
    } else if const { is("ST7032i, with_glyphs") } {
        exercise!(only text_lcd!().with_glyphs(), lcd => {
            let field = black_box(Field::center(0, 0, 16));
            lcd.field(field).print(black_box("Hello, world!"));
            lcd.put_glyph(black_box(Default::default()));
            lcd.bar(field, black_box(3), black_box(7))
        })
    } else if const { is("ST7032i, drawing") } {
        exercise!(st7032i!())
    } else if const { is("ST7032i, text") } {
        exercise!(only st7032i!(), lcd => lcd.print(black_box("Hello, world!\n21°C")))
    } else if const { is("ST7032i, snapped") } {
        exercise!(only st7032i!(), lcd => draw(&mut lcd.snapped(black_box(&FONT_6X10))))
    } else if const { is("HD44780, backpack, new_text") } {
        exercise!(
            only Hd44780::new_text(Backpack::new(Wire, 0x27), hd44780::Panel::cells_16x2(Rom::A00)),
            lcd => lcd.print(black_box("Hello, world!\n21°C"))
        )
    } else if const { is("ST7032i") } {
        exercise!(st7032i!(), lcd => lcd.write_str(black_box("Größe: 12 µm €")).ok())
    } else if const { is("ST7032i, Approximate") } {
        exercise!(st7032i!(), lcd => {
            lcd.set_policy(Policy::Approximate);
            lcd.print(black_box("\\~ßµ€█±…↑↓"))
        })
    } else if const { is("ST7032i, Readable") } {
        exercise!(st7032i!(), lcd => {
            lcd.set_font(&fonts::CYRILLIC);
            lcd.set_policy(Policy::Readable);
            lcd.print(black_box("Съешь ещё этих\nмягких булок"))
        })
    } else if const { is("ST7032i, every layout call") } {
        exercise!(st7032i!(), lcd => {
            let (field, text) = black_box((Field::right(2, 0, 9), "21.5°"));
            lcd.field(field).print(text);
            lcd.big_digits(field).print(text);
            lcd.marquee(field, text, lcd.text_width(text) as u32);
            lcd.bar(field, black_box(3), black_box(7));
            lcd.invert(&field.area());
            let rest = lcd.print_wrapped(text);
            lcd.console().print(rest)
        })
    } else if const { is("HD44780, backpack") } {
        exercise!(
            Hd44780::new(Backpack::new(Wire, 0x27), hd44780::Panel::cells_16x2(Rom::A00)),
            lcd => lcd.write_str(black_box("Größe: 12 µm €")).ok()
        )
    } else if const { is("HD44780, 20x4, 8-bit") } {
        exercise!(
            Hd44780::new(
                hd44780::Parallel::new(Pins::new(DATA), Pin::<8>, Pin::<9>),
                hd44780::Panel::cells_20x4(Rom::A02)
            ),
            lcd => lcd.write_str(black_box("Größe: 12 µm €")).ok()
        )
    } else if const { is("HD44780, AiP31068, every call") } {
        exercise!(
            Hd44780::new(hd44780::Aip31068::new(Wire), hd44780::Panel::cells_16x1(Rom::UNKNOWN)),
            lcd => {
                lcd.write_rom_test();
                lcd.take_over();
                lcd.set_shift(black_box(3), &mut Delay).ok();
                lcd.set_cursor_style(black_box(Default::default()), &mut Delay).ok();
                lcd.flush_slice(black_box(500), &mut Delay).ok();
                lcd.refresh(&mut Delay).ok()
            }
        )
    } else {
        0
    };

    let statics = &raw const __edata as usize - &raw const __sdata as usize;
    let (bottom, top) = (&raw const _stack_end, &raw const _stack_start);
    let mut lowest = bottom;
    // SAFETY: the words from the bottom of the stack up to its top are RAM. The start-up code
    // painted them.
    while lowest < top && unsafe { lowest.read_volatile() } == 0xCCCC_CCCC {
        lowest = lowest.wrapping_add(1);
    }
    let driver = black_box(driver);
    print(&raw const __sidata as usize + statics);
    print(bottom as usize - &raw const __sdata as usize + driver);
    print(top as usize - lowest as usize - driver);
    qemu::exit()
}

/// As `0x` and four digits, which needs neither `core::fmt` nor a division.
#[inline(never)]
fn print(number: usize) {
    let digit = |shift: usize| b"0123456789ABCDEF"[number >> shift & 15];
    if let Ok(mut out) = hio::hstdout() {
        out.write_all(&[b'0', b'x', digit(12), digit(8), digit(4), digit(0), b' '])
            .ok();
    }
}
