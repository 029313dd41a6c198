// The picture of genomes by clusters as a file: without what only the page needs, and with only the clusters found.

import { filled, find, svg } from "../shared/dom.js";
import { kit, palette, textWidth } from "../shared/kit.js";
import { formatNumber, largest } from "../shared/numbers.js";
import { clusters, data, noun } from "./data.js";

const { columns, left, columnWidth } = data.presence;
const edge = kit.figure.presenceEdge;
const NOTE = { font: 10, pitch: 15 };

/** @type {(copy: SVGSVGElement, kept: number[]) => void} The columns that are kept close up to the left. */
function keepColumns(copy, kept) {
  for (const part of copy.querySelectorAll(".headings, .cells")) {
    const groups = [...part.children];
    const moved = kept.map((column, place) =>
      filled(groups[column], { transform: `translate(${(place - column) * columnWidth} 0)` }),
    );
    part.replaceChildren(...moved);
  }
}

/** @type {(picture: SVGSVGElement, kept: number[]) => SVGSVGElement} It measures the picture on the page. */
export function fileOf(picture, kept) {
  const copy = /** @type {SVGSVGElement} */ (picture.cloneNode(true));
  for (const part of copy.querySelectorAll(".column, .marks")) part.remove();
  if (kept.length === columns.length) return copy;
  keepColumns(copy, kept);

  const { x, y, height } = picture.viewBox.baseVal;
  const drawn = new Set(kept.map(column => columns[column])).size;
  const note = `${formatNumber(drawn)} of the ${formatNumber(clusters.length)} ${noun}s were chosen.`;
  const look = { x: edge, y: y + height - edge + NOTE.font, "font-size": NOTE.font, fill: palette.faint };
  find(".notes", SVGGElement, copy).append(svg("text", look, note));

  const footers = [".legend", ".notes"].map(name => find(name, SVGGElement, picture).getBBox());
  const footerRight = Math.max(
    edge + textWidth(note, NOTE.font),
    largest(footers, box => box.x + box.width),
  );
  const right = Math.max(left + kept.length * columnWidth, footerRight) + edge;
  return framed(copy, x, y, Math.ceil(right - x), height + NOTE.pitch);
}

/**
 * Gives a picture and its paper another extent.
 * @type {(picture: SVGSVGElement, x: number, y: number, width: number, height: number) => SVGSVGElement}
 */
export function framed(picture, x, y, width, height) {
  filled(find("rect", SVGRectElement, picture), { x, y, width, height });
  return filled(picture, { width, height, viewBox: `${x} ${y} ${width} ${height}` });
}
