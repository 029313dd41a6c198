// Shows the figure of a cluster or a variant, and gives the pointer and the keys their effect on it.

import { byId, html, onKeys, parseSvg } from "../shared/dom.js";
import { clamp, counted, listed } from "../shared/numbers.js";
import { savePng, saveSvg } from "../shared/saving.js";
import { showTooltip } from "../shared/tooltip.js";
import { showControls } from "./controls.js";
import { data, unpackFigure } from "./data.js";
import { Editor } from "./editor.js";
import { renamed } from "./names.js";

/** @import { Entry } from "./data.js" */
/** @import { Gene } from "./row.js" */

const MOST_LISTED_GENOMES = 30;

/** A figure shrinks to fit the page by so much at most, and then scrolls. */
const LEAST_SCALE = 0.75;
const frame = byId("figure");
const labels = new Map(data.genomes.map((name, genome) => [name, data.genomeLabels[genome]]));

/** @type {Map<Entry, Editor>} Edits last while the page is open. */
const edited = new Map();

/** @type {{ entry?: Entry, fileName: string, editor?: Editor, reached?: Gene }} */
const shown = { fileName: "" };

/** @type {(entry: Entry, fileName: string) => Promise<void>} */
export async function showFigure(entry, fileName) {
  reach(undefined);
  Object.assign(shown, { entry, fileName });
  frame.setAttribute("aria-busy", "true");
  const picture = edited.get(entry)?.picture ?? (entry.figure === "" ? null : parseSvg(await unpackFigure(entry)));
  if (shown.entry !== entry) return;

  frame.replaceChildren(picture ?? html("p", {}, entry.isTooLarge ? data.whyTooLarge : data.whyLeftOut));
  frame.style.setProperty("--least-width", `${LEAST_SCALE * (picture?.viewBox.baseVal.width ?? 0)}px`);
  for (const id of ["controls", "figure-buttons"]) byId(id).hidden = !picture;
  shown.editor = picture ? (edited.get(entry) ?? new Editor(picture)) : undefined;
  if (shown.editor) {
    if (edited.has(entry) || renamed.families.size + renamed.genomes.size > 0) shown.editor.showNames();
    edited.set(entry, shown.editor);
    showControls(shown.editor);
  }
  frame.setAttribute("aria-busy", "false");
}

/** @param {Event} event */
function targetOf(event) {
  const path = event.composedPath();
  const row = shown.editor?.rows.find(row => path.includes(row.element));
  return {
    gene: row?.genes.find(gene => path.includes(gene.element)),
    genomes: row && path.includes(row.caption) ? row.genomes.map(nameOf) : [],
  };
}

/** @param {string} genome */
const nameOf = genome => renamed.genomes.get(genome) ?? labels.get(genome) ?? genome;

/** @param {Gene} gene */
const describe = gene => `${gene.details}\n${nameOf(gene.row.genomes[0])}`;

/** @param {string[]} genomes The genome of each locus that a row stands for. */
const describeLoci = genomes =>
  genomes.length > 1
    ? `${counted(genomes.length, "locus", "loci")}\n${listed(genomes, MOST_LISTED_GENOMES)}`
    : genomes.join("");

/** @param {Gene | undefined} gene The one that the keys have come to. */
function reach(gene) {
  shown.reached?.element.classList.remove("reached");
  shown.reached = gene;
  gene?.element.classList.add("reached");
  gene?.element.scrollIntoView({ block: "nearest", inline: "nearest" });
  const box = gene?.arrow.getBoundingClientRect();
  showTooltip(gene ? describe(gene) : "", box && { clientX: box.left, clientY: box.bottom });
}

/** @type {(across: number, down: number) => () => void} */
const step = (across, down) => () => {
  const rows = shown.editor?.shownRows.filter(row => row.genes.length > 0) ?? [];
  const from = shown.reached;
  if (!from) return reach(rows[0]?.genes[0]);
  const { genes } = rows[clamp(rows.indexOf(from.row) + down, 0, rows.length - 1)];
  const nearest = genes.reduce((best, gene) =>
    Math.abs(gene.middle - from.middle) < Math.abs(best.middle - from.middle) ? gene : best,
  );
  return reach(genes[clamp(genes.indexOf(down ? nearest : from) + across, 0, genes.length - 1)]);
};

/** @param {Gene | undefined} gene */
function alignOn(gene) {
  if (gene) shown.editor?.alignOn(gene);
  reach(shown.reached);
}

export function listenToFigure() {
  frame.addEventListener("pointermove", event => {
    const { gene, genomes } = targetOf(event);
    showTooltip(gene ? describe(gene) : describeLoci(genomes), event);
  });
  frame.addEventListener("pointerleave", () => showTooltip(""));
  frame.addEventListener("click", event => alignOn(targetOf(event).gene));
  frame.addEventListener("blur", () => reach(undefined));
  onKeys(frame, {
    ArrowLeft: step(-1, 0),
    ArrowRight: step(1, 0),
    ArrowUp: step(0, -1),
    ArrowDown: step(0, 1),
    Enter: () => alignOn(shown.reached),
    Escape: () => reach(undefined),
  });

  byId("reset").addEventListener("click", () => {
    shown.editor?.takeBackNames();
    if (shown.entry && edited.delete(shown.entry)) void showFigure(shown.entry, shown.fileName);
  });
  byId("save-svg").addEventListener("click", () => shown.editor && saveSvg(shown.fileName, shown.editor.picture));
  byId("save-png").addEventListener("click", () => shown.editor && savePng(shown.fileName, shown.editor.picture));
}
