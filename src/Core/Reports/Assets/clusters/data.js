// What ClusterData.cs wrote.

import { readJson } from "../shared/dom.js";

/**
 * @typedef {object} Entry A cluster, or a variant of one.
 * @property {string} noun What it is.
 * @property {number} [rank]
 * @property {number} [score]
 * @property {number} [log10EValue]
 * @property {string} [eValue] The same for people.
 * @property {[string, string][]} borders For a site, the family and the label of each.
 * @property {number} [occupants] For a site, how many differ.
 * @property {string[]} families
 * @property {string[]} labels
 * @property {Record<number, string>} inFigure By family, what its figure calls it, if not by its label.
 * @property {number[]} optional Indexes of families.
 * @property {string[]} products
 * @property {string[]} terms Every symbol, id and product of its genes.
 * @property {Map<string, string>} variantTerms The same, in lines, for each family that only its variants have.
 * @property {number[]} loci The genome of each. The parts of a split locus are one.
 * @property {number} [partCount] With each part counted, if that is more.
 * @property {string} states For each genome its state as a digit, or a blank if it was not searched. It may be empty.
 * @property {Record<number, number[]>} missing By genome, the indexes of the core families that it lacks.
 * @property {number[]} uncertain The genomes whose assembly could explain what they lack.
 * @property {number[]} leftOut The genomes that have it only at places that were not given.
 * @property {number[]} [searched] Without states, the genomes in which it was sought, if those are not all.
 * @property {number[]} variants Indexes of entries.
 * @property {number} variantCount With those that were left out.
 * @property {string} figure An SVG, gzipped and in base64, or nothing if it was left out.
 * @property {boolean} [isTooLarge] Whether it has too many genes for any figure.
 */

/** @typedef {{ name: string, fill: string }} State */

/**
 * @typedef {object} Presence The picture of genomes by clusters.
 * @property {string} picture An SVG.
 * @property {number[]} rows Indexes of genomes, from the top.
 * @property {number[]} columns Indexes of entries, from the left.
 * @property {{ family: number, cells: string[] }[]} proteins For the hits of queries, what each column shows by row.
 * @property {number} left Where the cells start.
 * @property {number} top
 * @property {number} columnWidth
 * @property {number} rowHeight
 */

/**
 * @type {{
 *   genomes: string[], genomeLabels: Record<number, string>, states: State[], presence: Presence,
 *   clusterCount: number, entries: Entry[], whyTooLarge: string, whyLeftOut: string,
 * }}
 */
export const data = readJson("report-data");

/** What an entry has of the fields that were not written. */
const EMPTY = {
  noun: "Cluster",
  inFigure: {},

  uncertain: [],
  leftOut: [],
  borders: [],
  optional: [],
  products: [],
  terms: [],
  states: "",
  missing: {},
  variants: [],
  variantCount: 0,
  figure: "",
};
data.entries = data.entries.map(entry => ({ ...EMPTY, ...entry, variantTerms: new Map(entry.variantTerms) }));

/** The entries that were given, in their order. */
export const clusters = data.entries.slice(0, data.clusterCount);
export const noun = clusters.length > 0 && clusters.every(cluster => cluster.noun === "Site") ? "site" : "cluster";
export const hasStates = clusters.some(cluster => cluster.states !== "");
export const hasEValues = clusters.some(cluster => cluster.log10EValue !== undefined);

const places = new Map(clusters.map((cluster, index) => [cluster, index + 1]));

/** @param {Entry} cluster What has no rank, such as an interval, goes by its place in the input. */
export const rankOf = cluster => cluster.rank ?? places.get(cluster) ?? 0;

/** @param {Entry} cluster As 'Cluster 3' or 'Site 2'. */
export const titleOf = cluster => `${cluster.noun} ${rankOf(cluster)}`;

/** @param {Entry} entry */
export const supportOf = entry => new Set(entry.loci).size;

/** @param {Entry} entry */
export function lociByGenome(entry) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const genome of entry.loci) counts.set(genome, (counts.get(genome) ?? 0) + 1);
  return counts;
}

/** @param {Entry} entry */
export function unpackFigure(entry) {
  const bytes = Uint8Array.from(atob(entry.figure), character => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}
