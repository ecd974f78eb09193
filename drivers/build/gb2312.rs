//! The table from a GB2312 code to its character.

/// The table, as Rust.
pub fn table() -> String {
    let row = |high: u8| (0xA1..=0xFE).map(|low| character(high, low)).collect();
    let rows: Vec<Vec<u16>> = (0xA1..=0xF7).map(row).collect();
    format!("{rows:?}")
}

/// The character of a GB2312 code, or 0. The decoder is for GBK, whose additions are left out.
fn character(high: u8, low: u8) -> u16 {
    let bytes = [high, low];
    let (text, _) = encoding_rs::GBK.decode_without_bom_handling(&bytes);
    let code = text.encode_utf16().next().unwrap_or(0);
    match (high, low, code) {
        (0xA2, 0xA1..=0xAA | 0xE3, _) | (0xA6, 0xD9.., _) | (0xA8, 0xBB..=0xC0, _) => 0,
        (_, _, 0xE000..=0xF8FF | 0xFFFD) => 0,
        _ => code,
    }
}
