// Draws a tree again beside the rows that are left, as PhylogenyPainter.cs and MarginPainter.cs drew it beside all.

import { find } from "../shared/dom.js";
import { largest } from "../shared/numbers.js";
import { numberOf, setShown } from "./row.js";

/**
 * @typedef {object} TreeRow
 * @property {number} index Its place among the rows as they were first drawn.
 * @property {number} y
 * @property {number} left Where its caption starts.
 * @property {number} nameLeft Where its name starts.
 */

/** @typedef {{ top: number, bottom: number, first: number, last: number, count: number }} Clade */

/** @param {Clade} clade */
const heightOf = clade => (clade.top + clade.bottom) / 2;

export class Phylogeny {
  /** @param {SVGGElement} element */
  constructor(element) {
    /** @param {string} name */
    const numbers = name => element.getAttribute(`data-${name}`)?.split(" ").map(Number) ?? [];
    this.element = element;
    this.parents = numbers("parents");
    this.xs = numbers("xs");
    this.tips = numbers("tips");
    this.edge = numberOf(element, "edge");
  }

  /**
   * Branches turn about their nodes to follow the rows. If that would make some cross, the tree is hidden.
   * @param {TreeRow[]} rows From the top.
   * @param {number} drop How far the last row has moved down.
   * @returns {number} How far the tree has moved left, to stay clear of the captions.
   */
  draw(rows, drop) {
    const own = rows.filter(row => this.tips[row.index] >= 0);
    const clades = this.#cladesOf(own);
    const isTrue = own.length > 0 && clades.every(clade => clade.last - clade.first + 1 === clade.count);
    setShown(this.element, isTrue);
    if (!isTrue) return 0;

    const shift = Math.floor(largest(rows, row => this.edge + 2 - row.left));
    this.element.setAttribute("transform", `translate(${-shift} 0)`);
    find(".tree-scale", SVGGElement, this.element).setAttribute("transform", `translate(0 ${drop})`);
    this.#drawBranches(clades);
    this.#drawLeaders(clades, own, shift);
    return shift;
  }

  /** @param {TreeRow[]} rows A node without any of them has no entry. Children come after their parent. */
  #cladesOf(rows) {
    /** @type {Clade[]} */
    const clades = [];

    /** @type {(node: number, y: number, first: number, last: number, count: number) => void} */
    const add = (node, y, first, last, count) => {
      const seen = clades[node] ?? { top: y, bottom: y, first, last, count: 0 };
      clades[node] = {
        top: Math.min(seen.top, y),
        bottom: Math.max(seen.bottom, y),
        first: Math.min(seen.first, first),
        last: Math.max(seen.last, last),
        count: seen.count + count,
      };
    };
    rows.forEach((row, place) => add(this.tips[row.index], row.y, place, place, 1));
    for (let node = this.parents.length - 1; node > 0; node--) {
      const clade = clades[node];
      if (clade) add(this.parents[node], heightOf(clade), clade.first, clade.last, clade.count);
    }
    return clades;
  }

  /** @param {Clade[]} clades */
  #drawBranches(clades) {
    const lines = clades.map((clade, node) => {
      const start = this.xs[this.parents[node]] ?? numberOf(this.element, "left");
      const stem = `M${start} ${heightOf(clade)}H${this.xs[node]}`;
      return this.parents[node + 1] === node ? `${stem}M${this.xs[node]} ${clade.top}V${clade.bottom}` : stem;
    });
    this.#setOutline(".branches", lines);
  }

  /** @type {(clades: Clade[], rows: TreeRow[], shift: number) => void} A bracket joins the rows of one genome. */
  #drawLeaders(clades, rows, shift) {
    const leaders = [];
    const brackets = [];
    for (const tip of new Set(rows.map(row => this.tips[row.index]))) {
      const clade = clades[tip];
      const end = clade.count === 1 ? rows[clade.first].nameLeft + shift - 4 : this.edge;
      if (end > this.xs[tip] + 4) leaders.push(`M${end} ${heightOf(clade)}H${this.xs[tip] + 2}`);
      if (clade.count > 1) brackets.push(`M${this.edge} ${clade.top}V${clade.bottom}`);
    }
    this.#setOutline(".leaders", leaders);
    this.#setOutline(".brackets", brackets);
  }

  /** @type {(selector: string, lines: string[]) => void} */
  #setOutline(selector, lines) {
    find(selector, SVGPathElement, this.element).setAttribute("d", lines.join(""));
  }
}

/** @param {SVGSVGElement} picture */
export function phylogenyIn(picture) {
  const element = picture.querySelector(".tree");
  return element instanceof SVGGElement ? new Phylogeny(element) : undefined;
}
