//! Prints the instructions for a glyph and the bytes of each font. It fails if the dots differ.
#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_semihosting::hprintln;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use font_benchmark::{CONTESTS, Canvas, Contest, canvas, draw_mono, draw_packed, draw_u8g2};
use panic_semihosting as _;

/// Short enough to fit the canvas in every font.
const WORDS: [&str; 8] = ["21.5", "56 %", "Temp", "Fan", "off", "7:08", "kWh", "Menu"];

#[cortex_m_rt::entry]
fn main() -> ! {
    qemu::start_counting();
    hprintln!(
        "| Font | Instructions: packed | `MonoFont` | u8g2-fonts | Bytes: packed | `MonoFont` | u8g2-fonts |"
    );
    hprintln!("|---|---|---|---|---|---|---|");
    for contest in &CONTESTS {
        let ([a, b, c], [d, e, f]) = (instructions(contest), contest.bytes);
        hprintln!(
            "| {} | {} | {} | {} | {} | {} | {} |",
            contest.name,
            a,
            b,
            c,
            d,
            e,
            f
        );
    }
    qemu::exit()
}

/// For one glyph, in each kind of font.
fn instructions(contest: &Contest) -> [u32; 3] {
    let mut totals = [0; 3];
    for word in WORDS {
        let painters: [&dyn Fn(&mut Canvas); 3] = [
            &|canvas| draw_packed(&contest.packed, black_box(word), canvas),
            &|canvas| draw_mono(&contest.mono, black_box(word), canvas),
            &|canvas| draw_u8g2(&contest.u8g2, black_box(word), canvas),
        ];
        let mut canvases = [canvas(), canvas(), canvas()];
        for ((paint, canvas), total) in painters.iter().zip(&mut canvases).zip(&mut totals) {
            *total += qemu::count(&mut || paint(canvas));
        }
        // A MonoFont spaces the glyphs in its own way.
        let [packed, mono, u8g2] = canvases.each_ref().map(dots);
        assert!(
            packed.clone().eq(u8g2),
            "{word} differs in {}",
            contest.name
        );
        let count = packed.count();
        assert!(
            count > 0 && count == mono.count(),
            "{word} lost dots in {}",
            contest.name
        );
    }
    let glyphs: usize = WORDS.iter().map(|word| word.len()).sum();
    totals.map(|total| total / glyphs as u32)
}

fn dots(canvas: &Canvas) -> impl Iterator<Item = Point> + Clone {
    let all = canvas.bounding_box().points();
    all.filter(|&at| canvas.pixel(at) == Some(BinaryColor::On))
}
