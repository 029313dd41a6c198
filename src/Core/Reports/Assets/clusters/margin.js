// Keeps the tree and the strips of metadata level with the rows, wherever an edit puts those.

import { phylogenyIn } from "./phylogeny.js";

/** @import { Row } from "./row.js" */

/** The start of a cell's outline, which is its top left corner. */
const CORNER = /^(M\S+ )(-?[\d.]+)/;

export class Margin {
  /**
   * @param {SVGSVGElement} picture
   * @param {Row[]} rows As they were drawn.
   */
  constructor(picture, rows) {
    this.drawn = rows.map(row => ({ row, y: row.y }));
    this.tree = phylogenyIn(picture);
    this.strips = [...picture.querySelectorAll("#margin .strip path")].map(element => ({
      element,
      cells: element.getAttribute("d")?.split(/(?=M)/) ?? [],
    }));
  }

  /** @type {(shown: Row[]) => number} It gives how far the tree has moved left. */
  follow(shown) {
    for (const { element, cells } of this.strips) {
      const moved = cells.map(cell => this.#moved(cell));
      element.setAttribute("d", moved.join(""));
    }
    const rows = shown.map(row => ({
      index: this.drawn.findIndex(place => place.row === row),
      y: row.y,
      left: row.caption.getBBox().x,
      nameLeft: row.name.getBBox().x,
    }));
    return this.tree?.draw(rows, shown[shown.length - 1].y - this.drawn[this.drawn.length - 1].y) ?? 0;
  }

  /** @param {string} cell Its row is the next one down from its top. */
  #moved(cell) {
    const top = Number(CORNER.exec(cell)?.[2]);
    const { row, y } = this.drawn.find(place => place.y > top) ?? this.drawn[0];
    return row.isHidden ? "" : cell.replace(CORNER, (_, command) => command + (top + row.y - y));
  }
}
