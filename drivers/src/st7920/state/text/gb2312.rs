//! From Unicode to GB2312, the encoding of the ST7920-0B's font.

/// The character of each code from 0xA1A1 on, 94 to a row, or 0 for none. `build.rs` writes it.
///
/// It is searched from end to end, since a sorted table would take twice the flash.
static CHARACTERS: [[u16; 94]; 87] = include!(concat!(env!("OUT_DIR"), "/gb2312.rs"));

pub(super) fn code(character: char) -> Option<u16> {
    let wanted = u16::try_from(character).ok().filter(|&code| code != 0)?;
    CHARACTERS.iter().zip(0xA1..).find_map(|(row, high)| {
        let low = row.iter().position(|&tabled| tabled == wanted)?;
        Some(high << 8 | (0xA1 + low as u16))
    })
}
