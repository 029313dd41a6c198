// Places a row's labels after an edit, by the rules of OuterLabels.cs and GenePainter.cs.

import { filled, svg } from "../shared/dom.js";
import { inkOn, kit, palette } from "../shared/kit.js";
import { largest } from "../shared/numbers.js";

/** @import { Gene, Row } from "./row.js" */

/**
 * @typedef {object} Labels What the labels outside a row's arrows mean for the rest of the figure.
 * @property {number} ascent
 * @property {number} descent
 * @property {(gene: Gene) => number[][]} clearOver The stretches of a gene's arrow over which no label stands.
 */

const rules = kit.figure;
const radians = (rules.angle * Math.PI) / 180;

/** @type {(targets: number[], rooms: number[], left: number, right: number) => number[]} As Spacing.cs. */
function spreadOut(targets, rooms, left, right) {
  /** @type {(middles: number[], direction: number) => number[]} */
  function pushed(middles, direction) {
    const moved = [...middles];
    let edge = direction > 0 ? left : right;
    for (const index of direction > 0 ? [...moved.keys()] : [...moved.keys()].reverse()) {
      const half = (direction * rooms[index]) / 2;
      moved[index] = direction > 0 ? Math.max(moved[index], edge + half) : Math.min(moved[index], edge + half);
      edge = moved[index] + half;
    }
    return moved;
  }

  const leftward = pushed(targets, -1);
  const centred = pushed(targets, 1).map((middle, index) => (middle + leftward[index]) / 2);
  return pushed(pushed(centred, 1), -1);
}

/** @param {Gene[]} genes */
const middlesOf = genes => genes.map(gene => gene.middle);

/** @type {(genes: Gene[], row: Row) => number[] | undefined} Nothing if the labels cannot all lie flat. */
function flatSlots(genes, row) {
  if (genes.some(gene => gene.labelWidth > gene.right - gene.left + rules.mostExcess)) return undefined;
  const rooms = genes.map(gene => gene.labelWidth + rules.flatGap);
  const slots = spreadOut(middlesOf(genes), rooms, row.x - rules.overhang, row.x + row.width + rules.overhang);
  return genes.every((gene, index) => Math.abs(slots[index] - gene.middle) <= rules.mostShift) ? slots : undefined;
}

/** @param {Gene[]} genes As many of them as can have slanted labels. */
function thinned(genes) {
  /** @type {{ gene: Gene, slot: number }[]} */
  const kept = [];

  /** @param {Gene} gene */
  const slotFor = gene => Math.max(gene.middle - rules.mostShift, (kept.at(-1)?.slot ?? -Infinity) + rules.pitch);

  /** @param {Gene} gene */
  const fits = gene => slotFor(gene) <= gene.middle + rules.mostShift;
  for (const gene of genes) {
    if (!fits(gene) && !gene.isQuiet && kept.at(-1)?.gene.isQuiet) kept.pop();
    if (fits(gene)) kept.push({ gene, slot: slotFor(gene) });
  }
  return kept.map(label => label.gene);
}

/** @type {(gene: Gene, above: Row | undefined, areBelow: boolean) => boolean} */
function isRepeat(gene, above, areBelow) {
  const twins = (above?.genes ?? []).filter(other => other.family === gene.family && other.label === gene.label);

  /** @param {Gene} twin */
  const tells = twin => gene.isNamedByLegend || (!areBelow && Math.abs(twin.middle - gene.middle) <= rules.mostDrift);
  return gene.family >= 0 && twins.some(tells);
}

/**
 * @type {(row: Row, above: Row | undefined, areBelow: boolean) =>
 *   { genes: Gene[], slots: number[], areSlanted: boolean }}
 */
function outerLabels(row, above, areBelow) {
  const needy = row.genes.filter(gene => gene.label !== "" && !gene.holdsLabel).sort((a, b) => a.middle - b.middle);
  const fresh = needy.filter(gene => !isRepeat(gene, above, areBelow));
  for (const genes of [needy, fresh]) {
    const slots = flatSlots(genes, row);
    if (slots) return { genes, slots, areSlanted: false };
  }
  const genes = thinned(fresh);
  const rooms = genes.map(() => rules.pitch);
  return { genes, slots: spreadOut(middlesOf(genes), rooms, -Infinity, Infinity), areSlanted: true };
}

/**
 * A flipped row is mirrored whole, so its labels are mirrored back where they stand.
 * @type {(gene: Gene, x: number, y: number, angle: number, attributes: Record<string, string | number>) => void}
 */
function setLabel(gene, x, y, angle, attributes) {
  for (const name of ["display", "dx", "dy", "text-anchor", "transform"]) gene.text.removeAttribute(name);
  const mirror = gene.row.isFlipped ? `matrix(-1 0 0 1 ${2 * x} 0)` : "";
  const transform = `${mirror} ${angle ? `rotate(${angle} ${x} ${y})` : ""}`.trim();
  filled(gene.text, { x, y, ...attributes, ...(transform ? { transform } : {}) });
}

/** @param {Gene} gene */
function putInside(gene) {
  const fill = gene.fill === palette.unclustered ? palette.faint : inkOn(gene.fill);
  gene.element.querySelector(".leader")?.remove();
  setLabel(gene, gene.roomMiddle, rules.labelDrop, 0, { class: "inside", fill, "text-anchor": "middle" });
  if (!gene.holdsLabel) gene.text.setAttribute("display", "none");
}

/** @type {(gene: Gene, slot: number, side: number, isSlanted: boolean) => void} The side is -1 for above. */
function putOutside(gene, slot, side, isSlanted) {
  const [middle, x] = [gene.middle, slot].map(place => gene.row.drawnX(place));
  const d = `M${middle} ${(side * rules.arrowHeight) / 2}L${x} ${side * (rules.lift - 1)}`;
  gene.text.before(svg("path", { class: "leader", d, fill: "none", stroke: palette.faint }));
  const look = { class: "outside", fill: gene.isQuiet ? palette.faint : palette.ink, dy: rules.labelDrop };
  if (isSlanted) setLabel(gene, x, side * rules.lift, side * rules.angle, { ...look, dx: 1 });
  else setLabel(gene, x, side * (rules.lift + rules.flatHeight / 2 - 1), 0, { ...look, "text-anchor": "middle" });
}

/** @type {(gene: Gene, extents: number[][]) => number[][]} */
function clearOver(gene, extents) {
  const clear = [];
  let left = gene.left;
  for (const [from, to] of extents.filter(([from]) => from < gene.right)) {
    if (from - left >= rules.leastClear) clear.push([left, from]);
    left = Math.max(left, to);
  }
  return left === gene.left || gene.right - left >= rules.leastClear ? [...clear, [left, gene.right]] : clear;
}

/** @type {(row: Row, above: Row | undefined, isLast: boolean) => Labels} */
export function placeLabels(row, above, isLast) {
  const areBelow = isLast && above !== undefined;
  const { genes, slots, areSlanted } = outerLabels(row, above, areBelow);
  row.genes.forEach(putInside);
  genes.forEach((gene, index) => putOutside(gene, slots[index], areBelow ? 1 : -1, areSlanted));

  const half = rules.arrowHeight / 2;
  const slantedHeight = rules.corner + Math.sin(radians) * largest(genes, gene => gene.labelWidth);
  const depth = genes.length === 0 ? half : rules.lift + (areSlanted ? slantedHeight : rules.flatHeight);
  const extents = genes.map(({ labelWidth }, index) =>
    areSlanted
      ? [slots[index] - rules.corner, slots[index] + rules.corner + Math.cos(radians) * labelWidth]
      : [-1, 1].map(side => slots[index] + (side * (labelWidth + rules.flatGap)) / 2),
  );
  return {
    ascent: areBelow ? half : depth,
    descent: areBelow ? depth : half,
    clearOver: gene => clearOver(gene, areBelow ? [] : extents),
  };
}
