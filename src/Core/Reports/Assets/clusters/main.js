// Ties the table, the figure and the heat map together, and opens on the first cluster.

import { byId, find } from "../shared/dom.js";
import { counted, formatNumber } from "../shared/numbers.js";
import { Table } from "../shared/table.js";
import { showCluster } from "./chosen.js";
import { columns, csvOf } from "./columns.js";
import { clusters } from "./data.js";
import { listenToFigure } from "./figure.js";
import { drawMap, listenToMap, markMap } from "./heat-map.js";
import { save } from "./saving.js";
import { findClusters } from "./search.js";

/** @import { Entry } from "./data.js" */

const search = find("#search", HTMLInputElement);
const table = new Table(columns, 10, choose);

/** @param {Entry} cluster */
function choose(cluster) {
  table.mark(cluster);
  markMap(cluster);
  showCluster(cluster);
}

/** The best match is shown at once. */
function showMatches() {
  const found = findClusters(search.value);
  byId("found").textContent =
    search.value.trim() === "" ? "" : `${formatNumber(found.length)} of ${counted(clusters.length, "cluster")}`;
  for (const id of ["chosen", "map-section"]) byId(id).hidden = found.length === 0;
  table.show(found);
  drawMap(found);
  if (found.length > 0) choose(table.rows[0]);
}

listenToFigure();
listenToMap(cluster => {
  choose(cluster);
  byId("chosen").scrollIntoView();
});
search.addEventListener("input", showMatches);
byId("save-csv").addEventListener("click", () =>
  save("clusters.csv", new Blob([csvOf(table.rows)], { type: "text/csv" })),
);
showMatches();
