// Takes the manual's picture of the page: node tests/screenshot.js ../../assets/glyph-page.png

import { Desk, dot, launch } from "./support.js";

const [browser, cleanups] = [await launch(), []];
const desk = new Desk({ after: (cleanup) => cleanups.push(cleanup) }, browser);
const page = await desk.open("--chars", "U+0410-U+044F", "--chars", "♥☀⚠🔔", "--skip-missing", "--skip-rom", "--panel", "st7032i");
await page.getByRole("button", { name: "U+1F514" }).click();
for (const [row, columns] of [[3], [2, 3, 4], [2, 3, 4], [2, 3, 4], [1, 2, 3, 4, 5], [], [3]].entries()) {
  for (const column of columns) await dot(page, column, row + 1).click();
}
await page.fill("#text", "🔔 Привет, 21°C ♥");
await page.getByRole("button", { name: "U+0416" }).click();
await page.screenshot({ path: process.argv[2] });
for (const cleanup of cleanups) await cleanup();
await browser.close();
