// How high the tracks are at this zoom, and what lies at a point of them.

import { textWidth } from "../shared/kit.js";
import { clamp, largest } from "../shared/numbers.js";
import { labelOf, measures, names } from "./data.js";
import { state } from "./state.js";
import { hasChromosomes } from "./track.js";
import { treeHeight } from "./tree.js";
import { longestTrack, view } from "./viewport.js";

/** @import { Cluster } from "./level.js" */
/** @import { Track } from "./track.js" */

/** @typedef {{ track: Track, cell?: number, cluster?: Cluster }} Hit */

export const TREE_TOP = 6;
const widestName = largest([...names.keys()], gene => textWidth(labelOf(gene), measures.geneFont));
export const geneNameWidth = Math.min(measures.mostGeneName, widestName);
const chromosomeHeight = hasChromosomes ? measures.chromosomeHeight : 0;

export const rows = {
  get hasNamesInside() {
    return geneNameWidth + measures.namePadding <= view.cell;
  },

  get hasNamesBelow() {
    return view.cell >= measures.leastNamedCell && !this.hasNamesInside;
  },

  get lanesHeight() {
    return state.level.laneCount * measures.lanePitch;
  },

  /** Room for names is kept at every zoom, so that the tracks stay under the pointer. */
  get namesHeight() {
    const narrowestCell = Math.min(measures.mostCell, view.room / longestTrack);
    return geneNameWidth + measures.namePadding <= narrowestCell ? 0 : geneNameWidth + 4;
  },

  /** From the top of the arrows to the bottom of the names that are shown. */
  get depth() {
    return measures.arrowHeight + (this.hasNamesBelow ? this.namesHeight : 0) + chromosomeHeight;
  },

  get pitch() {
    return this.lanesHeight + measures.arrowHeight + this.namesHeight + chromosomeHeight + measures.ribbonHeight;
  },

  /** @param {number} row */
  top(row) {
    return TREE_TOP + treeHeight + row * this.pitch;
  },

  /** @param {number} row */
  genesTop(row) {
    return this.top(row) + this.lanesHeight;
  },
};

/**
 * The track at a point of the picture, with the gene and the cluster there, if any.
 * @type {(x: number, y: number) => Hit}
 */
export function hitAt(x, y) {
  const row = clamp(Math.floor((y - rows.top(0)) / rows.pitch), 0, state.shownTracks.length - 1);
  const track = state.shownTracks[row];
  const window = view.windowsOf(track).find(({ from, to, x: xOf }) => x >= xOf(from) && x < xOf(to));
  if (!window) return { track };
  const depth = y - rows.genesTop(row);
  const cell = Math.min(track.length - 1, Math.floor((x - window.x(0)) / view.cell));
  if (track.geneAt(cell) < 0 || depth > measures.arrowHeight + rows.namesHeight) return { track };
  if (depth >= 0) {
    const owners = depth < measures.arrowHeight / 2 ? state.level.firstOwners : state.level.lastOwners;
    return { track, cell, cluster: owners[track.rankAt(cell)] };
  }

  const lane = Math.floor(-depth / measures.lanePitch);
  const cluster = state.level.drawn
    .filter(cluster => cluster.lane === lane)
    .find(cluster => track.piecesOf(cluster).some(({ from, to }) => cell >= from && cell < to));
  return { track, cluster };
}
