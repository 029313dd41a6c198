// Saving what is on screen as a file.

import { html } from "./dom.js";

/** About 300 dots to the inch. */
const PNG_SCALE = 3;

/** Browsers refuse a canvas with a longer side. */
const MOST_PIXELS = 16000;

/** @type {(name: string, contents: Blob) => void} */
function save(name, contents) {
  const href = URL.createObjectURL(contents);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {SVGSVGElement} picture It is saved without what is hidden, and without what only the page needs. */
function svgText(picture) {
  const copy = /** @type {SVGSVGElement} */ (picture.cloneNode(true));
  for (const hidden of copy.querySelectorAll("[display=none], [d='']")) hidden.remove();
  for (const element of copy.querySelectorAll("*")) {
    for (const name of element.getAttributeNames().filter(name => name.startsWith("data-"))) {
      element.removeAttribute(name);
    }
  }

  // Inkscape drops a space that stands alone between two spans.
  for (const span of copy.querySelectorAll("tspan:not([font-style])")) span.replaceWith(span.textContent ?? "");
  return new XMLSerializer().serializeToString(copy);
}

/** @type {(picture: SVGSVGElement) => Promise<Blob>} */
async function pngOf(picture) {
  const { width, height } = picture.viewBox.baseVal;
  const scale = Math.min(PNG_SCALE, MOST_PIXELS / Math.max(width, height));
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(svgText(picture))}` });
  const canvas = html("canvas", { width: Math.round(scale * width), height: Math.round(scale * height) });
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob(png => (png ? resolve(png) : reject(new Error("The figure is too large for a PNG.")))),
  );
}

/** @type {(name: string, picture: SVGSVGElement) => void} */
export const saveSvg = (name, picture) => save(`${name}.svg`, new Blob([svgText(picture)], { type: "image/svg+xml" }));

/** @type {(name: string, picture: SVGSVGElement) => Promise<void>} */
export const savePng = async (name, picture) => save(`${name}.png`, await pngOf(picture));

/** @param {number | string} value An apostrophe keeps a spreadsheet from running text as a formula. */
const cellOf = value =>
  typeof value === "number" ? value : `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;

/**
 * The byte order mark tells Excel that the text is UTF-8.
 * @type {<T>(name: string, columns: { title: string, key: (item: T) => number | string }[], rows: T[]) => void}
 */
export function saveCsv(name, columns, rows) {
  const lines = [columns.map(column => column.title), ...rows.map(row => columns.map(column => column.key(row)))];
  const text = lines.map(line => `${line.map(cellOf).join(",")}\r\n`).join("");
  save(`${name}.csv`, new Blob([`\ufeff${text}`], { type: "text/csv" }));
}
