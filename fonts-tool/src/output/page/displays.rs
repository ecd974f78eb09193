//! What each character display shows without a font, as the driver itself prints it.

use std::collections::BTreeSet;

use dotglass::character::Source;

use super::json::{Json, array, object};
use crate::{
    AnyPanel,
    bitmap::{Bitmap, Cell},
    output::text::row_text,
    rom,
    sprite::Sprite,
};

/// The panels that the font was built for, and then one for each ROM.
pub fn all(named: &[AnyPanel]) -> Vec<Json> {
    let named = named.iter().map(|panel| {
        let (columns, lines) = (panel.columns(), panel.lines());
        display(
            &format!("The {columns}x{lines} module of this build"),
            panel,
        )
    });
    named
        .chain(rom::all().map(|(name, panel)| display(name, &panel)))
        .collect()
}

fn display(name: &str, panel: &AnyPanel) -> Json {
    let [mut in_rom, mut built_in, mut stand_ins] = [(); 3].map(|()| Vec::new());
    let mut free = BTreeSet::new();
    for character in ' '..='\u{FFFF}' {
        let table = match rom::source(panel, character) {
            Source::Rom | Source::LookAlike => &mut in_rom,
            Source::BuiltIn => &mut built_in,
            Source::BaseLetter => &mut stand_ins,
            _ => continue,
        };
        let cells = rom::printed(panel, character, &rom::NO_FONT);
        let mut canvas = panel.canvas();
        canvas.print(character.encode_utf8(&mut [0; 4]));
        if canvas.slots_needed() == 0 {
            free.extend(cells.iter().map(cell));
        }
        table.push((character.to_string(), array(cells.iter().map(cell))));
    }
    let mut corner = Bitmap::default();
    corner.set(0, 0, true);
    object([
        ("name", name.into()),
        ("slots", i32::from(panel.slots()).into()),
        (
            "sitsLow",
            (rom::on_glass(panel, &corner).0 != corner).into(),
        ),
        ("free", array(free)),
        ("rom", object(in_rom)),
        ("builtIn", object(built_in)),
        ("standIns", object(stand_ins)),
    ])
}

fn cell(bitmap: &Bitmap) -> String {
    let rows = Sprite::of_cell(bitmap, Cell::CGRAM).rows;
    Vec::from_iter(rows.iter().map(|row| row_text(row))).join(" ")
}
