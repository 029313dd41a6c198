// Keeps the tree and the strips of metadata level with the rows, wherever an edit puts those.

import { setShown } from "./row.js";

/** @import { Row } from "./row.js" */

/** The y of a move or of a vertical line, which are the only absolute heights in the margin's paths. */
const HEIGHT = /(M\S+ |V)(-?[\d.]+)/g;

export class Margin {
  /**
   * @param {SVGSVGElement} picture
   * @param {Row[]} rows As they were drawn.
   */
  constructor(picture, rows) {
    this.drawn = rows.map(row => ({ row, y: row.y }));
    this.tree = picture.querySelector("#margin .tree");

    /** @type {(selector: string, name: string) => { element: Element, value: string }[]} */
    const noted = (selector, name) =>
      [...picture.querySelectorAll(`#margin ${selector}`)].map(element => ({
        element,
        value: element.getAttribute(name) ?? "",
      }));
    this.branches = noted(".tree path", "d");
    this.scaleLabels = noted(".tree text", "y");
    this.cells = noted(".strip path", "d");
  }

  /** @param {Row[]} shown The tree is true only of all the rows in their first order, and is hidden otherwise. */
  follow(shown) {
    const fitsTree = this.drawn.every(({ row }, index) => row === shown[index]);
    setShown(this.tree, fitsTree);
    for (const { element, value } of this.branches) {
      element.setAttribute(
        "d",
        value.replace(HEIGHT, (_, command, y) => command + this.#between(Number(y))),
      );
    }
    for (const { element, value } of this.scaleLabels) element.setAttribute("y", String(this.#between(Number(value))));
    for (const { element, value } of this.cells) {
      element.setAttribute(
        "d",
        value
          .split(/(?=M)/)
          .map(cell => this.#moved(cell))
          .join(""),
      );
    }
  }

  /** @param {number} y A height keeps its share of the way between two rows, or its distance from an outer one. */
  #between(y) {
    const upper = this.drawn.filter(place => place.y <= y).at(-1) ?? this.drawn[0];
    const lower = this.drawn.find(place => place.y > y) ?? upper;
    const stretch = upper === lower ? 1 : (lower.row.y - upper.row.y) / (lower.y - upper.y);
    return upper.row.y + stretch * (y - upper.y);
  }

  /** @param {string} cell Its outline starts at its top, and its row is the next one down. */
  #moved(cell) {
    const top = Number([...cell.matchAll(HEIGHT)][0][2]);
    const { row, y } = this.drawn.find(place => place.y > top) ?? this.drawn[0];
    return row.isHidden ? "" : cell.replace(HEIGHT, (_, command) => command + (top + row.y - y));
  }
}
