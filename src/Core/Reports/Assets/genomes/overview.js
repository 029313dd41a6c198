// Whole genomes as strips, for genomes too long to show with their names. Moving the view redraws only the marks.

import { byId, find, pointIn, svg } from "../shared/dom.js";
import { kit, palette } from "../shared/kit.js";
import { Layer } from "../shared/layer.js";
import { clamp } from "../shared/numbers.js";
import { measures } from "./data.js";
import { drawRibbon } from "./ribbons.js";
import { changed, state } from "./state.js";
import { drawChromosomeNames, drawFoundGene, drawGenomeName, isCrowded, repaint, stripOf } from "./strips.js";
import { hasChromosomes } from "./track.js";
import { longestTrack, view, visiblePart } from "./viewport.js";

/** @import { Track } from "./track.js" */
/** @import { Window } from "./viewport.js" */

const STRIP_HEIGHT = 14;
const STRIP_TOP = 8;
const MOST_RIBBONS = 500;
const depth = STRIP_HEIGHT + (hasChromosomes ? measures.chromosomeHeight : 0);
const pitch = depth + measures.ribbonHeight;
const picture = find("#overview", SVGSVGElement);
const marks = svg("g");

/** @param {number} row */
const stripTop = row => STRIP_TOP + row * pitch;

/** @type {(track: Track) => Window} */
const wholeWindow = track => ({
  from: 0,
  to: track.length,
  x: cell => view.margin + (cell * view.room) / longestTrack,
});

export function drawOverview() {
  byId("overview-section").hidden = longestTrack <= view.namedSpan;
  if (byId("overview-section").hidden) return;
  const labels = new Layer();
  const ribbons = new Layer();
  const shown = state.shownTracks.map(track => ({ track, windows: [wholeWindow(track)] }));
  const joined = state.level.drawn
    .filter(cluster => !isCrowded(cluster, view.room / longestTrack))
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_RIBBONS);
  const strips = shown.map(({ track, windows: [window] }, row) => {
    const heights = [stripTop(row - 1) + STRIP_HEIGHT, stripTop(row - 1) + depth, stripTop(row)];
    for (const cluster of row > 0 ? joined : []) {
      drawRibbon(ribbons, cluster, cluster.stripFill, shown[row - 1], shown[row], heights);
    }
    drawGenomeName(labels, track, stripTop(row) + STRIP_HEIGHT / 2);
    if (hasChromosomes) drawChromosomeNames(labels, track, window, stripTop(row) + STRIP_HEIGHT + 2);
    return stripOf(track, window, stripTop(row), STRIP_HEIGHT);
  });
  const height = stripTop(strips.length - 1) + depth + 4;
  const under = ribbons.toElement({ "fill-opacity": 1.5 * kit.bandOpacity });
  repaint(picture, height, under, ...strips, labels.toElement(), marks);
}

export function drawOverviewMarks() {
  const frames = new Layer();
  const pointers = new Layer();
  state.shownTracks.forEach((track, row) => {
    const windows = view.isWhole ? [] : view.windowsOf(track);
    for (const { x, width } of windows.flatMap(window => visiblePart(window, wholeWindow(track)) ?? [])) {
      frames.box(x - 1, stripTop(row) - 3, width + 2, STRIP_HEIGHT + 6, "none", palette.ink);
    }
    drawFoundGene(pointers, track, wholeWindow(track), stripTop(row));
  });
  marks.replaceChildren(frames.toElement({ "stroke-width": 2 }), pointers.toElement());
}

export function listenToOverview() {
  picture.addEventListener("click", event => {
    const [x, y] = pointIn(picture, event);
    const row = Math.round((y - STRIP_TOP - STRIP_HEIGHT / 2) / pitch);
    const track = state.shownTracks[clamp(row, 0, state.shownTracks.length - 1)];
    const cell = clamp(((x - view.margin) * longestTrack) / view.room, 0, track.length - 1);
    view.alignOnCell(track, cell, view.isWhole ? 0.7 * view.namedSpan : view.span);
    changed.view();
  });
}
