//! After every flush the glass is the picture, on every bus, panel and rotation.

use dotglass::{Rotation, Supply, sed1520, st7920};
use dotglass_sim::{
    Glass,
    sed1520::{Setup, Wiring},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_graphics_simulator::SimulatorDisplay;
use fastrand::Rng;

use crate::support::{
    drawing::Drawing,
    lcd::{Call, Graphic},
    rigs::{self, Rig, SED1520_WIRINGS, ST7920_BUSES},
};

type Display = SimulatorDisplay<BinaryColor>;

pub const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

fn mapped(size: Size, dot: impl Fn(Point) -> BinaryColor) -> Display {
    let mut display = Display::new(size);
    let area = display.bounding_box();
    display
        .fill_contiguous(&area, area.points().map(dot))
        .unwrap();
    display
}

/// The glass for a picture that is first mirrored, then turned clockwise.
pub fn turned(picture: &Display, rotation: Rotation, mirrored: bool, inverted: bool) -> Glass {
    let mut glass = mapped(picture.size(), |Point { x, y }| {
        let x = if mirrored {
            picture.size().width as i32 - 1 - x
        } else {
            x
        };
        (picture.get_pixel(Point::new(x, y)).is_on() != inverted).into()
    });
    for _ in 0..rotation as u8 {
        let Size { width, height } = glass.size();
        glass = mapped(Size::new(height, width), |at| {
            glass.get_pixel(Point::new(at.y, height as i32 - 1 - at.x))
        });
    }
    Glass::from(&glass)
}

fn check(mut rig: Rig<dyn Graphic>, seed: u64, frames: u32) {
    let mut random = Rng::with_seed(seed);
    rig.call(Call::Init);
    for turn in 0..8 {
        let (rotation, mirrored) = (ROTATIONS[turn % 4], turn >= 4);
        rig.lcd.orient(rotation, mirrored);
        let (size, mut inverted) = (rig.lcd.size(), false);
        let start = Drawing::noise(size, &mut random);
        let mut picture = start.rendered();
        rig.lcd.draw(&start);
        for frame in 0..frames {
            for _ in 0..random.u8(1..3) {
                change(&mut *rig.lcd, &mut picture, &mut random);
            }
            inverted ^= random.u8(..12) == 0;
            rig.lcd.set_inverted(inverted);
            // A flush that is left part-way, while the picture goes on changing.
            while random.u8(..3) == 0 {
                rig.call(Call::Slice(random.u32(..3000)));
                change(&mut *rig.lcd, &mut picture, &mut random);
            }
            rig.call(if random.u8(..8) == 0 {
                Call::Refresh
            } else {
                Call::Flush
            });
            if let Err(mismatch) = rig
                .chip
                .glass()
                .compare(&turned(&picture, rotation, mirrored, inverted))
            {
                panic!("seed {seed}, {rotation:?}, mirrored {mirrored}, frame {frame}: {mismatch}");
            }
            let at = Point::new(
                random.i32(0..size.width as i32),
                random.i32(0..size.height as i32),
            );
            assert_eq!(rig.lcd.pixel(at), Some(picture.get_pixel(at)));
        }
    }
}

fn change(lcd: &mut dyn Graphic, picture: &mut Display, random: &mut Rng) {
    let area = picture.bounding_box();
    match random.u8(..8) {
        0 | 1 => {
            let rows = if random.bool() {
                random.i32(-9..10)
            } else {
                random.i32(-70..70)
            };
            lcd.scroll(rows);
            *picture = mapped(area.size, |at| {
                let from = at + Point::new(0, rows);
                (area.contains(from) && picture.get_pixel(from).is_on()).into()
            });
        }
        2 => {
            let corner = Point::new(random.i32(-9..99), random.i32(-9..40));
            let part = Rectangle::new(corner, Size::new(random.u32(..80), random.u32(..20)));
            lcd.invert(&part);
            *picture = mapped(area.size, |at| {
                (picture.get_pixel(at).is_on() != part.contains(at)).into()
            });
        }
        _ => {
            let drawing = Drawing::random(area.size, random);
            lcd.draw(&drawing);
            drawing.replay(picture);
        }
    }
}

fn check_st7920<const N: usize>(panel: st7920::Panel<N>, frames: u32) {
    for (bus, seed) in ST7920_BUSES.into_iter().zip(N as u64..) {
        let supply = [Supply::FiveVolts, Supply::ThreeVolts][(seed as usize + N / 16) % 2];
        check(rigs::st7920(bus, panel, supply, seed), seed, frames);
    }
    check(rigs::st7920_low_ram(panel, 1), 1, 4 * frames);
}

#[test]
fn st7920_144x32() {
    check_st7920(st7920::Panel::MC144032C, 25);
}

#[test]
fn st7920_128x64() {
    check_st7920(st7920::Panel::DOTS_128X64, 15);
}

#[test]
fn st7920_other_widths() {
    check_st7920(st7920::Panel::DOTS_128X32, 6);
    check_st7920(st7920::Panel::DOTS_160X32, 6);
    check_st7920(st7920::Panel::DOTS_192X32, 6);
    check_st7920(st7920::Panel::DOTS_256X32, 6);
}

#[test]
fn st7920_panels_of_ones_own() {
    check_st7920(st7920::Panel::<128>::new(122, 32).unwrap(), 6);
    check_st7920(st7920::Panel::<192>::new(90, 64).unwrap(), 6);
}

fn check_sed1520<const N: usize>(panel: sed1520::Panel<N>, setup: Setup, frames: u32) {
    for (wiring, seed) in SED1520_WIRINGS.into_iter().zip(1..) {
        for supply in [Supply::FiveVolts, Supply::ThreeVolts] {
            check(
                rigs::sed1520(wiring, panel, setup.with_seed(seed), supply),
                seed + supply as u64 * 9,
                frames,
            );
        }
    }
}

#[test]
fn sed1520_wg12232a() {
    check_sed1520(sed1520::Panel::WG12232A, Setup::default(), 25);
    check(rigs::sed1520_low_ram(2), 2, 100);
}

#[test]
fn sed1520_other_panels() {
    use sed1520::{Half, Panel};
    check_sed1520(
        Panel::MT12232D,
        Setup::default().with_backward(true, false),
        8,
    );
    check_sed1520(Panel::DOTS_160X32, Setup::default().with_widths(80, 80), 8);
    check_sed1520(Panel::VK5121, Setup::default().with_widths(60, 60), 8);
    let own =
        Panel::<100>::new(Half::new(58), Half::new(42).with_mirror().with_offset(38)).unwrap();
    let setup = Setup::default()
        .with_widths(58, 42)
        .with_backward(false, true);
    check_sed1520(own, setup, 4);
    let (own, setup) = (own.with_chips_swapped(), setup.with_chips_swapped());
    check(
        rigs::sed1520(Wiring::SharedEnable, own, setup, Supply::FiveVolts),
        3,
        8,
    );
}
