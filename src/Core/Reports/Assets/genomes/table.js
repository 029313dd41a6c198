// The table of the clusters at the current b.

import { byId, html } from "../shared/dom.js";
import { formatNumber } from "../shared/numbers.js";
import { saveCsv } from "../shared/saving.js";
import { Table } from "../shared/table.js";
import { revealTracks, selectCluster, spanFor } from "./actions.js";
import { UNBOUNDED, data, geneCount, labelOf, names } from "./data.js";
import { state } from "./state.js";
import { reference } from "./track.js";
import { geneList } from "./wording.js";

/** @import { Column } from "../shared/table.js" */
/** @import { Cluster } from "./level.js" */

/** @param {Cluster} cluster */
function labelCell(cluster) {
  const swatch = html("span", { class: "swatch" });
  swatch.style.background = cluster.fill;
  return html("span", {}, swatch, cluster.label);
}

/** @param {Cluster} cluster */
const chromosomeOf = cluster => reference.chromosomeAt(reference.cellOfRank[cluster.start]).name;

/** @param {Cluster} cluster */
const familyList = ({ start, size }) =>
  Array.from({ length: size }, (_, at) => names[(start + at) % geneCount]).join(" ");

/** @type {Column<Cluster>[]} Named as the properties of an interval. */
const savedColumns = [
  { title: "Start", key: cluster => cluster.start + 1 },
  { title: "End", key: cluster => cluster.end },
  { title: "Chromosome", key: chromosomeOf },
  { title: "Size", key: cluster => cluster.size },
  { title: "MinimumB", key: cluster => cluster.minimumB },
  { title: "MaximalUpToB", key: cluster => (cluster.lastB === UNBOUNDED ? "" : cluster.lastB) },
  { title: "Label", key: cluster => geneList(cluster, cluster.size) },
  { title: "Genes", key: familyList },
];

/** @type {Column<Cluster>[]} */
const columns = [
  { title: "Cluster", key: cluster => cluster.start, contents: labelCell },
  { title: "Chromosome", key: cluster => cluster.start, contents: chromosomeOf },
  { title: "Size", className: "number", key: cluster => cluster.size, fallsFirst: true },
  { title: "MinimumB", className: "number", key: cluster => cluster.minimumB },
  {
    title: "Maximal up to b",
    className: "number",
    key: cluster => cluster.lastB,
    contents: cluster => (cluster.lastB === UNBOUNDED ? "any" : String(cluster.lastB)),
  },
  {
    title: "Genes",
    className: "genes",
    key: cluster => labelOf(cluster.start),
    contents: cluster => html("span", { title: geneList(cluster, 200) }, geneList(cluster, 40)),
  },
];

/** @param {Cluster} cluster */
function choose(cluster) {
  selectCluster(cluster, spanFor(cluster));
  revealTracks();
}

const shownColumns = columns.filter(column => column.title !== "Chromosome" || reference.chromosomes.length > 1);
export const table = new Table(shownColumns, 20, choose);

export const saveTable = () => saveCsv(`intervals-b${state.level.b}`, savedColumns, table.rows);

export function fillTable() {
  const { b, clusters } = state.level;
  const next = data.clusters.minimumB.reduce((least, from) => (from > b ? Math.min(least, from) : least), Infinity);
  table.show(clusters);
  byId("no-clusters").hidden = clusters.length > 0;
  const ending = next < Infinity ? `. The next is at b = ${formatNumber(next)}.` : " or above.";
  byId("no-clusters").textContent = `There is no cluster at b = ${formatNumber(b)}${ending}`;
}
