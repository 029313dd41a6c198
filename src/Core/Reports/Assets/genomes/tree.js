// The tree over the reference: a bar across each node's genes, and a stem down to each child or frontier.

import { svg } from "../shared/dom.js";
import { outline, palette } from "../shared/kit.js";
import { Layer } from "../shared/layer.js";
import { data, measures } from "./data.js";
import { reference } from "./track.js";
import { view, visiblePart } from "./viewport.js";

/** @import { Window } from "./viewport.js" */

export const treeHeight = data.tree.rowCount * measures.treePitch;

/** @type {(window: Window, top: number, genesTop: number) => SVGElement} */
export function treeOver(window, top, genesTop) {
  const { from: froms, to: tos, row, parentRow, isPrime, geneRows, rowCount } = data.tree;
  const { nodeHeight } = measures;
  const stems = new Layer();
  const nodes = new Layer();
  const hasArrows = view.cell >= measures.leastArrowCell;
  const inset = Math.max(0.25, 0.5 / view.cell);

  /** @param {number} level */
  const yOf = level => top + (rowCount - level) * measures.treePitch;

  /** @type {(x: number, level: number, bottom: number) => void} */
  const stem = (x, level, bottom) => stems.path(`M${x} ${yOf(level) + nodeHeight}V${bottom}`, "none", palette.line);

  for (let cell = Math.floor(window.from); hasArrows && cell < window.to; cell++) {
    if (geneRows[reference.rankAt(cell)] > 0) stem(window.x(cell + 0.5), geneRows[reference.rankAt(cell)], genesTop);
  }
  for (let node = 0; node < row.length; node++) {
    for (const { from, to } of reference.piecesBetween(froms[node], tos[node])) {
      if (!hasArrows && (to - from) * view.cell < measures.leastNodeOverStrip) continue;
      const part = visiblePart({ from: from + inset, to: to - inset }, window);
      if (!part) continue;
      if (parentRow[node] > 0) stem(part.x + part.width / 2, parentRow[node], yOf(row[node]));

      // A node that goes on out of view is drawn past the edge, so that it shows no end there.
      const left = part.x - (from + inset < window.from ? nodeHeight : 0);
      const right = part.x + part.width + (to - inset > window.to ? nodeHeight : 0);
      const path = outline(isPrime[node] ? "pill" : "box", left, right, yOf(row[node]), yOf(row[node]) + nodeHeight);
      nodes.path(path, isPrime[node] ? palette.paper : palette.faint, isPrime[node] ? palette.faint : "none");
    }
  }
  return svg("g", { class: "tree" }, stems.toElement(), nodes.toElement());
}
