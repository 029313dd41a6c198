// Ties the table, the figure and the picture of presence together, and opens on the first cluster.

import { byId, find } from "../shared/dom.js";
import { counted, formatNumber } from "../shared/numbers.js";
import { saveCsv } from "../shared/saving.js";
import { Table } from "../shared/table.js";
import { redrawLists, showCluster } from "./chosen.js";
import { columns, hasParts, savedColumns } from "./columns.js";
import { clusters, hasEValues, hasStates, noun } from "./data.js";
import { listenToFigure } from "./figure.js";
import { renamed } from "./names.js";
import { markColumn, renameInPresence, showOnly, showPresence } from "./presence.js";

import { findClusters, log10Of, variantFound } from "./search.js";
import { stateKey } from "./states.js";

/** @import { Entry } from "./data.js" */

const search = find("#search", HTMLInputElement);
const mostEValue = find("#most-e-value", HTMLInputElement);
const table = new Table(columns, 10, choose);

/** @param {Entry} cluster */
function choose(cluster) {
  table.mark(cluster);
  markColumn(cluster);
  showCluster(cluster, variantFound(cluster, search.value));
}

/** The first match is shown at once. A limit that is no number is marked, and filters nothing. */
function showMatches() {
  const limit = log10Of(mostEValue.value);
  const isLimited = !Number.isNaN(limit);
  const isFaulty = !isLimited && mostEValue.value.trim() !== "";
  const found = findClusters(search.value).filter(cluster => !isLimited || (cluster.log10EValue ?? Infinity) <= limit);
  const isFiltered = isLimited || search.value.trim() !== "";
  const count = isFiltered ? `${formatNumber(found.length)} of ${counted(clusters.length, noun)}` : "";

  mostEValue.setAttribute("aria-invalid", String(isFaulty));
  byId("found").textContent = isFaulty ? "Write the E-value as 0.05 or 1e-10." : count;
  byId("chosen").hidden = found.length === 0;
  table.show(found);
  showOnly(found);
  if (found.length > 0) choose(table.rows[0]);
}

byId("e-value-filter").hidden = !hasEValues;
byId("optional-key").hidden = clusters.every(cluster => cluster.optional.length === 0);
byId("parts-key").hidden = !hasParts;
if (hasStates) byId("table-key").prepend(...stateKey());
for (const id of ["map-section", "to-map"]) byId(id).hidden = clusters.length === 0;

renamed.onChange = () => {
  table.redraw();
  redrawLists();
  renameInPresence();
};
listenToFigure();
showPresence(cluster => {
  choose(cluster);
  byId("chosen").scrollIntoView();
});
for (const box of [search, mostEValue]) box.addEventListener("input", showMatches);
byId("save-csv").addEventListener("click", () => saveCsv(`${noun}s`, savedColumns, table.rows));
showMatches();
