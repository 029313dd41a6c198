// Finding clusters by symbol, product, id and genome, without regard to case, and by E-value.

import { clusters, data } from "./data.js";
import { genomeName, renamed } from "./names.js";

/** @import { Entry } from "./data.js" */

/** @param {string[]} terms */
const joined = terms => terms.join("\n").toLowerCase();

/** @type {Map<Entry, { own: string, ofVariants: string }>} */
const texts = new Map();

/** @param {Entry} cluster */
function textsOf(cluster) {
  const known = texts.get(cluster) ?? {
    own: joined([...cluster.labels, ...cluster.terms, ...cluster.borders.flat()]),
    ofVariants: joined([...cluster.variantTerms.values()]),
  };
  texts.set(cluster, known);
  return known;
}

/** @param {string} query Each word, or phrase in double quotes, with the genomes and renamed families that have it. */
const wordsIn = query =>
  (query.toLowerCase().match(/"[^"]+"|\S+/g) ?? []).map(quoted => {
    const text = quoted.replace(/^"(.+)"$/, "$1");
    const isNamed = data.genomes.map((name, genome) => joined([name, genomeName(genome)]).includes(text));
    const families = [...renamed.families].filter(([, label]) => joined([label]).includes(text)).map(([name]) => name);
    return { text, isNamed, families };
  });

/** @type {(cluster: Entry, word: ReturnType<typeof wordsIn>[number]) => boolean} */
const hasItself = (cluster, { text, isNamed, families }) =>
  textsOf(cluster).own.includes(text) ||
  cluster.loci.some(genome => isNamed[genome]) ||
  families.some(family => cluster.families.includes(family) || cluster.borders.some(([name]) => name === family));

/** @param {string} query A cluster must match each word, by itself or by a gene of one of its variants. */
export function findClusters(query) {
  const words = wordsIn(query);
  return clusters.filter(cluster =>
    words.every(
      word =>
        hasItself(cluster, word) ||
        textsOf(cluster).ofVariants.includes(word.text) ||
        word.families.some(family => cluster.variantTerms.has(family)),
    ),
  );
}

/** @type {(cluster: Entry, query: string) => number} The first variant with what the cluster lacks, from 1; or 0. */
export function variantFound(cluster, query) {
  const lacking = wordsIn(query).filter(word => !hasItself(cluster, word));
  if (lacking.length === 0) return 0;
  const terms = cluster.variantTerms;

  /** @param {number} variant */
  const hasAll = variant =>
    lacking.every(({ text, families }) =>
      data.entries[variant].families.some(
        name => families.includes(name) || terms.get(name)?.toLowerCase().includes(text),
      ),
    );
  return cluster.variants.findIndex(hasAll) + 1;
}

/**
 * The logarithm of a number such as 0.05 or 1e-500, which may be too small for floating point. NaN for other text.
 * @param {string} text
 */
export function log10Of(text) {
  const match = /^(\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?$/i.exec(text.trim());
  return match ? Math.log10(Number(match[1])) + Number(match[2] ?? 0) : NaN;
}
