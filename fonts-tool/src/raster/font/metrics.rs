//! A font's proportions, found without looking up any particular letter.

use ttf_parser::Face;

use super::Outline;

/// The stroke, in cap heights, from which a font counts as bold.
const BOLD: f32 = 0.145;

/// All but `cap_height` are in cap heights, the unit of every later step.
#[derive(Clone, Copy, Debug)]
pub struct Metrics {
    /// In ems.
    pub cap_height: f32,
    pub x_height: f32,
    /// The width of a typical stroke.
    pub stroke: f32,
    /// The width of a typical letter, between the middles of its outer strokes.
    pub letter_width: f32,
    /// How far an italic leans to the right for each unit of height.
    pub slant: f32,
    pub is_bold: bool,
}

impl Metrics {
    pub fn measure(face: &Face, sample: &[Outline]) -> Self {
        let standing = |glyph: &&Outline| glyph.bounds.bottom.abs() < 0.03 && glyph.is_one_piece();
        let letters: Vec<&Outline> = sample.iter().filter(standing).collect();
        let tops: Vec<f32> = letters.iter().map(|glyph| -glyph.bounds.top).collect();
        let (cap_height, x_height) = stated_heights(face, &tops).unwrap_or_else(|| heights(&tops));

        let typical = |measure: fn(&Outline) -> f32| {
            median(letters.iter().map(|glyph| measure(glyph) / cap_height))
        };
        let stroke = typical(Outline::stroke_width).unwrap_or(0.12);
        let width = typical(|glyph| glyph.bounds.width()).unwrap_or(0.7);
        let slant = slant(&letters);
        Self {
            cap_height,
            x_height: x_height / cap_height,
            stroke: stroke.clamp(0.02, 0.3),
            letter_width: (width - stroke - slant.abs() / 2.0).clamp(0.3, 1.0),
            slant,
            is_bold: stroke > BOLD,
        }
    }
}

/// The median lean of the long, steep edges.
fn slant(letters: &[&Outline]) -> f32 {
    let edges = letters.iter().flat_map(|glyph| glyph.edges());
    let long = edges.filter(|(a, b)| (a.y - b.y).abs() > 0.15);
    let leans = long.map(|(a, b)| (a.x - b.x) / (b.y - a.y));
    let leans: Vec<f32> = leans.filter(|lean| lean.abs() < 0.45).collect();
    // A few edges may all be the diagonals of an upright font.
    let lean = median(leans.iter().copied()).filter(|lean| lean.abs() > 0.06 && leans.len() >= 12);
    lean.unwrap_or(0.0)
}

/// The heights in the OS/2 table, unless the glyphs contradict them.
fn stated_heights(face: &Face, tops: &[f32]) -> Option<(f32, f32)> {
    let ems = |units: i16| f32::from(units) / f32::from(face.units_per_em());
    let (cap, x) = (ems(face.capital_height()?), ems(face.x_height()?));
    let reached = tops.len() < 20 || tops.iter().any(|top| (0.8..1.1).contains(&(top / cap)));
    ((0.3..1.2).contains(&cap) && (0.5..0.9).contains(&(x / cap)) && reached).then_some((cap, x))
}

/// Letters end at two heights far more often than at any other.
fn heights(tops: &[f32]) -> (f32, f32) {
    let Some((commonest, count)) = peak(tops, 0.3, 1.2) else {
        return (0.7, 0.52);
    };
    let above = peak(tops, commonest * 1.17, commonest * 1.7);
    match above.filter(|(_, others)| others * 4 >= count) {
        Some((cap, _)) => (cap, commonest),
        None => {
            let below = peak(tops, commonest * 0.58, commonest * 0.86);
            (commonest, below.map_or(commonest * 0.74, |(x, _)| x))
        }
    }
}

/// The height in a range that most letters reach or overshoot a little, and how many do.
fn peak(tops: &[f32], low: f32, high: f32) -> Option<(f32, usize)> {
    let crowd = |at: f32| {
        tops.iter()
            .filter(move |&&top| top >= at && top < at * 1.03)
    };
    let candidates = tops.iter().filter(|top| (low..high).contains(*top));
    let (at, count) = candidates
        .map(|&at| (at, crowd(at).count()))
        .max_by_key(|&(_, count)| count)?;
    Some((median(crowd(at).copied())?, count))
}

fn median(values: impl Iterator<Item = f32>) -> Option<f32> {
    quantile(values, 0.5)
}

/// The value that this share of them lies below.
pub fn quantile(values: impl Iterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.collect();
    values.sort_by(f32::total_cmp);
    values.get((values.len() as f32 * share) as usize).copied()
}
