// Picks, from the key that KeyEntry.cs drew, the entries for the shapes in use.

import { byId, html, parseSvg } from "../shared/dom.js";
import { counted } from "../shared/numbers.js";
import { data, geneCount, measures, names } from "./data.js";
import { state } from "./state.js";
import { isCrowded } from "./strips.js";
import { longestTrack, view } from "./viewport.js";

const entries = data.key
  .filter(({ text }) => text !== "")
  .map(({ name, text, symbol }) => ({ name, element: html("span", {}, symbol && parseSvg(symbol), text) }));

export function drawLegend() {
  const { level, shownTracks } = state;
  const hiddenCount = level.clusters.length - level.drawn.length;
  const hasStrips = longestTrack > view.namedSpan;
  const hasArrows = view.cell >= measures.leastArrowCell;

  /** @type {Record<string, boolean>} */
  const isUsed = {
    cluster: level.drawn.length > 0,
    chromosomes: hasStrips && data.clusters.chromosome.length > 0,
    goesOn: view.isWhole && shownTracks.some(track => level.drawn.some(cluster => track.piecesOf(cluster).length > 1)),
    twist: shownTracks.some(track => level.drawn.some(cluster => track.columns.runsBackward[cluster.index])),
    crowded: hasStrips && level.drawn.some(cluster => isCrowded(cluster, view.room / longestTrack)),
    overlap: hasArrows && level.hasOverlaps,
    unclustered: hasStrips || level.firstOwners.includes(undefined),
    setAside: hasArrows && names.length > geneCount,
    prime: data.tree.isPrime.includes(1),
    linear: data.tree.isPrime.includes(0),
    folded: shownTracks.some(track => track.genomes.length > 1),
    flipped: shownTracks.some(track => track.chromosomes.some(chromosome => chromosome.isFlipped)),
  };
  byId("legend").replaceChildren(
    ...entries.filter(({ name }) => isUsed[name] ?? true).map(({ element }) => element),
    hiddenCount > 0
      ? html("span", {}, `In the table but not drawn, for too deep an overlap: ${counted(hiddenCount, "cluster")}.`)
      : "",
  );
}
