// Ribbons that join each cluster to itself in the row above.
// One that crosses others shows a move, and one that twists an inversion.

import { outline } from "../shared/kit.js";
import { visiblePart } from "./viewport.js";

/** @import { Layer } from "../shared/layer.js" */
/** @import { Cluster } from "./level.js" */
/** @import { Track } from "./track.js" */
/** @import { Window } from "./viewport.js" */

/** @typedef {{ track: Track, windows: Window[] }} Shown */

/**
 * A cluster's pixels in a row, with pieces that meet joined.
 * @type {(cluster: Cluster, row: Shown) => { x: number, width: number }[]}
 */
export function partsOf(cluster, { track, windows }) {
  const parts = track.piecesOf(cluster).flatMap(piece => windows.flatMap(window => visiblePart(piece, window) ?? []));
  const meet = parts.length === 2 && Math.abs(parts[1].x - parts[0].x - parts[0].width) < 0.5;
  return meet ? [{ x: parts[0].x, width: parts[0].width + parts[1].width }] : parts;
}

/**
 * A ribbon drops straight from the first height to the second, behind the names.
 * It reaches the lower row at the third.
 * @type {(layer: Layer, cluster: Cluster, fill: string, upper: Shown, lower: Shown, heights: number[]) => void}
 */
export function drawRibbon(layer, cluster, fill, upper, lower, [start, top, bottom]) {
  const ones = partsOf(cluster, upper);
  const others = ones.length > 0 ? partsOf(cluster, lower) : [];
  const twists = upper.track.columns.runsBackward[cluster.index] !== lower.track.columns.runsBackward[cluster.index];
  const count = others.length > 0 ? Math.max(ones.length, others.length) : 0;
  for (let link = 0; link < count; link++) {
    const one = ones[link % ones.length];
    const other = others[(twists ? count - 1 - link : link) % others.length];
    const [from, to] = twists ? [other.x + other.width, other.x] : [other.x, other.x + other.width];
    const drop = outline("box", one.x + one.width, one.x, start, top);
    const band = outline("band", one.x, one.x + one.width, top, bottom, from, to);
    layer.path(drop + band, fill);
  }
}
