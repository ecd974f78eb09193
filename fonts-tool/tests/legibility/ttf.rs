//! Writes the small TrueType files that the tests need.

use std::collections::BTreeMap;

/// A contour in font units, of which there are 1000 to the em.
pub type Polygon = Vec<[i16; 2]>;

/// A font with these outlines.
pub fn font(glyphs: &[(char, Vec<Polygon>)]) -> Vec<u8> {
    let (mut glyf, mut loca) = (Vec::new(), vec![0; 8]);
    for (_, contours) in glyphs {
        if !contours.is_empty() {
            glyf.extend(outline(contours));
        }
        loca.extend((glyf.len() as u32).to_be_bytes());
    }
    let mut head = vec![0; 54];
    head[18..20].copy_from_slice(&1000_u16.to_be_bytes());
    head[51] = 1;
    let count = (glyphs.len() as u16 + 1).to_be_bytes();
    let map = glyphs.iter().zip(1..).map(|((c, _), glyph)| (*c, glyph));
    file(&[
        (*b"cmap", cmap(map.collect())),
        (*b"glyf", glyf),
        (*b"head", head),
        (*b"hhea", vec![0; 36]),
        (*b"loca", loca),
        (*b"maxp", vec![0, 0, 0x50, 0, count[0], count[1]]),
    ])
}

/// The font with only these characters, each moved from the first of a pair to the second.
pub fn remapped(font: &[u8], moves: &[(char, char)]) -> Vec<u8> {
    let face = ttf_parser::Face::parse(font, 0).unwrap();
    let glyph = |&(from, to): &(char, char)| (to, face.glyph_index(from).unwrap().0);
    with_tables(font, &[(*b"cmap", cmap(moves.iter().map(glyph).collect()))])
}

/// The font with these tables added, or in place of its own.
pub fn with_tables(font: &[u8], tables: &[([u8; 4], Vec<u8>)]) -> Vec<u8> {
    let face = ttf_parser::RawFace::parse(font, 0).unwrap();
    let own = face.table_records.into_iter();
    let own = own.map(|one| (one.tag.to_bytes(), face.table(one.tag).unwrap().to_vec()));
    let all: BTreeMap<_, _> = own.chain(tables.iter().cloned()).collect();
    file(&Vec::from_iter(all))
}

/// The font with one advance for all of its glyphs.
pub fn spaced(font: &[u8], advance: i16) -> Vec<u8> {
    let count = ttf_parser::Face::parse(font, 0).unwrap().number_of_glyphs();
    let hhea = [vec![0; 34], count.to_be_bytes().into()].concat();
    let hmtx = words(&[advance, 0]).repeat(count.into());
    with_tables(font, &[(*b"hhea", hhea), (*b"hmtx", hmtx)])
}

pub fn words(numbers: &[i16]) -> Vec<u8> {
    numbers.iter().flat_map(|one| one.to_be_bytes()).collect()
}

/// A box, clockwise as ink is.
pub fn rectangle([left, bottom, right, top]: [i16; 4]) -> Polygon {
    vec![[left, bottom], [left, top], [right, top], [right, bottom]]
}

fn outline(contours: &[Polygon]) -> Vec<u8> {
    let points = contours.concat();
    let mut words = vec![contours.len() as i16, 0, 0, 1, 1];
    words.extend(contours.iter().scan(-1, |last, contour| {
        *last += contour.len() as i16;
        Some(*last)
    }));
    words.push(0);
    let steps = |axis: usize| {
        let points = points.iter().map(move |point| point[axis]);
        points.scan(0, |at: &mut i16, to| {
            Some(to.wrapping_sub(std::mem::replace(at, to)))
        })
    };
    let mut bytes: Vec<u8> = words.into_iter().flat_map(i16::to_be_bytes).collect();
    bytes.extend(points.iter().map(|_| 1));
    bytes.extend(steps(0).chain(steps(1)).flat_map(i16::to_be_bytes));
    bytes
}

/// One Unicode subtable of format 12.
fn cmap(mut map: Vec<(char, u16)>) -> Vec<u8> {
    map.sort_unstable();
    let count = map.len() as u32;
    let mut words = vec![1, 0x0003_000A, 12, 0x000C_0000, 16 + 12 * count, 0, count];
    words.extend(
        map.into_iter()
            .flat_map(|(c, glyph)| [c.into(), c.into(), u32::from(glyph)]),
    );
    words.into_iter().flat_map(u32::to_be_bytes).collect()
}

fn file(tables: &[([u8; 4], Vec<u8>)]) -> Vec<u8> {
    let mut file = vec![0, 1, 0, 0, 0, tables.len() as u8, 0, 0, 0, 0, 0, 0];
    let mut offset = 12 + 16 * tables.len() as u32;
    for (tag, table) in tables {
        let record = [u32::from_be_bytes(*tag), 0, offset, table.len() as u32];
        file.extend(record.into_iter().flat_map(u32::to_be_bytes));
        offset += table.len() as u32;
    }
    file.extend(tables.iter().flat_map(|(_, table)| table));
    file
}
