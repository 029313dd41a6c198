// What each change redraws, and the first drawing.

import { byId, find } from "../shared/dom.js";
import { openView, showGenomes } from "./actions.js";
import { labelOf } from "./data.js";
import { listenToSaving } from "./figure.js";
import { listenToTracks } from "./gestures.js";
import { drawLegend } from "./legend.js";
import { drawOverview, drawOverviewMarks, listenToOverview } from "./overview.js";
import { listenToSearch } from "./search.js";
import { drawSetAside } from "./set-aside.js";
import { drawSlider, listenToSlider } from "./slider.js";
import { drawSpectrum, listenToSpectrum } from "./spectrum.js";
import { changed, state } from "./state.js";
import { fillTable, saveTable, table } from "./table.js";
import { drawTracks } from "./tracks.js";
import { view } from "./viewport.js";
import { describeCluster, standingOf } from "./wording.js";

view.measure();
openView();
showGenomes();

changed.view = () => {
  drawTracks();
  drawOverviewMarks();
  drawLegend();
};
changed.selection = () => {
  const gene = state.gene < 0 ? "" : `${labelOf(state.gene)} is ${standingOf(state.gene)}. `;
  byId("status").textContent = gene + (state.cluster ? describeCluster(state.cluster, 24) : "");
  table.mark(state.cluster);
  changed.view();
};
changed.genomes = () => {
  drawOverview();
  changed.view();
};
changed.level = () => {
  fillTable();
  drawSlider();
  drawSpectrum();
  drawOverview();
  changed.selection();
};

listenToSlider();
listenToTracks();
listenToOverview();
listenToSpectrum();
listenToSearch();
listenToSaving();
byId("save-csv").addEventListener("click", saveTable);
drawSetAside();
changed.level();

// The header's width changes with the window and with a scroll bar, but not with what is drawn below it.
new ResizeObserver(() =>
  requestAnimationFrame(() => {
    view.measure();
    drawSpectrum();
    changed.genomes();
  }),
).observe(find("header", HTMLElement));
