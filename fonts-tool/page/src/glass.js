// A line of text as the drivers show it.
/* global element, font, glyphs, dotName, dotsOf, rowsOf, drawDots */
/* exported showGlass */

/** The CGRAM slots of the ST7920's text layer, which are 16x16. */
const WIDE_SLOTS = 4;

/** @type {(character: string) => Drawing | null} */
const drawingOf = (character) => glyphs.get(character.codePointAt(0) ?? 0)?.drawing ?? null;

/**
 * The letter with one accent fewer each time.
 * @param {string} character
 */
function basesOf(character) {
  const parts = [...character.normalize("NFD")];
  return parts.slice(1).map((_, lost) => parts.slice(0, -1 - lost).join("").normalize("NFC"));
}

/**
 * The characters of a text, with accents joined and without what is invisible.
 * @param {string} text
 */
function lettersOf(text) {
  const visible = text.replace(/\p{Cf}|\p{Variation_Selector}/gu, "");
  const letters = [...visible.replace(/.\p{M}+/gu, (letter) => letter.normalize("NFC"))];
  return letters.filter((one) => !/\p{M}/u.test(one) || (font.isSized && drawingOf(one)));
}

/**
 * A character's own cells: from the ROM, else from the font, else from the driver.
 * @param {string} character
 * @param {Display} display
 */
function ownCells(character, display) {
  const drawing = drawingOf(character);
  if (display.rom[character] || !drawing) return display.rom[character] ?? display.builtIn[character];
  const rows = rowsOf(drawing, font.cell);
  const moves = display.sitsLow && rows[7] === "....." && !/[\u2500-\u259F]/.test(character);
  return [(moves ? [".....", ...rows.slice(0, 7)] : rows).join(" ")];
}

/**
 * @param {string[]} letters
 * @param {Display} display
 */
function onCharacterDisplay(letters, display) {
  const lacking = letters.filter((letter) => !ownCells(letter, display));
  const cells = letters.flatMap((letter) => {
    const own = [letter, ...basesOf(letter)].map((one) => ownCells(one, display)).find(Boolean);
    return own ?? display.standIns[letter] ?? display.rom["?"] ?? [];
  });
  const used = new Set(cells.filter((cell) => !display.free.includes(cell))).size;
  const padded = [...cells, ...Array(Math.max(0, 16 - cells.length)).fill(display.rom[" "]?.[0])];
  const rows = Array.from({ length: 8 }, (_, y) => padded.map((cell) => cell.split(" ")[y]).join(" "));
  return { rows, lacking, slots: { used, of: display.slots, where: "" } };
}

/** @param {string[]} letters */
function onGraphicPanel(letters) {
  const dots = new Set();
  let pen = 1;
  for (const letter of letters) {
    const standIns = /\s/.test(letter) ? [" "] : [...basesOf(letter), "\uFFFD", "?"];
    const drawing = [letter, ...standIns].map(drawingOf).find(Boolean) ?? null;
    for (const [x, y] of dotsOf(drawing)) dots.add(dotName(pen + x, y));
    const gap = Math.floor(-font.cell.top / 4) + 1;
    pen += font.isSized ? (drawing?.advance ?? gap) : font.cell.width + 1;
  }
  const rows = rowsOf({ dots, advance: pen }, { ...font.cell, width: Math.max(pen + 1, 96) });
  const lacking = letters.filter((letter) => !drawingOf(letter) && !/\s/.test(letter));
  const isWide = !font.isSized && font.cell.width === 16 && font.cell.height === 16;
  const used = new Set(letters.filter((letter) => letter > "~" && drawingOf(letter))).size;
  const slots = isWide ? { used, of: WIDE_SLOTS, where: " on the ST7920's text layer" } : null;
  return { rows, lacking, slots };
}

function showGlass() {
  const letters = lettersOf(element("text", HTMLInputElement).value);
  const display = font.displays[element("display", HTMLSelectElement).selectedIndex];
  const { rows, lacking, slots } = display
    ? onCharacterDisplay(letters, display)
    : onGraphicPanel(letters);
  const glass = element("glass", SVGSVGElement);
  const pitch = Math.max(2, Math.min(8, Math.floor(96 / rows.length)));
  drawDots(glass, rows);
  glass.setAttribute("width", `${(rows[0].length + 2) * pitch}`);
  glass.setAttribute("height", `${(rows.length + 2) * pitch}`);

  const isCrowded = slots !== null && slots.used > slots.of;
  const notes = [
    slots && `${slots.used} of ${slots.of} slots${slots.where}${isCrowded ? ": too many" : ""}.`,
    lacking.length > 0 && `No glyph for ${[...new Set(lacking)].join(" ")}`,
  ];
  const output = element("slots", HTMLOutputElement);
  output.value = notes.filter(Boolean).join(" ");
  output.classList.toggle("warning", isCrowded || lacking.length > 0);
}
