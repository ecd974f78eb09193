//! Files in each format, which every later release must still take. Never edit `frozen/`.

use dotglass::st7032i::{Canvas, Panel};
use dotglass_fonts::{Builder, Glyphs};

use crate::support::{FLAG, Scratch, art};

mod generated {
    include!("frozen/font-0.1.rs");
}

pub mod packed {
    include!("frozen/packed-1.rs");
}

pub const VERSION_2: &str = include_str!("frozen/glyphs-2.txt");

pub fn version_2() -> Glyphs {
    let scratch = Scratch::new();
    let builder = Builder::new().overrides(scratch.file("glyphs.txt", VERSION_2));
    builder.size(6).build().unwrap()
}

pub fn version_1() -> Glyphs {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/toolkit/frozen/glyphs-1.txt"
    );
    Builder::new().overrides(path).build().unwrap()
}

#[test]
fn version_1_of_the_glyph_format_is_read() {
    let glyphs = version_1();
    assert_eq!(String::from_iter(glyphs.chars()), "#/\\żЖ\u{E000}🔔");
    assert_eq!(art(&glyphs, '\u{E000}', 5), FLAG);
    assert_eq!(
        art(&glyphs, 'ż', 5),
        "..#.. ..... ##### ...#. ..#.. .#... ##### ....."
    );
}

#[test]
fn rust_that_was_generated_by_0_1_still_drives_the_display() {
    let glyphs = version_1();
    for character in glyphs.chars() {
        assert_eq!(
            generated::FONT.rows(character),
            glyphs.rows(character).as_deref()
        );
    }
    let mut canvas = Canvas::new(Panel::WO1602I);
    canvas.set_font(&generated::FONT);
    assert_eq!(canvas.print("Жż🔔").fallbacks(), []);
    assert_eq!(canvas.slots_needed(), 3);
    assert_eq!(generated::FONT.mono_font(1).baseline, 6);
}

#[test]
fn version_2_of_the_glyph_format_is_read() {
    let glyphs = version_2();
    assert_eq!(String::from_iter(glyphs.chars()), " #?ijż\u{303}🔔");
    assert_eq!(art(&glyphs, 'j', 3), "..# ... ..# ..# ##.");
}
