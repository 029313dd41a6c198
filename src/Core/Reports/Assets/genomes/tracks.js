// Draws the genomes in view, in as much detail as the zoom allows.

import { byId, find, svg } from "../shared/dom.js";
import { fitted, inkOn, kit, outline, palette, textWidth } from "../shared/kit.js";
import { Layer } from "../shared/layer.js";
import { labelOf, measures } from "./data.js";
import { drawRibbon, partsOf } from "./ribbons.js";
import { TREE_TOP, geneNameWidth, rows } from "./rows.js";
import { state } from "./state.js";
import { drawChromosomeNames, drawFoundGene, drawGenomeName, repaint, stripOf } from "./strips.js";
import { hasChromosomes } from "./track.js";
import { treeOver } from "./tree.js";
import { LEAST_SPAN, view, visiblePart } from "./viewport.js";

/** @import { Cluster } from "./level.js" */
/** @import { Shown } from "./ribbons.js" */
/** @import { Track } from "./track.js" */
/** @import { Window } from "./viewport.js" */

const { arrowHeight } = measures;
export const tracksPicture = find("#tracks", SVGSVGElement);

const hasArrows = () => view.cell >= measures.leastArrowCell;

/** @param {Cluster} cluster */
const fillOf = cluster => (hasArrows() ? cluster.fill : cluster.stripFill);

/**
 * A gene in two clusters has the second's colour on its lower half.
 * @type {(layer: Layer, above: Layer, track: Track, window: Window, y: number) => void}
 */
function drawGenes(layer, above, track, window, y) {
  const gap = Math.min(1.5, view.cell / 8);
  for (let cell = Math.floor(window.from); cell < window.to; cell++) {
    if (track.geneAt(cell) < 0) continue;
    const rank = track.rankAt(cell);
    const direction = track.directionAt(cell);
    const x = window.x(cell);
    const ends = [x + gap / 2, x + view.cell - gap / 2];
    const [from, to] = direction < 0 ? ends.reverse() : ends;
    const first = state.level.firstOwners[rank];
    const last = state.level.lastOwners[rank];

    const shape = outline(direction ? "arrow" : "box", from, to, y, y + arrowHeight);
    if (rank < 0) layer.path(shape, palette.paper, palette.line);
    else layer.path(shape, first?.fill ?? palette.unclustered, palette.faint);
    if (last && last !== first) {
      above.path(outline(direction ? "lowerArrow" : "lowerBox", from, to, y, y + arrowHeight), last.fill);
    }
    if (view.cell >= measures.leastNamedCell) drawGeneName(above, track, cell, x + view.cell / 2, y);
  }
}

/**
 * Inside the arrow if all names fit there, and otherwise turned below it.
 * @type {(layer: Layer, track: Track, cell: number, middle: number, y: number) => void}
 */
function drawGeneName(layer, track, cell, middle, y) {
  const gene = track.geneAt(cell);
  const rank = track.rankAt(cell);
  const name = fitted(labelOf(gene), measures.geneFont, geneNameWidth);
  const ink = rank < 0 ? palette.faint : palette.ink;
  const attributes = { class: "gene", "font-weight": gene === state.gene ? "bold" : "normal" };
  if (rows.hasNamesInside) {
    const owner = state.level.firstOwners[rank];
    const inkInside = owner && owner === state.level.lastOwners[rank] ? inkOn(owner.fill) : ink;
    layer.text(name, middle - track.directionAt(cell), y + 13, measures.geneFont, inkInside, "middle", attributes);
    return;
  }

  const [angle, drop] = view.cell >= measures.leastSlantedCell ? [-50, 7] : [-90, 3];
  const transform = `translate(${middle + 4} ${y + arrowHeight + drop}) rotate(${angle})`;
  layer.text(name, 0, 0, Math.min(measures.geneFont, view.cell / 1.2), ink, "end", { ...attributes, transform });
}

/** @type {(layer: Layer, track: Track, window: Window, genesTop: number) => void} */
function drawBars(layer, track, window, genesTop) {
  for (const cluster of state.level.drawn) {
    // Over a strip, a bar too narrow for its label would only repeat the strip.
    if (!hasArrows() && cluster.size * view.cell < 5 * cluster.label.length) continue;
    const y = genesTop - (cluster.lane + 1) * measures.lanePitch;
    for (const piece of track.piecesOf(cluster)) {
      const part = visiblePart(piece, window);
      if (!part) continue;
      const inset = Math.min(0.75, part.width / 16);
      const ends = [part.x + inset, part.x + part.width - inset];
      const [from, to] = piece.goesOn < 0 ? ends.reverse() : ends;
      const glyph = piece.goesOn && view.isWhole ? "arrow" : "box";
      layer.path(outline(glyph, from, to, y, y + measures.barHeight), fillOf(cluster));
      if (textWidth(cluster.label, measures.smallFont) + 4 > part.width) continue;
      const middle = part.x + part.width / 2;
      const ink = inkOn(fillOf(cluster));
      layer.text(cluster.label, middle, y + 9, measures.smallFont, ink, "middle", { class: "cluster" });
    }
  }
}

/** @type {(shown: Shown, row: number) => SVGElement} */
function trackElement({ track, windows }, row) {
  const y = rows.genesTop(row);
  const group = svg("g", { class: "track" });
  const shapes = new Layer();
  const above = new Layer();
  const marks = new Layer();
  for (const window of windows) {
    if (row === 0) group.append(treeOver(window, TREE_TOP, y));
    if (hasArrows()) drawGenes(shapes, above, track, window, y);
    else group.append(stripOf(track, window, y, arrowHeight));
    drawBars(above, track, window, y);
    if (hasChromosomes) drawChromosomeNames(above, track, window, y + rows.depth - measures.chromosomeHeight + 3);
    drawFoundGene(marks, track, window, y);
  }
  group.append(shapes.toElement(), above.toElement(), marks.toElement({ class: "marks" }));
  return group;
}

/** @type {(shown: Shown[], clusters: Cluster[], opacity: number) => SVGElement} */
function ribbonsOf(shown, clusters, opacity) {
  const layer = new Layer();
  for (let row = 1; row < shown.length; row++) {
    const heights = [rows.genesTop(row - 1) + arrowHeight, rows.genesTop(row - 1) + rows.depth, rows.top(row)];
    for (const cluster of clusters) drawRibbon(layer, cluster, fillOf(cluster), shown[row - 1], shown[row], heights);
  }
  return layer.toElement({ class: "ribbons", "fill-opacity": opacity });
}

/** @type {(shown: Shown[], cluster: Cluster | null) => SVGElement} */
function framesOf(shown, cluster) {
  const frames = new Layer();
  shown.forEach((row, index) => {
    for (const { x, width } of cluster ? partsOf(cluster, row) : []) {
      frames.box(x, rows.top(index) - 2, width, rows.lanesHeight + arrowHeight + 4, "none", palette.ink);
    }
  });
  return frames.toElement({ class: "selection", "stroke-width": 1.5 });
}

export function drawTracks() {
  const shown = state.shownTracks.map(track => ({ track, windows: view.windowsOf(track) }));
  const chosen = state.cluster;
  const height = rows.top(shown.length) - measures.ribbonHeight + 8;
  const labels = new Layer();
  const overhang = view.isWhole ? 10 : 0;
  const plot = svg("rect", { x: view.margin - 4 * overhang, y: 0, width: view.room + 5 * overhang, height });
  const visible = state.level.drawn.filter(cluster => cluster.size * view.cell >= measures.leastCluster);
  const ribbons = [
    ribbonsOf(shown, visible, kit.bandOpacity / (chosen ? 2 : 1)),
    ribbonsOf(shown, chosen ? [chosen] : [], 1.5 * kit.bandOpacity),
  ];
  shown.forEach(({ track }, row) => drawGenomeName(labels, track, rows.genesTop(row) + arrowHeight / 2));
  tracksPicture.classList.toggle("zoomed", !view.isWhole);
  const shapes = [...ribbons, ...shown.map(trackElement), framesOf(shown, chosen)];
  const clipped = svg("g", { "clip-path": "url(#plot)" }, ...shapes);
  repaint(tracksPicture, height, svg("clipPath", { id: "plot" }, plot), labels.toElement(), clipped);
  byId("zoom-in").toggleAttribute("disabled", view.span <= LEAST_SPAN);
  for (const id of ["zoom-out", "zoom-whole"]) byId(id).toggleAttribute("disabled", view.isWhole);
}
