//! Makes the glyphs that the label needs and the display's ROM lacks.

use dotglass_fonts::{Builder, Error, Panel};

fn main() -> Result<(), Error> {
    // From the bundled DejaVuSans.ttf. Add `.font("my.ttf")` for another.
    Builder::new()
        .chars("Котёл")
        .skip_rom_of(Panel::WO1602I)
        .generate("font.rs")
}
