// Which cells are in view. All tracks share one scale, but each has its own offset, so that a place lines up in all.

import { byId } from "../shared/dom.js";
import { textWidth } from "../shared/kit.js";
import { clamp, largest, wrap } from "../shared/numbers.js";
import { measures } from "./data.js";
import { tracks } from "./track.js";

/** @import { Cells } from "./data.js" */
/** @import { Cluster } from "./level.js" */
/** @import { Track } from "./track.js" */

/**
 * A range of a track that is in view, and where its cells are.
 * @typedef {Cells & { x: (cell: number) => number }} Window
 */

export const longestTrack = largest(tracks, track => track.length);
export const LEAST_SPAN = Math.min(12, longestTrack);

/** @param {Track} track */
export const nameMarks = track =>
  (track.chromosomes.length === 1 && track.chromosomes[0].isFlipped ? "*" : "") +
  (track.genomes.length > 1 ? ` \u00d7${track.genomes.length}` : "");

class View {
  span = longestTrack;

  /** The pixels before the tracks, and those that they may fill. */
  margin = 0;
  room = 0;

  /** @type {Map<Track, number>} */
  #lefts = new Map();

  get isWhole() {
    return this.span >= longestTrack;
  }

  get cell() {
    return this.isWhole ? Math.min(measures.mostCell, this.room / this.span) : this.room / this.span;
  }

  /** The most cells that can be shown with their names. */
  get namedSpan() {
    return this.room / measures.leastNamedCell;
  }

  measure() {
    const width = byId("genomes-section").clientWidth;
    const widestName = largest(tracks, track => textWidth(track.name + nameMarks(track), measures.genomeFont));
    this.margin = clamp(widestName + 18, 50, Math.min(300, width / 4));
    this.room = Math.max(1, width - this.margin - 10);
  }

  /** @param {Track} track */
  leftOf(track) {
    return this.isWhole ? 0 : (this.#lefts.get(track) ?? 0);
  }

  /**
   * Puts each track's place, in cells, at a fraction of the width.
   * @type {(place: (track: Track) => number, span?: number, fraction?: number) => void}
   */
  align(place, span = this.span, fraction = 0.5) {
    this.span = clamp(span, LEAST_SPAN, longestTrack);
    for (const track of tracks) this.#lefts.set(track, place(track) - fraction * this.span);
  }

  /** @type {(rank: number, span?: number, fraction?: number) => void} */
  alignOnRank(rank, span, fraction) {
    this.align(track => track.cellOfRank[rank] + 0.5, span, fraction);
  }

  /** @type {(cluster: Cluster, span?: number) => void} */
  alignOnCluster(cluster, span) {
    this.align(track => track.columns.clusterFrom[cluster.index] + track.extentOf(cluster) / 2, span);
  }

  /**
   * Lines up the analysed gene that is nearest to a cell of one track.
   * @type {(track: Track, cell: number, span?: number, fraction?: number) => void}
   */
  alignOnCell(track, cell, span, fraction) {
    const wanted = track.isRing ? wrap(cell, track.length) : clamp(cell, 0, track.length - 1);
    const seed = Math.floor(wanted);
    let distance = 0;
    while (Math.max(track.rankAt(seed - distance), track.rankAt(seed + distance)) < 0) distance++;
    this.alignOnRank(Math.max(track.rankAt(seed - distance), track.rankAt(seed + distance)), span, fraction);
  }

  /**
   * Moves all tracks alike, until an end of the leading one is in the middle.
   * @type {(cells: number, leader: Track) => void}
   */
  pan(cells, leader) {
    if (this.isWhole) return;
    const middle = this.leftOf(leader) + this.span / 2;
    const moved = leader.isRing ? cells : clamp(cells, -middle, leader.length - middle);
    for (const track of tracks) this.#lefts.set(track, this.leftOf(track) + moved);
  }

  /**
   * A circle goes on past the end of its row, for one lap.
   * @type {(track: Track) => Window[]}
   */
  windowsOf(track) {
    const left = this.leftOf(track);
    const { cell, margin } = this;

    /** @type {(from: number, to: number, shift: number) => Window} */
    const window = (from, to, shift) => ({
      from: Math.max(0, from),
      to: Math.min(track.length, to),
      x: at => margin + (at + shift - left) * cell,
    });
    if (!track.isRing || this.isWhole) return [window(left, left + this.span, 0)].filter(({ from, to }) => from < to);
    const length = Math.min(this.span, track.length);
    const start = left + (this.span - length) / 2;
    const lap = Math.floor(start / track.length) * track.length;
    return [lap, lap + track.length]
      .map(shift => window(start - shift, start + length - shift, shift))
      .filter(({ from, to }) => from < to);
  }
}

export const view = new View();

/**
 * The pixels of a range of cells within a window, if any.
 * @type {(range: Cells, window: Window) => { x: number, width: number } | null}
 */
export function visiblePart(range, window) {
  const from = Math.max(range.from, window.from);
  const to = Math.min(range.to, window.to);
  return from < to ? { x: window.x(from), width: window.x(to) - window.x(from) } : null;
}
