//! SVG files, drawn far larger than any glyph.

use image::{DynamicImage, GrayAlphaImage, Rgba, RgbaImage};
use resvg::{
    tiny_skia::{Pixmap, Transform},
    usvg::{ImageHrefResolver, Options, Resolvers, Tree, roxmltree},
};

use crate::Error;

/// About how many pixels the longer side gets.
const SIDE: f32 = 512.0;

pub fn render(text: &str) -> Result<GrayAlphaImage, Error> {
    let damaged = |cause: &dyn std::fmt::Display| {
        Error::input(
            format!("the SVG file is damaged ({cause})"),
            "export it again",
        )
    };
    let lenient = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    let document = roxmltree::Document::parse_with_options(text, lenient);
    let document = document.map_err(|error| damaged(&error))?;
    let mut names = document.descendants().map(|node| node.tag_name().name());
    if let Some(name) = names.find(|name| matches!(*name, "text" | "image")) {
        let cause = format!("the SVG file has a <{name}> element, which is not drawn");
        return Err(Error::input(cause, "turn it into paths, or export a PNG"));
    }
    // A filter can name another file too.
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    let tree = Tree::from_xmltree(&document, &Options::default(), &Resolvers { image_href });
    let tree = tree.map_err(|error| damaged(&error))?;

    // At a whole factor, the edges of pixel art stay sharp.
    let factor = SIDE / tree.size().width().max(tree.size().height());
    let factor = if factor < 1.0 { factor } else { factor.floor() };
    let pixels = |side: f32| (side * factor).round().max(1.0) as u32;
    let (width, height) = (pixels(tree.size().width()), pixels(tree.size().height()));
    let mut canvas = Pixmap::new(width, height).ok_or_else(|| damaged(&"it has no size"))?;
    let transform = Transform::from_scale(factor, factor);
    resvg::render(&tree, transform, &mut canvas.as_mut());
    let picture = RgbaImage::from_fn(width, height, |x, y| {
        let pixel = canvas.pixels()[(y * width + x) as usize].demultiply();
        Rgba([pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()])
    });
    Ok(DynamicImage::from(picture).into_luma_alpha8())
}
