//! X BitMaps: a picture as C source.
//!
//! The crates for it refuse the `const` and `PROGMEM` that u8g2's users add.

use image::{GrayAlphaImage, LumaA};

use crate::Error;

pub fn decode(text: &str) -> Result<GrayAlphaImage, Error> {
    let damaged = |cause: &str| Error::input(format!("the XBM file {cause}"), "export it again");
    let text = without_comments(text);
    let (head, body) = text.split_once('{').unwrap_or((&text, ""));
    let words = Vec::from_iter(head.split_whitespace());
    let side = |name: &str| {
        let is_it = |line: &&[&str]| line[0] == "#define" && line[1].to_lowercase().ends_with(name);
        let number = words.windows(3).find(is_it).map(|line| number(line[2]));
        let side = number.flatten().filter(|&side| side > 0).map(u32::from);
        side.ok_or_else(|| damaged(&format!("defines no {name}")))
    };
    let (width, height) = (side("width")?, side("height")?);

    // X10's files have rows of 16-bit words.
    let bits = if words.contains(&"short") { 16 } else { 8 };
    let stride = width.div_ceil(bits);
    let (values, _) = (body.split_once('}')).ok_or_else(|| damaged("is truncated"))?;
    let values = values.split([',', ' ', '\t', '\n']);
    let values: Option<Vec<u16>> = values.filter(|one| !one.is_empty()).map(number).collect();
    let values = values.ok_or_else(|| damaged("has a value that is no number"))?;
    if values.len() != (stride * height) as usize {
        let (found, needed) = (values.len(), stride * height);
        return Err(damaged(&format!(
            "has {found} values, and {width}x{height} pixels need {needed}"
        )));
    }
    Ok(GrayAlphaImage::from_fn(width, height, |x, y| {
        let is_on = values[(y * stride + x / bits) as usize] >> (x % bits) & 1 != 0;
        LumaA([if is_on { 0 } else { 255 }, 255])
    }))
}

fn number(word: &str) -> Option<u16> {
    match word.strip_prefix("0x").or(word.strip_prefix("0X")) {
        Some(digits) => u16::from_str_radix(digits, 16).ok(),
        None => word.parse().ok(),
    }
}

fn without_comments(text: &str) -> String {
    let blocks = crate::input::text::without(text, "/*", "*/");
    let lines = blocks.lines().filter_map(|line| line.split("//").next());
    Vec::from_iter(lines).join("\n")
}
