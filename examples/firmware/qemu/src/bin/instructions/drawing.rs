//! Drawing on the ST7920's canvas.

#[path = "../../../../../benchmark/drawing.rs"]
mod jobs;

use core::{convert::Infallible, hint::black_box};

use cortex_m_semihosting::hprintln;
use dotglass::{
    St7920, Supply,
    st7920::{Panel, Serial},
};
use embedded_graphics::{
    pixelcolor::BinaryColor::{self, On},
    prelude::*,
    primitives::{Line, PrimitiveStyle, Rectangle},
};
use qemu::{Pin, Wire};

use crate::{count, graphic::serial, within};

/// Takes each dot and keeps none, so that what is counted is embedded-graphics' work.
struct Sink;

impl OriginDimensions for Sink {
    fn size(&self) -> Size {
        Size::new(144, 64)
    }
}

impl DrawTarget for Sink {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            // SAFETY: there is no instruction. It only makes the three values exist.
            unsafe {
                core::arch::asm!("/* {} {} {} */", in(reg) x, in(reg) y, in(reg) color as u32, options(nomem, nostack))
            };
        }
        Ok(())
    }
}

#[inline(never)]
pub fn against_the_peer() -> bool {
    let bus = Serial::new(Wire, Pin::<8>);
    let mut ours = St7920::new(bus, Panel::DOTS_128X64, Supply::FiveVolts);
    let mut theirs = st7920::ST7920::new(Wire, Pin::<9>, Some(Pin::<8>), false);
    hprintln!(
        "\n| Drawing | `st7920` crate | dotglass | embedded-graphics alone |\n|---|---|---|---|"
    );
    let our_counts =
        jobs::jobs().map(|(name, job)| (name, count(&mut || job(black_box(&mut ours)))));
    let their_counts = jobs::jobs().map(|(_, job)| count(&mut || job(black_box(&mut theirs))));
    let floors = jobs::jobs().map(|(_, job)| count(&mut || job(&mut Sink)));
    // The most that each may take of the peer's count.
    let percent = [6, 83, 125, 125];
    (0..4).fold(true, |all, job| {
        let ((name, ours), theirs) = (our_counts[job], their_counts[job]);
        hprintln!("| {} | {} | {} | {} |", name, theirs, ours, floors[job]);
        all & within(ours, theirs / 100 * percent[job])
    })
}

fn as_lines(lcd: &mut impl DrawTarget<Color = BinaryColor>, areas: &[Rectangle]) {
    for area in black_box(areas) {
        let line = Line::new(area.top_left, area.top_left + area.size - Size::new(1, 1));
        line.into_styled(PrimitiveStyle::with_stroke(On, 1))
            .draw(lcd)
            .ok();
    }
}

#[inline(never)]
pub fn lines() -> bool {
    let level: [_; 16] =
        core::array::from_fn(|n| Rectangle::new(Point::new(0, 2 * n as i32), Size::new(144, 1)));
    let upright: [_; 16] =
        core::array::from_fn(|n| Rectangle::new(Point::new(9 * n as i32, 0), Size::new(1, 32)));
    hprintln!(
        "\n| 16 lines across 144x32 | `Line` | embedded-graphics alone | `fill_solid` |\n|---|---|---|---|"
    );
    let rows = [
        ("Level", level, 212_000, 4300),
        ("Upright", upright, 58_000, 13_700),
    ];
    rows.map(|(name, areas, line_limit, fill_limit)| {
        let mut lcd = serial(1_000_000);
        let line = count(&mut || as_lines(black_box(&mut lcd), &areas));
        let floor = count(&mut || as_lines(&mut Sink, &areas));
        let fill = count(&mut || {
            for area in black_box(&areas) {
                let Ok(()) = black_box(&mut lcd).fill_solid(area, black_box(On));
            }
        });
        hprintln!("| {} | {} | {} | {} |", name, line, floor, fill);
        within(line, line_limit) & within(fill, fill_limit)
    }) == [true; 2]
}
