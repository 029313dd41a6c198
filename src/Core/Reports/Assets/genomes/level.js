// The clusters that are maximal at one b.

import { palette } from "../shared/kit.js";
import { data, geneCount } from "./data.js";

/** @typedef {ReturnType<typeof clusterAt>} Cluster */

/** @param {number} index */
function clusterAt(index) {
  const { start, size, minimumB, lastB, colour, lane, chromosome } = data.clusters;
  const end = ((start[index] + size[index] - 1) % geneCount) + 1;
  return {
    index,
    end,
    start: start[index],
    size: size[index],
    minimumB: minimumB[index],
    lastB: lastB[index],
    lane: lane[index],
    label: `${start[index] + 1}..${end}`,
    fill: palette.fills[colour[index]],
    stripFill: palette.fills[(chromosome[index] ?? colour[index]) % palette.fills.length],
  };
}

export class Level {
  /** @type {Cluster[]} */
  clusters = [];

  /** @type {Cluster[]} Those that got a lane. */
  drawn = [];

  /** @type {(Cluster | undefined)[]} For each rank, the first drawn cluster that has it. */
  firstOwners = new Array(geneCount);

  /** @type {(Cluster | undefined)[]} */
  lastOwners = new Array(geneCount);
  laneCount = 0;
  hasOverlaps = false;

  /** @param {number} b */
  constructor(b) {
    this.b = b;
    const { minimumB, lastB } = data.clusters;
    for (let index = 0; index < minimumB.length; index++) {
      if (minimumB[index] <= b && b <= lastB[index]) this.#add(clusterAt(index));
    }
  }

  /** @param {number} gene */
  clustersWith(gene) {
    return gene < geneCount
      ? this.clusters.filter(cluster => (gene - cluster.start + geneCount) % geneCount < cluster.size)
      : [];
  }

  /** @param {Cluster} cluster */
  #add(cluster) {
    this.clusters.push(cluster);
    if (cluster.lane < 0) return;
    this.drawn.push(cluster);
    this.laneCount = Math.max(this.laneCount, cluster.lane + 1);
    for (let rank = cluster.start; rank < cluster.start + cluster.size; rank++) {
      this.hasOverlaps ||= this.firstOwners[rank % geneCount] !== undefined;
      this.firstOwners[rank % geneCount] ??= cluster;
      this.lastOwners[rank % geneCount] = cluster;
    }
  }
}
