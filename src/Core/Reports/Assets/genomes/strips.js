// What the tracks and the overview share: strips, and the names of genomes and chromosomes.

import { filled, svg } from "../shared/dom.js";
import { fitted, palette, textWidth } from "../shared/kit.js";
import { Layer } from "../shared/layer.js";
import { data, measures } from "./data.js";
import { state } from "./state.js";
import { nameMarks, view, visiblePart } from "./viewport.js";

/** @import { Cluster } from "./level.js" */
/** @import { Track } from "./track.js" */
/** @import { Window } from "./viewport.js" */

const LEAST_CHROMOSOME = 5;

/**
 * Replaces a picture. Its view box lets it shrink to a printed page, for which nothing is redrawn.
 * @type {(picture: SVGSVGElement, height: number, ...children: Node[]) => void}
 */
export function repaint(picture, height, ...children) {
  filled(picture, { viewBox: `0 0 ${picture.parentElement?.clientWidth} ${height}` }).replaceChildren(...children);
}

/**
 * Whether a cluster is too narrow for a colour. Where there are few, each is widened instead.
 * @type {(cluster: Cluster, cell: number) => boolean}
 */
export const isCrowded = (cluster, cell) =>
  data.clusters.chromosome.length === 0 &&
  cluster.size * cell < measures.leastCluster &&
  4 * measures.leastCluster * state.level.drawn.length > view.room;

/**
 * A window of a track too long for arrows. Narrow clusters fill whole pixels, which bounds the shapes by the width.
 * @type {(track: Track, window: Window, y: number, height: number) => SVGElement}
 */
export function stripOf(track, window, y, height) {
  const ground = new Layer();
  const colours = new Layer();
  const cuts = new Layer();
  const cell = window.x(1) - window.x(0);
  const left = window.x(window.from);
  const width = window.x(window.to) - left;

  /** @type {string[]} */
  const pixels = new Array(Math.ceil(width)).fill(palette.unclustered);
  for (const cluster of state.level.drawn) {
    const fill = isCrowded(cluster, cell) ? palette.crowded : cluster.stripFill;
    for (const piece of track.piecesOf(cluster)) {
      const part = visiblePart(piece, window);
      if (!part) continue;
      const isWide = part.width >= measures.leastCluster && fill !== palette.crowded;
      if (isWide) colours.box(part.x, y, part.width, height, fill);
      else pixels.fill(fill, Math.floor(part.x - left), Math.ceil(part.x + part.width - left));
    }
  }

  // A box for each run of pixels of one colour.
  for (let from = 0, to = 1; from < pixels.length; from = to++) {
    while (pixels[to] === pixels[from]) to++;
    ground.box(left + from, y, Math.min(to, width) - from, height, pixels[from]);
  }
  for (const { from, to } of track.chromosomes) {
    if (from > window.from && from < window.to && (to - from) * cell >= LEAST_CHROMOSOME) {
      cuts.box(window.x(from - 0.5) - 1, y, 2, height, palette.paper);
    }
  }
  return svg("g", {}, ground.toElement(), colours.toElement(), cuts.toElement());
}

/** @type {(layer: Layer, track: Track, window: Window, y: number) => void} */
export function drawChromosomeNames(layer, track, window, y) {
  for (const chromosome of track.chromosomes) {
    const part = visiblePart(chromosome, window);
    const size = measures.smallFont;
    if (!part || part.width < LEAST_CHROMOSOME) continue;
    layer.path(`M${part.x + 1.5} ${y}h${part.width - 3}`, "none", palette.outline);
    const isSpeltOut = part.width > 160 && /^(\d+|[XYZW])$/.test(chromosome.name);
    const name = isSpeltOut ? `chromosome ${chromosome.name}` : chromosome.name;
    const mark = chromosome.isFlipped ? "*" : "";
    if (part.width < 40 && textWidth(name + mark, size) + 2 > part.width) continue;
    const text = fitted(name, size, part.width - 2 - textWidth(mark, size)) + mark;
    layer.text(text, part.x + part.width / 2, y + 10, size, palette.ink);
  }
}

/** @type {(layer: Layer, track: Track, middle: number) => void} */
export function drawGenomeName(layer, track, middle) {
  const size = measures.genomeFont;
  const marks = nameMarks(track);
  const text = fitted(track.name, size, view.margin - 16 - textWidth(marks, size)) + marks;
  layer.text(text, view.margin - 14, middle + 4, size, palette.ink, "end", { class: "genome" });
}

/**
 * A pointer down to each copy of the gene that was searched for.
 * @type {(layer: Layer, track: Track, window: Window, y: number) => void}
 */
export function drawFoundGene(layer, track, window, y) {
  for (const cell of state.gene < 0 ? [] : track.cellsOf(state.gene)) {
    if (cell + 0.5 >= window.from && cell + 0.5 <= window.to) {
      layer.path(`M${window.x(cell + 0.5)} ${y + 3}l-6 -10h12z`, palette.ink, palette.paper);
    }
  }
}
