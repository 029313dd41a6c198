// A gene order as a row of cells.

import { data, geneCount } from "./data.js";

/** @import { Cells, TrackData } from "./data.js" */
/** @import { Cluster } from "./level.js" */

export class Track {
  /** @param {TrackData} columns */
  constructor(columns) {
    this.columns = columns;
    this.genomes = columns.genomes;
    this.chromosomes = columns.chromosomes;
    this.name = this.genomes[0].name;
    this.length = columns.cells.length;
    this.isRing = columns.isRing;
    this.cellOfRank = new Int32Array(geneCount);
    for (let cell = 0; cell < this.length; cell++) {
      if (this.rankAt(cell) >= 0) this.cellOfRank[this.rankAt(cell)] = cell;
    }
  }

  /** @param {number} cell An empty one gives -1. */
  geneAt(cell) {
    return (this.columns.cells[cell] ?? -1) >> 1;
  }

  /** @param {number} cell */
  rankAt(cell) {
    return this.geneAt(cell) < geneCount ? this.geneAt(cell) : -1;
  }

  /** @param {number} cell */
  directionAt(cell) {
    return this.columns.hasStrands ? 1 - 2 * (this.columns.cells[cell] & 1) : 0;
  }

  /** @param {number} cell */
  chromosomeAt(cell) {
    return this.chromosomes.find(chromosome => cell < chromosome.to) ?? this.chromosomes[0];
  }

  /** @param {number} gene */
  cellsOf(gene) {
    if (gene < geneCount) return [this.cellOfRank[gene]];
    const found = [];
    for (let cell = 0; cell < this.length; cell++) {
      if (this.geneAt(cell) === gene) found.push(cell);
    }
    return found;
  }

  /**
   * Cells as one range, or as those before and after the end of a circle's row.
   * @type {(from: number, to: number) => (Cells & { goesOn: number })[]}
   */
  piecesBetween(from, to) {
    if (from < to) return [{ from, to, goesOn: 0 }];
    const ring = this.chromosomeAt(from);
    return [
      { from, to: ring.to, goesOn: 1 },
      { from: ring.from, to, goesOn: -1 },
    ];
  }

  /** @param {Cluster} cluster */
  piecesOf(cluster) {
    return this.piecesBetween(this.columns.clusterFrom[cluster.index], this.columns.clusterTo[cluster.index]);
  }

  /** @param {Cluster} cluster */
  extentOf(cluster) {
    return this.piecesOf(cluster).reduce((sum, piece) => sum + piece.to - piece.from, 0);
  }
}

export const tracks = data.tracks.map(columns => new Track(columns));
export const reference = tracks[0];
export const hasChromosomes = tracks.some(track => track.chromosomes.length > 1);
