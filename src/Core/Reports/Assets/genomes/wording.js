// Genes and clusters in words.

import { counted } from "../shared/numbers.js";
import { data, geneCount, labelOf } from "./data.js";
import { state } from "./state.js";

/** @import { Cluster } from "./level.js" */

const MOST_NAMED_CLUSTERS = 4;
const duplicatedGenes = new Set(data.setAside.duplicated);
const excludedGenes = new Set(data.setAside.excluded);
const missingGenes = new Set(data.setAside.missing);

/**
 * The genes of a cluster in the reference's order, with the middle of a long one left out.
 * @type {(cluster: Cluster, most: number) => string}
 */
export function geneList(cluster, most) {
  /** @type {(offset: number, count: number) => string} */
  const run = (offset, count) =>
    Array.from({ length: count }, (_, index) => labelOf((cluster.start + offset + index) % geneCount)).join(" ");
  return cluster.size <= most ? run(0, cluster.size) : `${run(0, most - 2)} \u2026 ${run(cluster.size - 2, 2)}`;
}

/** @type {(cluster: Cluster, most: number) => string} */
export const describeCluster = (cluster, most) =>
  `${cluster.label}, ${counted(cluster.size, "gene")}: ${geneList(cluster, most)}`;

/** @param {number} gene */
export function standingOf(gene) {
  if (excludedGenes.has(gene)) return "set aside: excluded from the analysis";
  if (duplicatedGenes.has(gene)) return "set aside: duplicated in some genome";
  if (missingGenes.has(gene)) return "set aside: missing from some genome";
  if (gene >= geneCount) return "set aside: without a family";
  const labels = state.level.clustersWith(gene).map(cluster => cluster.label);
  if (labels.length > MOST_NAMED_CLUSTERS) return `in ${counted(labels.length, "cluster")}`;
  return labels.length > 0 ? `in ${labels.join(" and ")}` : "in no cluster";
}
