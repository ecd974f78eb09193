//! Writes the GB2312 table, if that feature is on.

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "gb2312")]
    {
        let row = |high: u8| (0xA1..=0xFE).map(|low| character(high, low)).collect();
        let rows: Vec<Vec<u16>> = (0xA1..=0xF7).map(row).collect();
        let folder = std::env::var_os("OUT_DIR").unwrap_or_default();
        let path = std::path::Path::new(&folder).join("gb2312.rs");
        std::fs::write(path, format!("{rows:?}"))?;
    }
    Ok(())
}

/// The character of a GB2312 code, or 0. The decoder is for GBK, whose additions are left out.
#[cfg(feature = "gb2312")]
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
