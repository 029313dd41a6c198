// Joins rows that have become neighbours, as Links.cs and RowPainter.cs join those that were.

import { svg } from "../shared/dom.js";
import { kit, outline, palette } from "../shared/kit.js";

/** @import { Gene, Row } from "./row.js" */

/** @type {(upper: Row, lower: Row) => [Gene, Gene][]} The copies of a family pair off from the left. */
export function linksBetween(upper, lower) {
  const families = new Set(upper.genes.filter(gene => gene.family >= 0 && !gene.isStray).map(gene => gene.family));
  return [...families].flatMap(family => {
    const [ones, others] = [upper, lower].map(row => row.genes.filter(gene => gene.family === family));
    const length = others.length && Math.max(ones.length, others.length);

    /** @type {(copies: Gene[], link: number) => Gene} */
    const share = (copies, link) => copies[Math.floor((link * copies.length) / length)];
    return Array.from({ length }, (_, link) => /** @type {[Gene, Gene]} */ ([share(ones, link), share(others, link)]));
  });
}

/** @type {(one: Gene, other: Gene) => number | undefined} The opacity of a grey band, or nothing for a coloured one. */
function shadeOf(one, other) {
  if (other.shadeByQuery > 0) return other.shadeByQuery;
  return one.number > other.number ? one.shades[other.number] : other.shades[one.number];
}

/** @type {(one: Gene, other: Gene) => SVGPathElement} */
function bandOf(one, other) {
  const mayTwist = one.direction !== 0 && other.direction !== 0;
  const [[from, to], [lowerFrom, lowerTo]] = [one, other].map(gene => (mayTwist ? gene.ends : [gene.left, gene.right]));
  const { y, labels } = other.row;
  const half = kit.figure.arrowHeight / 2;
  const knee = y - labels.ascent;

  let d = outline("band", from, to, one.row.y + half, knee, lowerFrom, lowerTo);
  for (const [left, right] of knee < y - half ? labels.clearOver(other) : []) {
    d += outline("box", left, right, knee, y - half);
  }
  const shade = shadeOf(one, other);
  const opacity = shade || (one.isQuiet ? kit.figure.quietBandOpacity : kit.bandOpacity);
  return svg("path", { "fill-opacity": opacity, d, fill: shade ? palette.outline : one.fill });
}

/** @type {(upper: Row, lower: Row, passed: Row[]) => SVGElement} Bands fade where they pass rows without genes. */
function veilOver(upper, lower, passed) {
  const x = Math.min(upper.x, lower.x);
  const y = passed[0].y - kit.figure.arrowHeight / 2;
  const width = Math.max(upper.x + upper.width, lower.x + lower.width) - x;
  const height = passed[passed.length - 1].y - passed[0].y + kit.figure.arrowHeight;
  return svg("rect", { "fill-opacity": kit.figure.veilOpacity, x, y, width, height, fill: palette.paper });
}

/** @param {Row[]} rows Each is joined to the next one that has genes. */
export function bandsOf(rows) {
  const filledRows = rows.filter(row => row.isJoined);
  return filledRows.slice(1).flatMap((lower, index) => {
    const upper = filledRows[index];
    const passed = rows.slice(rows.indexOf(upper) + 1, rows.indexOf(lower));
    const bands = linksBetween(upper, lower).map(([one, other]) => bandOf(one, other));
    return passed.length > 0 ? [...bands, veilOver(upper, lower, passed)] : bands;
  });
}
