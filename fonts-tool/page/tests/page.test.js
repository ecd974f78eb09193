// The page as a user drives it, from the command that writes it to the font that has the edits.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { Desk, dot, launch, shown } from "./support.js";

const FLAG = ["####.", "#...#", "####.", "#....", "#....", "#....", "##...", "....."];
const BLANK = Array(8).fill(".....");
const art = (heading, rows) => `${heading}\n${rows.join("\n")}\n`;

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

test("a dot that is clicked and saved is in the next build, and nothing else changes", async (t) => {
  const desk = new Desk(t, browser);
  const expected = desk.glyphs("--chars", "БЖ");
  const page = await desk.open("--chars", "БЖ");
  await page.getByRole("button", { name: "U+0416" }).click();
  assert.deepEqual(await shown(page), expected["U+0416"]);
  assert.match(await page.getAttribute("#outline path", "d"), /^M.{100}/);
  await dot(page, 2, 8).click();
  assert.doesNotMatch(await desk.save(page), /U\+0411/);
  expected["U+0416"][7] = ".#...";
  assert.deepEqual(desk.glyphs("--chars", "БЖ", "--overrides", "saved.txt"), expected);
});

test("a new glyph is drawn by a drag and by keys, undone, redone and copied", async (t) => {
  const desk = new Desk(t, browser);
  const page = await desk.open("--chars", "Ж");
  await page.fill("#new", "ab");
  await page.press("#new", "Enter");
  assert.match(await page.textContent("#refusal"), /one character/);
  await page.fill("#new", "");
  await page.press("#new", "Enter");

  await dot(page, 1, 1).hover();
  await page.mouse.down();
  await dot(page, 4, 1).hover();
  await page.mouse.up();
  for (const key of ["ArrowRight", "ArrowDown", "Space"]) await page.keyboard.press(key);
  const drawn = ["####.", "....#", ...BLANK.slice(2)];
  assert.deepEqual(await shown(page), drawn);

  await page.keyboard.press("Control+z");
  assert.deepEqual(await shown(page), ["####.", ...BLANK.slice(1)]);
  await page.keyboard.press("Control+z");
  assert.deepEqual(await shown(page), BLANK);
  await page.keyboard.press("Control+Shift+z");
  await page.click("#redo");

  await page.click("#copy");
  await page.getByText("Copied").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied.replace(/\s/g, ""), `glyph![${drawn.map((row) => `"${row}",`).join("")}]`);
  await desk.save(page);
  assert.deepEqual(desk.glyphs("--overrides", "saved.txt"), { "U+E000": drawn });
});

test("the overrides that came in are kept whole, with their comments", async (t) => {
  const desk = new Desk(t, browser);
  const flag = art("Ж  // for the title", [`${FLAG[0]} // the top`, ...FLAG.slice(1)]);
  const mine = `dotglass-glyphs 1\n// Anna's fixes\n\n${flag}\n// a hash\n${art("#", FLAG)}`;
  desk.write("mine.txt", mine);
  const page = await desk.open("--chars", "Б", "--overrides", "mine.txt");
  assert.equal(await desk.save(page), mine);
  await page.getByRole("button", { name: "U+0416" }).click();
  await dot(page, 5, 1).click();
  assert.equal(await desk.save(page), mine.replace("####. //", "##### //"));

  desk.write("later.txt", `// the later file wins\n${art("Ж", BLANK)}`);
  const both = ["--overrides", "mine.txt", "--overrides", "later.txt"];
  assert.match(await desk.save(await desk.open(...both)), /for the title[^]*the later file wins/);
  assert.deepEqual(desk.glyphs("--overrides", "saved.txt"), desk.glyphs(...both));
});

test("at a size, a glyph gains a dot outside its box and another advance", async (t) => {
  const desk = new Desk(t, browser);
  const head = "dotglass-glyphs 2\n\nascent 3 descent 1\n";
  desk.write("mine.txt", head + art("i", ["advance 2 left 0 top 2", "# // stem", "#"]) + art("_", ["advance 1 left 0 top 0"]));
  const page = await desk.open("--size", "12", "--overrides", "mine.txt");
  await page.getByRole("button", { name: "U+0069" }).click();
  await dot(page, 2, 4).click();
  await page.fill("#advance", "4");
  await page.press("#advance", "Enter");
  assert.match(await desk.save(page), /ascent 3 descent 1[^]*\/\/ stem/);
  assert.deepEqual(desk.glyphs("--size", "12", "--overrides", "saved.txt"), {
    "U+005F": ["advance 1 left 0 top 0"],
    "U+0069": ["advance 4 left -1 top 2", ".#", ".#", "#."],
  });
});

test("doubtful glyphs come first with their warnings, and a missing one can be drawn", async (t) => {
  const desk = new Desk(t, browser);
  desk.write("mine.txt", art("Ю", FLAG) + art("Я", FLAG));
  const page = await desk.open("--chars", "AБ日", "--skip-missing", "--overrides", "mine.txt");
  const labels = await page.locator(".card bdi").allTextContents();
  assert.equal(labels.map((label) => label.at(-1)).join(""), "ЮЯ日AБ");
  assert.match(await page.textContent("#doubts"), /the same dots for U\+042E Ю, U\+042F Я/);
  for (const key of ["PageDown", "PageDown", "Space"]) await page.keyboard.press(key);
  assert.match(await page.textContent("#doubts"), /no font has U\+65E5/);
  await desk.save(page);
  assert.deepEqual(desk.glyphs("--overrides", "saved.txt")["U+65E5"], ["#....", ...BLANK.slice(1)]);
});

test("the text follows the edits, and takes the slots that the driver counts", async (t) => {
  const desk = new Desk(t, browser);
  const page = await desk.open("--set", "cyrillic", "--chars", "°");
  const panels = [["st7032i"], ["hd44780"], ["hd44780", "--rom", "a02"], ["hd44780", "--rom", "unknown"]];
  for (const text of ["Пуск 21°C €", "Мои\u0306 ガ\\~ Жж"]) {
    desk.write("screen.txt", text);
    await page.fill("#text", text);
    for (const [index, panel] of panels.entries()) {
      await page.selectOption("#display", { index });
      const checked = desk.run("check", "screen.txt", "--skip-missing", "--policy", "approximate", "--panel", ...panel);
      assert.equal(parseInt(await page.textContent("#slots")), +/needs (\d+)/.exec(checked)[1], `${text} ${panel}`);
    }
  }
  await page.fill("#text", "бвгджзийк");
  assert.match(await page.textContent("#slots"), /9 of 8 slots: too many/);

  await page.getByRole("button", { name: "U+0431" }).click();
  assert.doesNotMatch(await page.getAttribute("#glass .lit", "d"), /M0 7h/);
  await dot(page, 1, 8).click();
  assert.match(await page.getAttribute("#glass .lit", "d"), /M0 7h/);
});

test("leaving asks first, but only while there are unsaved edits", async (t) => {
  const desk = new Desk(t, browser);
  const page = await desk.open("--chars", "Ж");
  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await dot(page, 1, 8).click();
  await page.reload();
  assert.deepEqual(asked, ["beforeunload"]);
  await dot(page, 1, 8).click();
  await desk.save(page);
  await page.reload();
  assert.deepEqual(asked, ["beforeunload"]);
});

test("a font's name, a comment and a character stay text", async (t) => {
  const desk = new Desk(t, browser);
  const markup = "</script><!--<script><b id=bold>&amp;";
  const font = desk.run("build", "--chars", "<&", "--format", "bdf", "-o", "-");
  desk.write("font.bdf", font.replace('FAMILY_NAME "FONT"', `FAMILY_NAME "${markup}"`));
  desk.write("mine.txt", `// ${markup} <!-- scripts -->\n${art("Ж", FLAG)}`);
  const page = await desk.open("font.bdf", "--chars", "<&", "--overrides", "mine.txt");
  assert.ok((await page.textContent("#origin")).includes(markup));
  assert.equal(await page.textContent("#name"), "U+0026 &");
  assert.equal(await page.locator("#bold").count(), 0);
  assert.ok((await desk.save(page)).includes(`${markup} <!-- scripts -->`));
});
