// The columns of the table of clusters, on the page and as CSV. A column that no cluster has a value for is left out.

import { html } from "../shared/dom.js";
import { clusters, data, hasEValues, hasStates, lociByGenome, rankOf, supportOf } from "./data.js";
import { bordersOf, geneList, genomeName, wordsOf } from "./names.js";
import { barOf, tallyOf } from "./states.js";

/** @import { Column } from "../shared/table.js" */
/** @import { Entry } from "./data.js" */

/** @type {(title: string, key: (cluster: Entry) => number) => Column<Entry>} */
const countColumn = (title, key) => ({ title, className: "number", key, fallsFirst: true });

/** @type {(isWanted: boolean, ...columns: Column<Entry>[]) => Column<Entry>[]} */
const onlyIf = (isWanted, ...columns) => (isWanted ? columns : []);

/** @param {Entry} cluster */
const eValueText = cluster => cluster.eValue ?? "";

/** @param {Entry} cluster */
const productList = cluster => cluster.products.join("; ");

/** @param {Entry} cluster */
const genomeList = cluster => [...lociByGenome(cluster).keys()].map(genomeName).join("; ");

/** @param {Entry} cluster */
function genesCell(cluster) {
  const cell = html("span", { title: geneList(cluster) });
  wordsOf(cluster).forEach((word, family) => {
    const shown = cluster.optional.includes(family) ? html("span", { class: "optional" }, word) : word;
    cell.append(family > 0 ? " " : "", shown);
  });
  return cell;
}

export const hasParts = clusters.some(cluster => cluster.partCount !== undefined);
const hasScores = clusters.some(cluster => cluster.score !== undefined);
const hasVariants = clusters.some(cluster => cluster.variantCount > 0);
const hasProducts = clusters.some(cluster => cluster.products.length > 0);

/** @type {Column<Entry>} */
const rank = { title: "Rank", className: "number", key: rankOf };

/** @type {Column<Entry>} Clusters without one sort last. */
const eValue = {
  title: "E-value",
  className: "number",
  key: cluster => cluster.log10EValue ?? Number.MAX_VALUE,
  contents: eValueText,
};

/** @type {Column<Entry>} */
const score = {
  ...countColumn("Score", cluster => cluster.score ?? 0),
  contents: cluster => cluster.score?.toFixed(1) ?? "",
};

/** @type {Column<Entry>} It sorts by the genomes in which the cluster is complete. */
const states = { title: "States", key: cluster => tallyOf(cluster)[0], contents: barOf, fallsFirst: true };

/** @type {Column<Entry>} */
const loci = {
  ...countColumn("Loci", cluster => cluster.loci.length),
  contents: cluster => cluster.loci.length + (cluster.partCount ? ` in ${cluster.partCount} parts` : ""),
};

const counts = [
  ...onlyIf(
    clusters.some(cluster => cluster.borders.length > 0),
    { title: "Borders", key: cluster => bordersOf(cluster).join(", ") },
    countColumn("Occupants", cluster => cluster.occupants ?? 0),
  ),
  ...onlyIf(hasScores, score),
  countColumn("Size", cluster => cluster.families.length),
  countColumn("Support", supportOf),
  loci,
  ...onlyIf(
    hasVariants,
    countColumn("Variants", cluster => cluster.variantCount),
  ),
];

/** @type {Column<Entry>[]} */
const texts = [
  { title: "Genes", className: "genes", key: geneList, contents: genesCell },
  ...onlyIf(hasProducts, {
    title: "Products",
    className: "products",
    key: productList,
    contents: cluster => html("span", { title: productList(cluster) }, productList(cluster)),
  }),
];

export const columns = [rank, ...onlyIf(hasEValues, eValue), ...counts, ...onlyIf(hasStates, states), ...texts];

/** @type {Column<Entry>[]} */
const tallies = data.states.map(({ name }, state) => ({
  title: name,
  key: cluster => (cluster.states === "" ? "" : tallyOf(cluster)[state]),
}));

/** @type {Column<Entry>[]} */
export const savedColumns = [
  rank,
  ...onlyIf(
    hasEValues,
    { title: "EValue", key: eValueText },
    { title: "Log10EValue", key: cluster => cluster.log10EValue ?? "" },
  ),
  ...counts,
  ...texts,
  { title: "Families", key: cluster => cluster.families.join(" ") },
  { title: "Genomes", key: genomeList },
  ...onlyIf(hasStates, ...tallies),
  ...onlyIf(
    clusters.some(cluster => cluster.uncertain.length > 0),
    { title: "Uncertain", key: cluster => cluster.uncertain.length },
  ),
  ...onlyIf(hasParts, { title: "Parts", key: cluster => cluster.partCount ?? cluster.loci.length }),
];
