// The columns of the table of clusters, on the page and as CSV.

import { html } from "../shared/dom.js";
import { clusters, data, lociByGenome, rankOf, supportOf } from "./data.js";

/** @import { Column } from "../shared/table.js" */
/** @import { Entry } from "./data.js" */

/** @type {(title: string, text: (cluster: Entry) => string) => Column<Entry>} */
const wideColumn = (title, text) => ({
  title,
  className: title.toLowerCase(),
  key: text,
  contents: cluster => html("span", { title: text(cluster) }, text(cluster)),
});

/** @type {(title: string, key: (cluster: Entry) => number) => Column<Entry>} */
const countColumn = (title, key) => ({ title, className: "number", key, fallsFirst: true });

const hasScores = clusters.some(cluster => cluster.score !== undefined);

/** @type {Column<Entry>[]} */
export const columns = [
  { title: "Rank", className: "number", key: rankOf },
  ...(hasScores
    ? [
        {
          ...countColumn("Score", cluster => cluster.score ?? 0),
          contents: (/** @type {Entry} */ cluster) => cluster.score?.toFixed(1) ?? "",
        },
      ]
    : []),
  countColumn("Size", cluster => cluster.families.length),
  countColumn("Support", supportOf),
  countColumn("Loci", cluster => cluster.loci.length),
  ...(clusters.some(cluster => cluster.variantCount > 0)
    ? [countColumn("Variants", cluster => cluster.variantCount)]
    : []),
  wideColumn("Genes", cluster => cluster.labels.join(" ")),
  ...(clusters.some(cluster => cluster.products.length > 0)
    ? [wideColumn("Products", cluster => cluster.products.join("; "))]
    : []),
];

/** @type {Column<Entry>[]} */
const savedColumns = [
  ...columns,
  { title: "Families", key: cluster => cluster.families.join(" ") },
  {
    title: "Genomes",
    key: cluster => [...lociByGenome(cluster).keys()].map(genome => data.genomes[genome]).join("; "),
  },
];

/** @param {number | string} value An apostrophe keeps a spreadsheet from running text as a formula. */
const cellOf = value =>
  typeof value === "number" ? value : `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;

/** @param {Entry[]} rows The byte order mark tells Excel that the text is UTF-8. */
export function csvOf(rows) {
  const lines = [
    savedColumns.map(column => column.title),
    ...rows.map(cluster => savedColumns.map(column => column.key(cluster))),
  ];
  return `\ufeff${lines.map(line => `${line.map(cellOf).join(",")}\r\n`).join("")}`;
}
