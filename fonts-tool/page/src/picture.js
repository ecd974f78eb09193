// Dots and outlines as SVG.
/* exported svgElement, drawDots, drawOutline */

/**
 * @param {"svg" | "path"} name
 * @param {Record<string, string>} attributes
 */
function svgElement(name, attributes = {}) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  return made;
}

/**
 * @param {SVGElement} svg
 * @param {string[]} rows With "#" for a dot that is on, "." for one that is off, and " " for none.
 */
function drawDots(svg, rows) {
  /** @type {(kind: string) => string} */
  const path = (kind) =>
    rows
      .flatMap((row, y) => [...row].map((dot, x) => (dot === kind ? `M${x} ${y}h.9v.9h-.9z` : "")))
      .join("");
  svg.setAttribute("viewBox", `-1 -1 ${(rows[0]?.length ?? 0) + 2} ${rows.length + 2}`);
  svg.replaceChildren(
    svgElement("path", { class: "unlit", d: path(".") }),
    svgElement("path", { class: "lit", d: path("#") }),
  );
}

/**
 * @param {SVGElement} svg
 * @param {Glyph["outline"]} outline
 */
function drawOutline(svg, outline) {
  svg.setAttribute("viewBox", outline?.box ?? "0 0 1 1");
  svg.replaceChildren(svgElement("path", { class: "curves", d: outline?.path ?? "" }));
}
