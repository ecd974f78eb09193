//! What a bitmap font's codes mean.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_874};

/// A code of no known meaning is found at this code point plus the code, as in a symbol font.
const SYMBOLS: u32 = 0xF000;

/// An X11 font's character set.
#[derive(Clone, Copy)]
pub enum Charset {
    Unicode,
    /// The code is one or two bytes of text.
    CodePage(&'static Encoding),
    /// The code is a row and a column from 0x21, which text has with their top bits set.
    Table(&'static Encoding),
    /// Some other set, of which only the ASCII half can be trusted.
    Ascii,
}

/// How X11's names for the Asian sets start.
const ASIAN: [(&str, Charset); 8] = [
    ("jisx0208", Charset::Table(EUC_JP)),
    ("jisx0201", Charset::CodePage(SHIFT_JIS)),
    ("gb2312", Charset::Table(GBK)),
    ("gbk", Charset::CodePage(GBK)),
    ("big5", Charset::CodePage(BIG5)),
    ("ksc5601", Charset::Table(EUC_KR)),
    ("ksx1001", Charset::Table(EUC_KR)),
    ("tis620", Charset::CodePage(WINDOWS_874)),
];

impl Charset {
    /// From a name of 14 fields, which ends in the character set. Any other is taken for Unicode.
    pub fn in_x11_name(name: &str) -> Self {
        match Vec::from_iter(name.split('-')).get(13..) {
            Some(&[registry, encoding]) => Self::named(registry, encoding),
            _ => Self::Unicode,
        }
    }

    /// From the properties `CHARSET_REGISTRY` and `CHARSET_ENCODING`, which may be empty.
    pub fn named(registry: &str, encoding: &str) -> Self {
        let name = format!("{registry}-{encoding}").to_ascii_lowercase();
        let unicode = ["-", "iso10646", "unicode", "iso646"];
        if name == "iso8859-1" || unicode.iter().any(|start| name.starts_with(start)) {
            return Self::Unicode;
        }
        let joined = name.replace(['-', '_', ' '], "");
        if let Some((_, charset)) = ASIAN.iter().find(|(start, _)| joined.starts_with(start)) {
            return *charset;
        }
        // X11 writes KOI8-R as it stands, but windows-1251 as MICROSOFT-CP1251.
        let labels = [name.as_bytes(), encoding.as_bytes(), registry.as_bytes()];
        let known = labels
            .into_iter()
            .filter_map(Encoding::for_label)
            .find(|page| page.is_single_byte());
        known.map_or(Self::Ascii, Self::CodePage)
    }

    /// `None` for a code that stands for no character, as -1 does.
    pub fn character(self, code: i32) -> Option<char> {
        match self {
            Self::Unicode => char::from_u32(code.try_into().ok()?),
            Self::Ascii => match u8::try_from(code).ok()? {
                visible @ b' '..=b'~' => Some(visible.into()),
                other => char::from_u32(SYMBOLS + u32::from(other)),
            },
            Self::Table(page) if code > 0xFF => Self::CodePage(page).character(code | 0x8080),
            Self::CodePage(page) | Self::Table(page) => {
                let both = u16::try_from(code).ok()?.to_be_bytes();
                let bytes = &both[usize::from(both[0] == 0)..];
                let text = page.decode_without_bom_handling_and_without_replacement(bytes)?;
                text.parse().ok()
            }
        }
    }
}
