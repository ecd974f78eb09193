//! Pictures bound to characters.

use std::io::Cursor;

use dotglass_fonts::{Builder, ErrorKind, WarningKind};
use image::{DynamicImage, ImageFormat, Rgba, RgbaImage, imageops::FilterType};

use crate::support::{FLAG, Scratch, art, fails, warnings};

const WHITE: [u8; 4] = [255; 4];
const CLEAR: [u8; 4] = [0; 4];

fn picture(rows: &str, background: [u8; 4]) -> DynamicImage {
    let rows: Vec<_> = rows.split(' ').map(str::as_bytes).collect();
    let pixel = |x: u32, y: u32| match rows[y as usize][x as usize] {
        b'#' => Rgba([0, 0, 90, 255]),
        b'o' => Rgba([255, 165, 0, 255]),
        b'w' => Rgba(WHITE),
        _ => Rgba(background),
    };
    RgbaImage::from_fn(rows[0].len() as u32, rows.len() as u32, pixel).into()
}

fn encode(picture: DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    picture.write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn bmp(rows: &str) -> Vec<u8> {
    encode(picture(rows, WHITE).into_rgb8().into(), ImageFormat::Bmp)
}

#[test]
fn dark_pixels_are_dots_and_clear_ones_are_not() {
    let scratch = Scratch::new();
    let files = [
        bmp(FLAG),
        encode(picture(FLAG, WHITE).into_luma8().into(), ImageFormat::Bmp),
        encode(picture(FLAG, CLEAR), ImageFormat::Bmp),
        encode(picture(FLAG, CLEAR), ImageFormat::Png),
    ];
    for file in files {
        let glyphs = Builder::new()
            .icon('♥', scratch.file("icon", file))
            .build()
            .unwrap();
        assert_eq!(art(&glyphs, '♥', 5), FLAG);
    }
}

#[test]
fn a_small_icon_stands_on_the_baseline_and_beats_the_font_but_not_an_override() {
    let scratch = Scratch::new();
    let icon = scratch.file("icon", bmp("#.. ###"));
    let glyphs = scratch
        .drawing("B", FLAG)
        .chars("AB")
        .icon('A', &icon)
        .icon('B', &icon)
        .build()
        .unwrap();
    assert_eq!(
        art(&glyphs, 'A', 5),
        "..... ..... ..... ..... ..... .#... .###. ....."
    );
    assert_eq!(art(&glyphs, 'B', 5), FLAG);
}

#[test]
fn bad_icons_are_explained() {
    let scratch = Scratch::new();
    let with = |bytes: &[u8]| Builder::new().icon('♥', scratch.file("icon", bytes));
    fails(
        with(&bmp(&"#".repeat(3000))),
        ErrorKind::Limit,
        "3000x1 pixels",
    );
    let xbm = "#define a_width 9\n#define a_height 1\nchar a[] = {";
    fails(with(xbm.as_bytes()), ErrorKind::Input, "truncated");
    fails(
        with(format!("{xbm}1}}").as_bytes()),
        ErrorKind::Input,
        "need 2",
    );
    fails(with(&bmp(FLAG)[..70]), ErrorKind::Input, "damaged");
    fails(with(b""), ErrorKind::Input, "empty");
    fails(with(b"GIF89a"), ErrorKind::Input, "no BMP, PNG, XBM or SVG");
    fails(with(&vec![0; 2 << 20]), ErrorKind::Limit, "1 MB");
    fails(
        with(&bmp(FLAG)).icon('♥', scratch.path("icon")),
        ErrorKind::Setting,
        "already has",
    );
}

/// The icon's rows in a cell, and whether it was scaled with a warning.
fn in_cell(file: impl AsRef<[u8]>, width: usize, height: usize) -> (String, bool) {
    let scratch = Scratch::new();
    let builder = Builder::new()
        .icon('♥', scratch.file("icon", file))
        .cell(width, height);
    let rows = art(&builder.build().unwrap(), '♥', width);
    (
        rows,
        warnings(builder) == [(WarningKind::Resampled, "♥".into())],
    )
}

#[test]
fn a_light_icon_is_known_by_its_ground() {
    for (rows, ground) in [
        (FLAG.replace('#', "w"), CLEAR),
        (FLAG.replace('#', "o"), CLEAR),
        (FLAG.replace('#', "o"), WHITE),
        (FLAG.replacen('#', "o", 6), CLEAR),
        // White inside a dark outline is paper.
        (FLAG.replace("#...#", "#www#"), CLEAR),
    ] {
        let file = encode(picture(&rows, ground), ImageFormat::Png);
        assert_eq!(in_cell(file, 5, 8), (FLAG.into(), false), "{rows}");
    }
}

#[test]
fn an_enlarged_icon_or_one_on_a_wider_canvas_is_copied() {
    for (left, right) in [("", ""), ("", "..."), ("...", ""), (".", "..")] {
        let rows = Vec::from_iter(FLAG.split(' ').map(|row| format!("{left}{row}{right}")));
        let small = picture(&rows.join(" "), WHITE);
        for factor in [1, 2, 3, 10] {
            let large = small.resize_exact(small.width() * factor, 8 * factor, FilterType::Nearest);
            let found = in_cell(encode(large, ImageFormat::Png), 5, 8);
            assert_eq!(found, (FLAG.into(), false), "{left}|{right} {factor}");
        }
    }
}

/// A square frame of that many pixels with sides so thick, in the middle of its canvas.
fn frame(canvas: usize, side: usize, thick: usize) -> String {
    let depth = |at: usize| at.min(canvas - 1 - at).checked_sub((canvas - side) / 2);
    let dot = |x, y| match depth(x).min(depth(y)) {
        Some(depth) if depth < thick => '#',
        _ => '.',
    };
    let row = |y| String::from_iter((0..canvas).map(|x| dot(x, y)));
    Vec::from_iter((0..canvas).map(row)).join(" ")
}

#[test]
fn an_icon_of_another_size_is_scaled_with_a_warning() {
    assert_eq!(
        in_cell(bmp(&frame(24, 18, 2)), 16, 16),
        (frame(16, 12, 1), true)
    );
}

#[test]
fn an_xbm_file_is_read_as_firmware_has_it() {
    let bits = "0x0f, 0x11, 0x0F, 0x01,\r\n 1, 0x01, /* foot */ 0x03, 0x00, };";
    for array in [
        "static unsigned char",
        "// a flag\nstatic const uint8_t PROGMEM",
    ] {
        let xbm = format!("#define f_width 5\n#define f_height 8\n{array} f_bits[] = {{ {bits}");
        assert_eq!(in_cell(xbm, 5, 8), (FLAG.into(), false));
    }
}

#[cfg(feature = "svg")]
#[test]
fn an_svg_file_is_drawn_at_the_size_of_the_cell() {
    let svg = |size, body| {
        format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {size}'>{body}</svg>")
    };
    let flag = "<path fill='white' d='M0 0h4v1h1v1h-1v-1h-3v1h3v1h-3v3h1v1h-2z'/>";
    assert_eq!(in_cell(svg("5 8", flag), 5, 8), (FLAG.into(), false));
    let square = "<rect x='4' y='4' width='16' height='16' fill='none' stroke='currentColor' stroke-width='2'/>";
    assert_eq!(in_cell(svg("24 24", square), 16, 16).0, frame(16, 12, 1));

    let scratch = Scratch::new();
    let with = |body| Builder::new().icon('♥', scratch.file("icon", svg("24 24", body)));
    assert_eq!(
        art(&with(square).size(48).build().unwrap(), '♥', 36),
        frame(36, 36, 4)
    );
    fails(with("<text>A</text>"), ErrorKind::Input, "<text> element");
    fails(with("<g>"), ErrorKind::Input, "damaged");
}

#[test]
fn lines_that_are_thinner_than_a_dot_are_kept() {
    assert_eq!(
        in_cell(bmp(&frame(24, 24, 1)), 5, 5),
        (frame(5, 5, 1), true)
    );
    let (head, stem) = ("#".repeat(23), format!("{0}#{0}", ".".repeat(11)));
    let mushroom = [vec![head; 9], vec![stem; 14]].concat().join(" ");
    assert_eq!(
        in_cell(bmp(&mushroom), 5, 5).0,
        "##### ##### ..#.. ..#.. ..#.."
    );
}
