// The dots of the chosen glyph, which pointer and keyboard flip.
/* global element, font, dotName, boxOf, edits */
/* exported grid */

/** At a size, a glyph can grow by this many columns on each side at a time. */
const MARGIN = 2;

/** How far from the pen a glyph may reach. */
const REACH = 255;

/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

class Grid {
  root = element("grid", HTMLDivElement);
  /** @type {Glyph | null} */
  glyph = null;
  /** @type {Box} */
  box = font.cell;
  /** The dot that has the keyboard, counted from the box's corner. */
  cursor = [0, 0];
  /** @type {boolean | null} Whether the drag under way turns dots on. */
  paints = null;

  constructor() {
    this.root.addEventListener("pointerdown", (event) => this.press(event));
    this.root.addEventListener("pointermove", (event) => this.drag(event));
    this.root.addEventListener("lostpointercapture", () => {
      this.paints = null;
      if (this.glyph) this.show(this.glyph);
    });
    this.root.addEventListener("keydown", (event) => this.key(event));
    // Space, Enter and screen readers click with no pointer.
    this.root.addEventListener("click", (event) => {
      const index = this.buttons().findIndex((button) => button === event.target);
      if (event.detail > 0 || index < 0) return;
      this.moveTo([index % this.box.width, Math.floor(index / this.box.width)]);
      this.set(!this.isOn(), false);
    });
  }

  /** @param {Glyph} glyph */
  show(glyph) {
    const hadFocus = this.root.contains(document.activeElement);
    this.glyph = glyph;
    // The dots must not move under a drag.
    if (this.paints === null) this.layOut(boxOf(glyph.drawing));
    const { left, top, width } = this.box;
    this.buttons().forEach((button, index) => {
      const [x, y] = [left + (index % width), top + Math.floor(index / width)];
      button.setAttribute("aria-pressed", `${glyph.drawing?.dots.has(dotName(x, y)) ?? false}`);
      button.classList.toggle("outside", x < 0 || x >= (glyph.drawing?.advance ?? font.cell.width));
      button.classList.toggle("baseline", y === -1);
    });
    this.moveTo(this.cursor, hadFocus);
  }

  /** @param {Box} inner */
  layOut(inner) {
    const margin = font.isSized ? MARGIN : 0;
    const left = Math.max(inner.left - margin, -REACH);
    const width = Math.min(inner.left + inner.width + margin, REACH) - left;
    this.cursor[0] += this.box.left - left;
    this.box = { ...inner, left, width };
    if (this.root.childElementCount === width * inner.height) return;
    const pitch = Math.max(7, Math.min(36, Math.floor(300 / Math.max(width, inner.height))));
    this.root.style.gridTemplateColumns = `repeat(${width}, ${pitch}px)`;
    const buttons = Array.from({ length: width * inner.height }, (_, index) => {
      const button = document.createElement("button");
      button.ariaLabel = `Column ${(index % width) + 1}, row ${Math.floor(index / width) + 1}`;
      return button;
    });
    this.root.replaceChildren(...buttons);
  }

  buttons() {
    return [...this.root.querySelectorAll("button")];
  }

  /**
   * @param {number[]} place
   * @param {boolean} takesFocus
   */
  moveTo([x, y], takesFocus = true) {
    const { width, height } = this.box;
    this.cursor = [Math.max(0, Math.min(width - 1, x)), Math.max(0, Math.min(height - 1, y))];
    const buttons = this.buttons();
    const current = buttons[this.cursor[1] * width + this.cursor[0]];
    for (const button of buttons) button.tabIndex = button === current ? 0 : -1;
    if (takesFocus) current.focus({ preventScroll: true });
  }

  dot() {
    return dotName(this.box.left + this.cursor[0], this.box.top + this.cursor[1]);
  }

  isOn() {
    return this.glyph?.drawing?.dots.has(this.dot()) ?? false;
  }

  /**
   * Sets the dot under the cursor.
   * @param {boolean} on
   * @param {boolean} continues
   */
  set(on, continues) {
    if (!this.glyph) return;
    const dots = new Set(this.glyph.drawing?.dots);
    dots[on ? "add" : "delete"](this.dot());
    const advance = this.glyph.drawing?.advance ?? font.cell.width;
    edits.make(this.glyph, { dots, advance }, continues);
  }

  /**
   * The column and row under the pointer, which may lie outside the box.
   * @param {PointerEvent} event
   */
  under({ clientX, clientY }) {
    const first = this.root.children[0].getBoundingClientRect();
    return [(clientX - first.left) / first.width, (clientY - first.top) / first.height].map(Math.floor);
  }

  /** @param {PointerEvent} event */
  press(event) {
    if (event.button !== 0 || event.target === this.root) return;
    event.preventDefault();
    this.root.setPointerCapture(event.pointerId);
    this.moveTo(this.under(event));
    this.paints = !this.isOn();
    this.set(this.paints, false);
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const [[x, y], [toX, toY]] = [this.cursor, this.under(event)];
    const isInside = toX >= 0 && toX < this.box.width && toY >= 0 && toY < this.box.height;
    if (this.paints === null || !isInside) return;
    // A quick pointer skips dots.
    const steps = Math.max(Math.abs(toX - x), Math.abs(toY - y));
    for (let step = 1; step <= steps; step++) {
      this.moveTo([x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps].map(Math.round));
      this.set(this.paints, true);
    }
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const step = ARROWS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    this.moveTo([this.cursor[0] + step[0], this.cursor[1] + step[1]]);
  }
}

const grid = new Grid();
