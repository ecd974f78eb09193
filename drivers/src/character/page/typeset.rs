//! A text as the cells that it takes, before it has a place.

use super::{Content, Format, Shape, Source};
use crate::{
    Font,
    character::rom::kana::{is_kana, with_mark},
    text::{Class, Outcome, compose},
};

/// A character with its accents or its voice mark. Nothing parts its cells.
pub struct Typed<C> {
    pub character: char,
    /// What becomes of it if it is not clipped.
    pub outcome: Outcome,
    /// Whether it began before the text, and so replaces the last cell that was written.
    pub rejoins: bool,
    /// 0 to 2.
    pub width: u8,
    cells: [C; 2],
}

impl<C: Copy> Typed<C> {
    pub fn cells(&self) -> &[C] {
        self.cells.get(..self.width.into()).unwrap_or_default()
    }
}

/// A character, and what follows it in the text and belongs to it.
struct Cluster {
    character: char,
    /// `None` if the character came before the text.
    class: Option<Class>,
    mark: Option<char>,
    /// An accent that is not shown.
    dropped: Option<char>,
}

impl Cluster {
    fn new(character: char, class: Option<Class>) -> Self {
        Self {
            character,
            class,
            mark: None,
            dropped: (class == Some(Class::Combining)).then_some(character),
        }
    }

    /// Takes in the `next` character, if that belongs to it.
    fn join<C: Content>(&mut self, next: char, class: Class) -> bool {
        match class {
            _ if self.mark.is_some() => return false,
            Class::VoiceMark if is_kana(self.character) => self.mark = Some(next),
            Class::Combining => match C::KNOWS_ACCENTS.then(|| compose(self.character, next)) {
                Some(Some(composed)) => self.character = composed,
                _ => self.dropped = Some(next),
            },
            _ => return false,
        }
        true
    }
}

/// Yields the characters of a text. `\n` and `\r` are blanks.
#[derive(Clone)]
pub struct Typesetter<'t, 'f, C: Content> {
    /// A character that comes before the text.
    before: Option<char>,
    rest: &'t str,
    format: Format<C::Dots>,
    font: &'f Font<'f>,
}

impl<'t, 'f, C: Content> Typesetter<'t, 'f, C> {
    pub fn new(text: &'t str, format: Format<C::Dots>, font: &'f Font<'f>) -> Self {
        Self {
            before: None,
            rest: text,
            format,
            font,
        }
    }

    /// The text from the next character on.
    pub fn rest(&self) -> &'t str {
        self.rest
    }

    /// The cells that it takes on one line.
    pub fn width(self) -> u32 {
        self.fold(0, |cells, typed| cells.saturating_add(typed.width.into()))
    }

    /// For a text that follows `previous`, since `write!` may bring a letter in one piece and its
    /// accent in the next.
    pub fn after(mut self, previous: Option<char>) -> Self {
        self.before = previous;
        self
    }

    /// Takes a character off the text, with all that belongs to it.
    fn take_cluster(&mut self) -> Option<Cluster> {
        let before = self.before.take();
        let mut cluster = Cluster::new(before.unwrap_or_default(), None);
        let (mut chars, mut is_first) = (self.rest.chars(), true);
        while let Some(next) = chars.next() {
            let class = Class::of(next);
            let has_base = !is_first || before.is_some();
            if !(has_base && cluster.join::<C>(next, class)) {
                if !is_first {
                    break;
                }
                cluster = Cluster::new(next, Some(class));
            }
            (self.rest, is_first) = (chars.as_str(), false);
            // No accent or mark is ASCII. This spares most text a second look at each character.
            if self.rest.bytes().next().is_some_and(|byte| byte.is_ascii()) {
                break;
            }
        }
        (!is_first).then_some(cluster)
    }

    fn shape(&self, cluster: &Cluster) -> Shape<C> {
        let (format, font) = (&self.format, self.font);
        let character = match cluster.character {
            _ if cluster.class.is_some_and(Class::takes_no_room) => return Shape::NONE,
            '\n' | '\r' => ' ',
            character => character,
        };
        let mut shape = Shape::nearest(character, format, font);
        let Some(mark) = cluster.mark else {
            return shape;
        };
        // A kana without its mark is another sound.
        match Shape::<C>::exact(mark, format, font) {
            Some(mark) => shape.mark = Some(mark.cell),
            None => {
                let whole = C::KNOWS_ACCENTS
                    .then(|| with_mark(character, mark))
                    .flatten();
                let whole = whole.and_then(|whole| Shape::exact(whole, format, font));
                shape = whole.unwrap_or_else(|| Shape::replacement(character));
            }
        }
        shape
    }
}

impl<C: Content> Iterator for Typesetter<'_, '_, C> {
    type Item = Typed<C>;

    fn next(&mut self) -> Option<Typed<C>> {
        let cluster = self.take_cluster()?;
        let (character, shape) = (cluster.character, self.shape(&cluster));
        let fell_back = matches!(shape.source, Source::BaseLetter | Source::Replacement);
        let lost = cluster.dropped.or(fell_back.then_some(character));
        Some(Typed {
            character,
            rejoins: cluster.class.is_none(),
            outcome: lost.map_or(Outcome::Shown, Outcome::FellBack),
            width: u8::from(shape.source != Source::ZeroWidth) + u8::from(shape.mark.is_some()),
            cells: [shape.cell, shape.mark.unwrap_or(C::BLANK)],
        })
    }
}
