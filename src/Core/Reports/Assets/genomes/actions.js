// The changes that a reader can make.

import { byId } from "../shared/dom.js";
import { largest, wrap } from "../shared/numbers.js";
import { Pager } from "../shared/pager.js";
import { data, geneCount } from "./data.js";
import { Level } from "./level.js";
import { changed, state } from "./state.js";
import { reference, tracks } from "./track.js";
import { longestTrack, view } from "./viewport.js";

/** @import { Cluster } from "./level.js" */

const genomePager = new Pager(byId("genome-pager"), 30, showGenomes);

/** The reference stays on top of every page of genomes. */
export function showGenomes() {
  state.shownTracks = [reference, ...genomePager.pageOf(tracks).filter(track => track !== reference)];
  changed.genomes();
}

/**
 * The selection passes to the cluster that has the found gene, or else the middle gene of the one selected.
 * @param {number} b
 */
export function setB(b) {
  const previous = state.cluster;
  const anchor = state.gene >= 0 || !previous ? state.gene : (previous.start + (previous.size >> 1)) % geneCount;
  state.level = new Level(b);
  const heirs = anchor < 0 ? [] : state.level.clustersWith(anchor);
  state.cluster = heirs.find(cluster => cluster.index === previous?.index) ?? heirs[0] ?? null;
  changed.level();
}

/**
 * Genomes that fit with their names stay whole. Otherwise the view takes in the cluster and its surroundings.
 * @param {Cluster | null} cluster
 */
export function spanFor(cluster) {
  if (view.isWhole && longestTrack <= view.namedSpan) return longestTrack;
  return Math.max(0.6 * view.namedSpan, cluster ? 1.2 * largest(tracks, track => track.extentOf(cluster)) : 0);
}

/** @type {(cluster: Cluster | null, span?: number) => void} */
export function selectCluster(cluster, span) {
  Object.assign(state, { cluster, gene: -1 });
  if (cluster) view.alignOnCluster(cluster, span);
  changed.selection();
}

/** @param {number} gene */
export function selectGene(gene) {
  Object.assign(state, { gene, cluster: state.level.clustersWith(gene)[0] ?? null });
  const holder = tracks.find(track => track.cellsOf(gene).length > 0) ?? reference;

  // A set-aside gene is lined up where a genome has it, and its neighbour where not.
  view.alignOnCell(holder, holder.cellsOf(gene)[0], spanFor(null));
  view.align(track => (track.cellsOf(gene)[0] ?? view.leftOf(track) + view.span / 2 - 0.5) + 0.5);
  if (!state.shownTracks.includes(holder)) {
    genomePager.turnTo(tracks.indexOf(holder));
    showGenomes();
  }
  changed.selection();
}

/**
 * Zooms about the selection if there is one, and otherwise about the middle of the reference.
 * @param {number} factor
 */
export function zoomBy(factor) {
  const span = view.span / factor;
  if (state.gene >= 0 && state.gene < geneCount) view.alignOnRank(state.gene, span);
  else if (state.cluster) view.alignOnCluster(state.cluster, span);
  else view.alignOnCell(reference, view.leftOf(reference) + view.span / 2, span);
  changed.view();
}

export function revealTracks() {
  const top = byId("genomes-section").getBoundingClientRect().top - byId("controls").offsetHeight - 8;
  if (top < 0 || top > innerHeight / 2) scrollBy(0, top);
}

/**
 * The page opens on the region that was asked for.
 * Without one, long genomes open on the largest cluster that fits with its names and neighbours.
 */
export function openView() {
  if (data.region.length > 0) {
    const [start, size] = data.region;
    const first = reference.cellOfRank[start];
    const last = reference.cellOfRank[(start + size - 1) % geneCount];

    // One more cell shows on each side.
    const span = wrap(last - first, reference.length) + 3;
    view.alignOnRank(start, span, 1.5 / span);
  } else if (longestTrack > view.namedSpan) {
    const span = spanFor(null);
    const fitting = state.level.drawn.filter(cluster => reference.extentOf(cluster) <= span / 2);
    const [best] = fitting.sort((a, b) => b.size - a.size);
    if (best) view.alignOnCluster(best, span);
    else view.alignOnRank(geneCount >> 1, span);
  }
}
