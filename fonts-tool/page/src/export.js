// The edits as a glyph override file, and one glyph as Rust.
/* global font, glyphs, boxOf, rowsOf, labelOf, isEdited */
/* exported overrideFile, rustOf */

/**
 * The lines below a glyph's heading.
 * @param {Drawing} drawing
 */
function bodyOf(drawing) {
  const box = boxOf(drawing);
  const measures = `advance ${drawing.advance} left ${box.left} top ${-box.top}`;
  return [...(font.isSized ? [measures] : []), ...rowsOf(drawing, box)];
}

/**
 * A glyph's lines with another body. Its heading and every comment stay.
 * @param {string[]} lines
 * @param {string[]} body
 */
function withBody([heading, ...lines], body) {
  const parts = lines.map((line) => {
    const start = line.search(/\s*\/\/|\s*$/);
    return { isBody: start > 0, comment: line.slice(start) };
  });
  const last = parts.map((part) => part.isBody).lastIndexOf(true);
  const rest = [...body];
  const rewritten = parts.flatMap(({ isBody, comment }, index) => {
    const line = (isBody ? (rest.shift() ?? "") : "") + comment;
    return index === last ? [line, ...rest] : [line];
  });
  return [heading, ...rewritten];
}

/** The overrides that the page was built with, and in or after them the edited glyphs. */
function overrideFile() {
  const edited = new Map([...glyphs].filter(([, glyph]) => isEdited(glyph)));
  const lines = font.overrides.pieces.flatMap(({ code, lines }) => {
    const drawing = code === null ? null : edited.get(code)?.drawing;
    if (code === null || !drawing) return lines;
    edited.delete(code);
    return withBody(lines, bodyOf(drawing));
  });
  for (const [code, { drawing }] of [...edited].sort(([a], [b]) => a - b)) {
    if (drawing) lines.push("", labelOf(code), ...bodyOf(drawing));
  }
  return `${lines.join("\n")}\n`;
}

/**
 * A 5x8 glyph as a call of the driver's macro.
 * @param {Drawing | null} drawing
 */
function rustOf(drawing) {
  const rows = rowsOf(drawing, font.cell).map((row) => `    "${row}",\n`);
  return `glyph![\n${rows.join("")}]`;
}
