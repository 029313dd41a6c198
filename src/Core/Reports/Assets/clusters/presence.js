// The picture of genomes by clusters that PresenceFigure.cs drew, with the pointer and the keys given their effect.

import { byId, filled, onKeys, parseSvg, svg } from "../shared/dom.js";
import { fitted, palette } from "../shared/kit.js";
import { clamp, counted } from "../shared/numbers.js";
import { saveSvg } from "../shared/saving.js";
import { showTooltip } from "../shared/tooltip.js";
import { clusters, data, lociByGenome, titleOf } from "./data.js";
import { genomeName, headingOf, labelOf } from "./names.js";
import { fileOf } from "./presence-file.js";
import { namerOf } from "./presence-names.js";
import { remarksOn, stateOf } from "./states.js";

/** @import { Entry } from "./data.js" */

const { rows, columns, proteins, left, top, columnWidth, rowHeight } = data.presence;
const frame = byId("map");
const chosenMark = svg("rect", { class: "chosen", y: top, height: rows.length * rowHeight });
const cursorMark = svg("rect", { class: "cursor", width: columnWidth, height: rowHeight });

/** @type {Element[]} What lies over each column's label and cells. */
const panes = [];

/** @type {{ column: number, row: number } | undefined} The cell that the keys have come to. */
let cursor;
let showNames = () => {};

/** @param {number} column */
const clusterAt = column => clusters[columns[column]];

const keptColumns = () => [...panes.keys()].filter(column => !panes[column].matches(".faded"));

/** @param {Entry[]} found The columns of the other clusters fade, and are not saved. */
export function showOnly(found) {
  const wanted = new Set(found);
  panes.forEach((pane, column) => pane.classList.toggle("faded", !wanted.has(clusterAt(column))));
  byId("save-map").toggleAttribute("disabled", keptColumns().length === 0);
}

/** @param {Entry} cluster The hits of a query have a column for each of its proteins, side by side. */
export function markColumn(cluster) {
  const index = clusters.indexOf(cluster);
  const column = columns.indexOf(index);
  const count = columns.lastIndexOf(index) - column + 1;
  filled(chosenMark, { x: left + column * columnWidth, width: count * columnWidth });
  chosenMark.setAttribute("display", column < 0 ? "none" : "inline");

  // The frame scrolls to a column that is out of sight, and the page stays where it is.
  const offset = column * columnWidth - frame.scrollLeft;
  const room = frame.clientWidth - left - columnWidth;
  if (column >= 0 && (offset < 0 || offset > room)) frame.scrollLeft += offset - room / 2;
}

/** @type {(column: number, row: number) => string} Above the first row, only the cluster is described. */
function describe(column, row) {
  const cluster = clusterAt(column);
  const lines = [`${titleOf(cluster)}: ${fitted(headingOf(cluster), 12, 260)}`];
  if (cluster.eValue) lines.push(`E-value ${cluster.eValue}`);
  if (row < 0) return lines.join("\n");

  const genome = rows[row];
  const loci = lociByGenome(cluster).get(genome) ?? 0;

  const state = stateOf(cluster, genome);
  const standing = state ? [state.name] : [];
  if (loci > 1 || !state) standing.push(counted(loci, "locus", "loci"));
  lines.push(genomeName(genome), [...standing, ...remarksOn(cluster, genome, labelOf)].join(", "));
  const protein = proteins[column];
  if (protein) lines.push(`${labelOf(cluster, protein.family)}: ${protein.cells[row]}`);
  return lines.join("\n");
}

/** @type {(across: number, down: number) => () => void} */
const step = (across, down) => () => {
  const column = cursor ? clamp(cursor.column + across, 0, columns.length - 1) : 0;
  const row = cursor ? clamp(cursor.row + down, 0, rows.length - 1) : 0;
  cursor = { column, row };
  cursorMark.setAttribute("x", String(left + column * columnWidth));
  cursorMark.setAttribute("y", String(top + row * rowHeight));
  chosenMark.after(cursorMark);
  cursorMark.scrollIntoView({ block: "nearest", inline: "nearest" });
  const box = cursorMark.getBoundingClientRect();
  showTooltip(describe(column, row), { clientX: box.left, clientY: box.bottom });
};

/** @type {(picture: SVGSVGElement, event: MouseEvent) => number} */
function rowAt(picture, event) {
  const { y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM()?.inverse());
  return Math.min(rows.length - 1, Math.floor((y - top) / rowHeight));
}

/** @param {SVGSVGElement} picture A copy of the tree, names and strips, which stays while the cells scroll. */
function sideOf(picture) {
  const { x, y } = picture.viewBox.baseVal;
  const width = left - 1 - x;
  const height = top + rows.length * rowHeight - y;
  const parts = [...picture.children].filter(
    part => !part.matches("title, .headings, .cells, .legend, .column, .marks"),
  );
  const attributes = { id: "map-side", width, height, viewBox: `${x} ${y} ${width} ${height}`, "aria-hidden": "true" };
  const copy = /** @type {SVGSVGElement} */ (picture.cloneNode());
  return filled(
    copy,
    attributes,
    parts.map(part => part.cloneNode(true)),
  );
}

export const renameInPresence = () => showNames();

/** @param {(cluster: Entry) => void} onChoose */
export function showPresence(onChoose) {
  if (columns.length === 0) return;
  const picture = parseSvg(data.presence.picture);
  frame.append(picture, sideOf(picture));
  picture.append(svg("g", { class: "marks", fill: "none", stroke: palette.ink, "pointer-events": "none" }, chosenMark));
  const writeNames = namerOf(picture);
  showNames = () => {
    writeNames();
    frame.lastElementChild?.replaceWith(sideOf(picture));
  };
  frame.style.scrollPaddingLeft = `${left}px`;
  picture.querySelectorAll(".column").forEach((pane, column) => {
    panes.push(pane);
    pane.addEventListener("click", () => onChoose(clusterAt(column)));
    pane.addEventListener("pointerleave", () => showTooltip(""));
    pane.addEventListener("pointermove", event => {
      if (event instanceof MouseEvent) showTooltip(describe(column, rowAt(picture, event)), event);
    });
  });

  frame.addEventListener("blur", () => showTooltip(""));
  onKeys(frame, {
    ArrowLeft: step(-1, 0),
    ArrowRight: step(1, 0),
    ArrowUp: step(0, -1),
    ArrowDown: step(0, 1),
    Enter: () => cursor && onChoose(clusterAt(cursor.column)),
  });
  byId("save-map").addEventListener("click", () => saveSvg("presence", fileOf(picture, keptColumns())));
}
