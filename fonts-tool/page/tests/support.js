// The command, a browser, and a scratch folder for each test.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const tool = process.env.DOTGLASS_FONTS ?? fileURLToPath(new URL("../../../target/debug/dotglass-fonts", import.meta.url));

export function launch() {
  const found = () => execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? found(), args });
}

export class Desk {
  constructor(test, browser) {
    this.test = test;
    this.browser = browser;
    this.folder = mkdtempSync(join(tmpdir(), "dotglass-page-"));
    test.after(() => rmSync(this.folder, { recursive: true }));
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  run(...args) {
    return execFileSync(tool, args, { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  /** The lines of each glyph that a build gives, by its code point. */
  glyphs(...args) {
    const blocks = this.run("build", ...args, "--format", "text", "-o", "-").trim().split("\n\n");
    const glyphs = blocks.map((block) => block.split("\n")).filter(([first]) => first.startsWith("U+"));
    return Object.fromEntries(glyphs.map(([heading, ...rows]) => [heading.split(" ")[0], rows]));
  }

  /** Builds the page and opens it. The test fails on a script error, or if the page asks for anything. */
  async open(...args) {
    this.run("build", ...args, "-o", "page.html");
    const url = pathToFileURL(join(this.folder, "page.html")).href;
    const context = await this.browser.newContext({
      offline: true,
      viewport: { width: 1180, height: 740 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url() !== url && faults.push(request.url()));
    this.test.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    await page.goto(url);
    return page;
  }

  /** Presses Save, and keeps the download as saved.txt. */
  async save(page) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    await download.saveAs(join(this.folder, "saved.txt"));
    return readFileSync(join(this.folder, "saved.txt"), "utf8");
  }
}

export const dot = (page, column, row) => page.getByLabel(`Column ${column}, row ${row}`, { exact: true });

/** The rows of a 5x8 glyph as the editor shows them. */
export async function shown(page) {
  const pressed = (all) => all.map((one) => (one.ariaPressed === "true" ? "#" : ".")).join("");
  return (await page.locator("#grid button").evaluateAll(pressed)).match(/.{5}/g);
}
