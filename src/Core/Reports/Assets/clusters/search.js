// Finding clusters by symbol, product, id and genome, without regard to case, and by E-value.

import { clusters, data } from "./data.js";

/** @import { Entry } from "./data.js" */

const genomeNames = data.genomes.map(name => name.toLowerCase());

/** @type {Map<Entry, string>} */
const texts = new Map();

/** @param {Entry} cluster */
function textOf(cluster) {
  const text = texts.get(cluster) ?? [...cluster.labels, ...cluster.terms].join("\n").toLowerCase();
  texts.set(cluster, text);
  return text;
}

/** @param {string} query A cluster must match each of its words, or each phrase in double quotes. */
export function findClusters(query) {
  return (query.toLowerCase().match(/"[^"]+"|\S+/g) ?? []).reduce((found, quoted) => {
    const word = quoted.replace(/^"(.+)"$/, "$1");
    const isNamed = genomeNames.map(name => name.includes(word));
    return found.filter(cluster => textOf(cluster).includes(word) || cluster.loci.some(genome => isNamed[genome]));
  }, clusters);
}

/**
 * The logarithm of a number such as 0.05 or 1e-500, which may be too small for floating point. NaN for other text.
 * @param {string} text
 */
export function log10Of(text) {
  const match = /^(\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?$/i.exec(text.trim());
  return match ? Math.log10(Number(match[1])) + Number(match[2] ?? 0) : NaN;
}
