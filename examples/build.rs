//! Generates the font of the menu example.

use dotglass_fonts::{Builder, Error, Panel, Policy};

fn main() -> Result<(), Error> {
    Builder::new()
        .check_screens("../assets/menu.txt", Panel::MCCOG21605D6W)
        .policy(Policy::Readable)
        .icon('🔋', "../assets/icons/battery.bmp")
        .skip_rom()
        .generate("menu_font.rs")
}
