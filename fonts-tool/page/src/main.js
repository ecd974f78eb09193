// Puts the parts together: the list of glyphs, the editor beside it, and the buttons.
/* global element, font, glyphs, boxOf, rowsOf, labelOf, isEdited, edits, overrideFile, rustOf */
/* global svgElement, drawDots, drawOutline, showGlass, grid */

/** The start of the private use area, where icons go. */
const PRIVATE_USE = 0xe000;

/** @type {Map<Glyph, HTMLButtonElement>} */
const cards = new Map();

/** The file as it was last saved, or as it came. */
let saved = overrideFile();

/** @type {(id: string) => HTMLButtonElement} */
const button = (id) => element(id, HTMLButtonElement);

/** @type {(id: string, lines: string[]) => void} */
function showList(id, lines) {
  const items = lines.map((line) => Object.assign(document.createElement("li"), { textContent: line }));
  element(id, HTMLUListElement).replaceChildren(...items);
}

/** @param {Glyph} glyph */
function showCard(glyph) {
  const card = cards.get(glyph) ?? document.createElement("button");
  const [dots, outline] = [svgElement("svg"), svgElement("svg")];
  drawDots(dots, rowsOf(glyph.drawing, boxOf(glyph.drawing)));
  drawOutline(outline, glyph.outline);
  const label = Object.assign(document.createElement("bdi"), { textContent: labelOf(glyph.code) });
  card.replaceChildren(dots, outline, label);
  card.className = "card";
  card.classList.toggle("doubtful", glyph.warnings.length > 0 && !isEdited(glyph));
  card.classList.toggle("edited", isEdited(glyph));
  card.title = glyph.warnings.join("\n");
  card.onclick = () => choose(glyph, true);
  cards.set(glyph, card);
  return card;
}

/**
 * @param {Glyph} glyph
 * @param {boolean} takesFocus
 */
function choose(glyph, takesFocus = false) {
  if (grid.glyph) cards.get(grid.glyph)?.removeAttribute("aria-current");
  cards.get(glyph)?.setAttribute("aria-current", "true");
  element("name", HTMLHeadingElement).textContent = labelOf(glyph.code);
  element("origin", HTMLParagraphElement).textContent = glyph.origin;
  element("advance", HTMLInputElement).value = `${glyph.drawing?.advance ?? font.cell.width}`;
  element("code", HTMLTextAreaElement).hidden = true;
  drawOutline(element("outline", SVGSVGElement), glyph.outline);
  showList("doubts", glyph.warnings);
  button("reset").disabled = !isEdited(glyph);
  grid.show(glyph);
  if (takesFocus) grid.moveTo(grid.cursor);
}

/** @param {string} [news] */
function showStatus(news = "") {
  element("status", HTMLSpanElement).textContent =
    news || (overrideFile() === saved ? "" : "Unsaved edits");
  button("undo").disabled = edits.done.length === 0;
  button("redo").disabled = edits.undone.length === 0;
  let free = PRIVATE_USE;
  while (glyphs.has(free)) free++;
  element("new", HTMLInputElement).placeholder = labelOf(free);
}

function save() {
  saved = overrideFile();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([saved], { type: "text/plain;charset=utf-8" }));
  link.download = font.overrides.name;
  link.click();
  showStatus(`Downloaded. Build again with --overrides ${font.overrides.name}`);
}

async function copy() {
  const code = element("code", HTMLTextAreaElement);
  Object.assign(code, { value: rustOf(grid.glyph?.drawing ?? null), hidden: false });
  code.select();
  try {
    await navigator.clipboard.writeText(code.value);
    showStatus("Copied");
  } catch {
    showStatus("Press Ctrl+C to copy the selected text");
  }
}

/**
 * Adds a blank glyph, or goes to the one that is there.
 * @param {string} name A character or its code point.
 * @returns {string} Why it cannot, or nothing.
 */
function add(name) {
  const digits = /^U\+([0-9A-F]{2,6})$/i.exec(name)?.[1];
  const plain = name.replace(/\uFE0F$/, "");
  const [first, ...others] = [...plain].length > 1 ? plain.normalize("NFC") : plain;
  const code = digits ? parseInt(digits, 16) : others.length === 0 ? first?.codePointAt(0) : undefined;
  if (code === undefined || code > 0x10ffff) return "Write one character, or a code such as U+E000.";
  const invisible = font.isSized ? /\p{Cc}|\p{Cf}|\p{Cs}/u : /\p{Cc}|\p{Cf}|\p{Cs}|\p{M}/u;
  if (invisible.test(String.fromCodePoint(code))) return `${labelOf(code)} takes no cell.`;

  const display = font.displays[element("display", HTMLSelectElement).selectedIndex];
  const isInRom = display?.rom[String.fromCodePoint(code)] !== undefined;
  const warnings = isInRom ? ["a character display shows this one from its ROM, not from the font"] : [];
  const glyph = glyphs.get(code) ?? { code, drawing: null, built: null, origin: "New", outline: null, warnings };
  if (!glyphs.has(code)) element("glyphs", HTMLDivElement).prepend(showCard(glyph));
  glyphs.set(code, glyph);
  element("editor", HTMLElement).hidden = false;
  choose(glyph, true);
  showStatus();
  return "";
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
  // On a Cyrillic or Greek layout, the key's place counts.
  const letter = /^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "");
  const command = event.ctrlKey || event.metaKey ? letter.toLowerCase() : "";
  const card = grid.glyph && cards.get(grid.glyph);
  const beside = { PageUp: card?.previousElementSibling, PageDown: card?.nextElementSibling }[event.key];
  if (command === "s") save();
  else if (isTyping) return;
  else if (command === "z") edits.step(event.shiftKey ? "redo" : "undo");
  else if (command === "y") edits.step("redo");
  else if (beside instanceof HTMLButtonElement && !command) beside.click();
  else return;
  event.preventDefault();
}

/** @param {(glyph: Glyph, drawing: Drawing) => Drawing | null} changed */
function change(changed) {
  const blank = { dots: new Set(), advance: font.cell.width };
  if (grid.glyph) edits.make(grid.glyph, changed(grid.glyph, grid.glyph.drawing ?? blank));
}

function listen() {
  edits.onChange = (glyph) => {
    showCard(glyph);
    choose(glyph);
    showGlass();
    showStatus();
  };
  button("undo").onclick = () => edits.step("undo");
  button("redo").onclick = () => edits.step("redo");
  button("save").onclick = save;
  button("copy").onclick = copy;
  button("clear").onclick = () => change((_, drawing) => ({ ...drawing, dots: new Set() }));
  button("reset").onclick = () => change((glyph) => glyph.built);
  const advance = element("advance", HTMLInputElement);
  advance.onchange = () => {
    const isValid = advance.value !== "" && advance.reportValidity();
    if (isValid) change((_, drawing) => ({ ...drawing, advance: advance.valueAsNumber }));
  };
  element("add", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    const field = element("new", HTMLInputElement);
    const refusal = add(field.value.trim() || field.placeholder);
    element("refusal", HTMLSpanElement).textContent = refusal;
    if (!refusal) field.value = "";
  };
  element("text", HTMLInputElement).oninput = showGlass;
  element("display", HTMLSelectElement).onchange = showGlass;
  addEventListener("keydown", shortcut);
  addEventListener("beforeunload", (event) => {
    if (overrideFile() !== saved) event.preventDefault();
  });
}

function start() {
  document.title = element("title", HTMLHeadingElement).textContent = font.title;
  const isCgram = font.displays.length > 0;
  const names = [...font.displays.map(({ name }) => name), "A graphic panel"];
  element("display", HTMLSelectElement).append(...names.map((name) => new Option(name)));
  element("display-field", HTMLLabelElement).hidden = button("copy").hidden = !isCgram;
  element("advance-field", HTMLLabelElement).hidden = !font.isSized;
  showList("warnings", font.warnings);

  const all = [...glyphs.values()];
  const doubtfulFirst = [true, false].flatMap((is) => all.filter((one) => one.warnings.length > 0 === is));
  for (const glyph of doubtfulFirst) element("glyphs", HTMLDivElement).append(showCard(glyph));
  if (all.length > 0) choose(doubtfulFirst[0]);
  element("editor", HTMLElement).hidden = all.length === 0;

  const sample = all.map(({ code }) => String.fromCodePoint(code)).filter((one) => /\S/.test(one));
  element("text", HTMLInputElement).value = sample.slice(0, 8).join("");
  showGlass();
  showStatus();
  listen();
}

start();
