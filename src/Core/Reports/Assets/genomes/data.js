// What PageData.cs wrote. Genes are numbered by rank, and those set aside after them.
// Nothing in the script decides what is nested.

import { readJson } from "../shared/dom.js";

/** @typedef {{ from: number, to: number }} Cells With `to` excluded. */

/**
 * @typedef {object} TrackData
 * @property {{ name: string, ids: string[] }[]} genomes Those that have this order, with their genes' ids by cell.
 * @property {boolean} isRing
 * @property {boolean} hasStrands
 * @property {(Cells & { name: string, isFlipped: boolean })[]} chromosomes
 * @property {number[]} cells Twice the gene's number, plus 1 if it points left; or -1 between chromosomes.
 * @property {number[]} clusterFrom
 * @property {number[]} clusterTo
 * @property {number[]} runsBackward
 */

/**
 * @type {{
 *   geneCount: number, b: number, region: number[], names: string[], labels: string[], tracks: TrackData[],
 *   measures: Record<
 *     | "arrowHeight" | "lanePitch" | "treePitch" | "ribbonHeight" | "chromosomeHeight" | "barHeight" | "nodeHeight"
 *     | "mostCell" | "leastNamedCell" | "leastSlantedCell" | "leastArrowCell" | "leastCluster" | "leastNodeOverStrip"
 *     | "mostGeneName" | "namePadding" | "geneFont" | "smallFont" | "genomeFont",
 *     number
 *   >,
 *   key: { name: string, text: string, symbol: string }[],
 *   clusters: Record<"start" | "size" | "minimumB" | "lastB" | "colour" | "lane" | "chromosome", number[]>,
 *   tree: { rowCount: number } & Record<"from" | "to" | "row" | "parentRow" | "isPrime" | "geneRows", number[]>,
 *   spectrum: { b: number[], count: number[] },
 *   setAside: { missing: number[], duplicated: number[], excluded: number[], withoutFamily: number,
 *     costliest: string },
 * }}
 */
export const data = readJson("report-data");
export const measures = data.measures;
export const geneCount = data.geneCount;
export const names = data.names;
export const UNBOUNDED = 2 ** 31 - 1;

/** @param {number} gene */
export const labelOf = gene => data.labels[gene] || names[gene];
