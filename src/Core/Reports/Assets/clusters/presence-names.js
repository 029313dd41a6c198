// Writes the reader's names into the picture of genomes by clusters, which grows up and to the left to hold them.

import { find } from "../shared/dom.js";
import { fitted, kit, textWidth } from "../shared/kit.js";
import { largest } from "../shared/numbers.js";
import { clusters, data } from "./data.js";
import { headingOf, renamed, wordsOf, writeName, writeNames } from "./names.js";
import { phylogenyIn } from "./phylogeny.js";
import { framed } from "./presence-file.js";

const { columns, proteins, top, rowHeight } = data.presence;
const { presenceEdge, longestHeading } = kit.figure;

/** @type {(words: string[], size: number) => string} As FigureColumn.cs shortens a heading. */
function fittedHeading(words, size) {
  if (textWidth(words.join(" "), size) <= longestHeading) return words.join(" ");
  const core = words.filter(word => !word.startsWith("["));

  /** @param {number} shown */
  const rest = shown => (shown < words.length ? ` +${words.length - shown}` : "");

  /** @param {number} shown */
  const first = shown => core.slice(0, shown).join(" ");
  let count = 1;
  while (count < core.length && textWidth(first(count + 1) + rest(count + 1), size) <= longestHeading) count++;
  return fitted(first(count), size, longestHeading - textWidth(rest(count), size)) + rest(count);
}

/** @type {(column: number, size: number) => string | undefined} Nothing if the column has no renamed family. */
function newHeading(column, size) {
  const cluster = clusters[columns[column]];
  if (proteins.length > 0) {
    const label = renamed.families.get(cluster.families[proteins[column].family]);
    return label && fitted(label, size, longestHeading);
  }
  if (cluster.borders.length > 0) return fitted(headingOf(cluster), size, longestHeading);
  if (cluster.noun === "Island" || cluster.noun === "Site") return undefined;
  return cluster.families.some(name => renamed.families.has(name)) ? fittedHeading(wordsOf(cluster), size) : undefined;
}

/** @param {SVGSVGElement} picture One that is on the page, so that it can be measured. */
export function namerOf(picture) {
  const { width, height } = picture.viewBox.baseVal;
  const tree = phylogenyIn(picture);
  const names = [...picture.querySelectorAll("text")].filter(text => text.matches(".row-names text"));
  const headings = find(".headings", SVGGElement, picture);
  return () => {
    writeNames(picture);
    headings.querySelectorAll("text:last-child").forEach((text, column) => {
      writeName(text, newHeading(column, Number(text.getAttribute("font-size"))));
    });

    const rows = names.map((name, index) => {
      const left = name.getBBox().x;
      return { index, y: top + index * rowHeight + (rowHeight - 1) / 2, left, nameLeft: left };
    });
    const treeShift = rows.length > 0 ? (tree?.draw(rows, 0) ?? 0) : 0;
    const indent = Math.floor(
      Math.max(
        treeShift,
        largest(rows, row => presenceEdge - row.left),
      ),
    );
    const rise = Math.floor(Math.max(0, presenceEdge - headings.getBBox().y));
    framed(picture, -indent, -rise, width + indent, height + rise);
  };
}
