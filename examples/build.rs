//! Generates the fonts of the preview and of the menu example.

use dotglass_fonts::{Builder, CharSet, Error, Panel, Policy};

fn main() -> Result<(), Error> {
    // With what the ROM has too, since the demo also draws it on the graphic panels.
    Builder::new()
        .set(CharSet::Ascii)
        .set(CharSet::Latin1)
        .set(CharSet::LatinExtendedA)
        .set(CharSet::Greek)
        .set(CharSet::Cyrillic)
        .overrides("../assets/glyphs.txt")
        .overrides("../assets/fonts/latin.txt")
        .overrides("../assets/fonts/greek.txt")
        .overrides("../assets/fonts/cyrillic.txt")
        .generate("font.rs")?;

    // The demo's dashboard: a large reading with its icon, and small labels.
    Builder::new()
        .chars("0123456789.-")
        .icon('🌡', "../assets/icons/thermometer.bmp")
        .size(24)
        .tabular()
        .name("READING")
        .generate("reading.rs")?;
    Builder::new()
        .set(CharSet::Ascii)
        .chars("°")
        .size(11)
        .name("LABEL")
        .generate("label.rs")?;

    Builder::new()
        .check_screens("../assets/menu.txt", Panel::MCCOG21605D6W)
        .policy(Policy::Readable)
        .icon('🔋', "../assets/icons/battery.bmp")
        .skip_rom()
        .generate("menu_font.rs")
}
