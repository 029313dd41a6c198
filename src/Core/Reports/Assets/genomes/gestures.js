// What the pointer and the keys do to the tracks.

import { byId, onKeys, pointIn } from "../shared/dom.js";
import { clamp, counted, listed } from "../shared/numbers.js";
import { showTooltip } from "../shared/tooltip.js";
import { selectCluster, zoomBy } from "./actions.js";
import { labelOf, names } from "./data.js";
import { hitAt } from "./rows.js";
import { changed } from "./state.js";
import { hasChromosomes, reference } from "./track.js";
import { tracksPicture } from "./tracks.js";
import { longestTrack, view } from "./viewport.js";
import { describeCluster, standingOf } from "./wording.js";

/** @import { Hit } from "./rows.js" */
/** @import { Track } from "./track.js" */

const MOST_LISTED_GENOMES = 30;

/** @param {MouseEvent} event */
const hitOf = event => hitAt(...pointIn(tracksPicture, event));

/** @param {MouseEvent} event */
function tooltipText(event) {
  const { track, cell, cluster } = hitOf(event);
  if (pointIn(tracksPicture, event)[0] < view.margin && track.genomes.length > 1) {
    const genomes = track.genomes.map(genome => genome.name);
    return `${counted(genomes.length, "genome")} in this order\n${listed(genomes, MOST_LISTED_GENOMES)}`;
  }
  if (cell !== undefined) return describeGene(track, cell);
  return cluster ? describeCluster(cluster, 12).replace(": ", "\n") : "";
}

/** @type {(track: Track, cell: number) => string} */
function describeGene(track, cell) {
  const gene = track.geneAt(cell);
  const chromosome = track.chromosomeAt(cell);
  const direction = track.directionAt(cell);
  const [label, ...aliases] = new Set([labelOf(gene), names[gene], track.genomes[0].ids[cell]].filter(Boolean));
  const heading = aliases.length > 0 ? `${label} (${aliases.join(", ")})` : label;

  const place = [track.name];
  const ownDirection = chromosome.isFlipped ? -direction : direction;
  if (hasChromosomes) place.push(`chromosome ${chromosome.name}`);
  if (direction !== 0) place.push(ownDirection < 0 ? "minus strand" : "plus strand");
  return [heading, place.join(", "), standingOf(gene)].join("\n");
}

function listenToPointer() {
  /** @type {{ x: number, hit: Hit, hasMoved: boolean } | null} */
  let drag = null;

  tracksPicture.addEventListener("pointerdown", event => {
    if (event.button !== 0) return;
    drag = { x: event.clientX, hit: hitOf(event), hasMoved: false };
    tracksPicture.setPointerCapture(event.pointerId);
  });
  tracksPicture.addEventListener("pointermove", event => {
    showTooltip(drag ? "" : tooltipText(event), event);
    if (!drag || (!drag.hasMoved && Math.abs(event.clientX - drag.x) < 4)) return;
    view.pan((drag.x - event.clientX) / view.cell, drag.hit.track);
    Object.assign(drag, { x: event.clientX, hasMoved: true });
    changed.view();
  });
  tracksPicture.addEventListener("pointerup", () => {
    if (drag && !drag.hasMoved) selectCluster(drag.hit.cluster ?? null, view.span);
    drag = null;
  });
  tracksPicture.addEventListener("pointercancel", () => (drag = null));
  tracksPicture.addEventListener("pointerleave", () => showTooltip(""));
}

/**
 * A plain wheel is left to scroll the page. Browsers report a pinch as a wheel with Ctrl.
 * @param {WheelEvent} event
 */
function turnWheel(event) {
  const { track } = hitOf(event);
  const cells = (pointIn(tracksPicture, event)[0] - view.margin) / view.cell;
  if (event.ctrlKey || event.metaKey) {
    const span = view.span * Math.exp(clamp(event.deltaY, -40, 40) / 120);
    view.alignOnCell(track, view.leftOf(track) + cells, span, clamp(cells / view.span, 0, 1));
  } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY) && !view.isWhole) {
    view.pan(event.deltaX / view.cell, track);
  } else {
    return;
  }
  event.preventDefault();
  changed.view();
}

export function listenToTracks() {
  /** @param {number} share */
  const pan = share => () => {
    view.pan(share * view.span, reference);
    changed.view();
  };
  const zoomIn = () => zoomBy(2);
  const zoomOut = () => zoomBy(0.5);

  listenToPointer();
  tracksPicture.addEventListener("wheel", turnWheel, { passive: false });
  onKeys(tracksPicture, {
    ArrowLeft: pan(-0.2),
    ArrowRight: pan(0.2),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    Escape: () => selectCluster(null),
  });
  byId("zoom-in").addEventListener("click", zoomIn);
  byId("zoom-out").addEventListener("click", zoomOut);
  byId("zoom-whole").addEventListener("click", () => zoomBy(view.span / (2 * longestTrack)));
}
