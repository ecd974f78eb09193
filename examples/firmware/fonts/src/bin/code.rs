//! Links the renderer that `CASE` names when it is built, and no font, so that its size is the
//! code's. It does not link if drawing or measuring a packed font can panic.
#![no_std]
#![no_main]

use core::{hint::black_box, panic::PanicInfo};

use dotglass::{PackedFont, PackedTextStyle};
use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, renderer::TextRenderer},
};
use font_benchmark::{canvas, draw_mono, draw_packed, draw_u8g2};

unsafe extern "C" {
    /// Defined nowhere.
    safe fn a_panic_was_linked() -> !;
}

const fn is(name: &str) -> bool {
    matches!(option_env!("CASE"), Some(case) if case.eq_ignore_ascii_case(name))
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    if const { is("every call") } {
        a_panic_was_linked()
    }
    halt()
}

/// A font, for all that the compiler knows.
fn unknown<T>() -> Option<&'static T> {
    black_box(None)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut canvas = canvas();
    let (canvas, text) = (black_box(&mut canvas), black_box("21.5"));
    if const { is("PackedFont") } {
        unknown().inspect(|font| draw_packed(font, text, canvas));
    } else if const { is("MonoFont") } {
        unknown().inspect(|font| draw_mono(font, text, canvas));
    } else if const { is("u8g2-fonts") } {
        unknown().inspect(|font| draw_u8g2(font, text, canvas));
    } else if const { is("every call") }
        && let Some(font) = PackedFont::from_bytes(black_box(&[]))
    {
        let style = black_box(PackedTextStyle::new(&font, BinaryColor::On));
        let (at, baseline) = black_box((Point::zero(), Baseline::Top));
        let Ok(_) = style.draw_string(text, at, baseline, canvas);
        let Ok(_) = style.draw_whitespace(black_box(1), at, baseline, canvas);
        black_box((
            style.measure_string(text, at, baseline),
            font.contains(black_box('x')),
        ));
    }
    halt()
}

fn halt() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
