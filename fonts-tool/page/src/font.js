// The font's glyphs, and the history of the edits to them.
/* exported element, font, glyphs, dotName, dotsOf, boxOf, rowsOf, labelOf, isEdited, edits */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

/** @type {FontData} */
const font = JSON.parse(element("font", HTMLScriptElement).text);

/** @type {(x: number, y: number) => string} */
const dotName = (x, y) => `${x},${y}`;

/** @type {(drawing: Drawing | null) => number[][]} */
const dotsOf = (drawing) => [...(drawing?.dots ?? [])].map((dot) => dot.split(",").map(Number));

/** @type {Map<number, Glyph>} */
const glyphs = new Map();
for (const { code, left, top, advance, rows, isMissing, origin, outline, warnings } of font.glyphs) {
  const dots = rows.flatMap((row, y) =>
    [...row].flatMap((dot, x) => (dot === "#" ? [dotName(left + x, top + y)] : [])),
  );
  const built = isMissing ? null : { dots: new Set(dots), advance };
  glyphs.set(code, { code, drawing: built, built, origin, outline, warnings });
}

/**
 * The cell, or at a size the line as far as the pen moves and the dots reach.
 * @param {Drawing | null} drawing
 * @returns {Box}
 */
function boxOf(drawing) {
  if (!font.isSized || !drawing) return font.cell;
  const columns = dotsOf(drawing).map(([x]) => x);
  const left = Math.min(0, ...columns);
  const right = Math.max(1, drawing.advance, ...columns.map((x) => x + 1));
  return { ...font.cell, left, width: right - left };
}

/**
 * @param {Drawing | null} drawing
 * @param {Box} box
 * @returns {string[]} Rows of "#" and ".".
 */
function rowsOf(drawing, { left, top, width, height }) {
  /** @type {(x: number, y: number) => string} */
  const dot = (x, y) => (drawing?.dots.has(dotName(left + x, top + y)) ? "#" : ".");
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => dot(x, y)).join(""),
  );
}

/**
 * "U+0416 Ж", or the code point alone for what leaves no mark of its own.
 * @param {number} code
 */
function labelOf(code) {
  const character = String.fromCodePoint(code);
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `${name} ${character}` : name;
}

/** @type {(a: Drawing | null, b: Drawing | null) => boolean} */
function areEqual(a, b) {
  if (!a || !b) return a === b;
  const sameDots = a.dots.size === b.dots.size && [...a.dots].every((dot) => b.dots.has(dot));
  return sameDots && a.advance === b.advance;
}

/** @type {(glyph: Glyph) => boolean} */
const isEdited = (glyph) => !areEqual(glyph.drawing, glyph.built);

/** Every change to a glyph goes through here. */
const edits = {
  /** @type {{ glyph: Glyph, drawing: Drawing | null }[]} */
  done: [],
  /** @type {{ glyph: Glyph, drawing: Drawing | null }[]} */
  undone: [],
  /** @type {(glyph: Glyph) => void} */
  onChange: () => {},

  /**
   * @param {Glyph} glyph
   * @param {Drawing | null} drawing
   * @param {boolean} continues Whether it is undone with the change before it, as in one drag.
   */
  make(glyph, drawing, continues = false) {
    if (areEqual(glyph.drawing, drawing)) return;
    if (!continues) this.done.push({ glyph, drawing: glyph.drawing });
    this.undone.length = 0;
    glyph.drawing = drawing;
    this.onChange(glyph);
  },

  /** @param {"undo" | "redo"} way */
  step(way) {
    const [from, to] = way === "undo" ? [this.done, this.undone] : [this.undone, this.done];
    const last = from.pop();
    if (!last) return;
    to.push({ glyph: last.glyph, drawing: last.glyph.drawing });
    last.glyph.drawing = last.drawing;
    this.onChange(last.glyph);
  },
};
