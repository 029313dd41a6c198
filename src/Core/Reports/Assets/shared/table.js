// A sortable table of clusters, a page at a time, in which one row is chosen.

import { button, byId, find, html, onKeys } from "./dom.js";
import { Pager } from "./pager.js";

/**
 * @template T
 * @typedef {object} Column
 * @property {string} title
 * @property {(item: T) => number | string} key What it sorts by.
 * @property {(item: T) => Node | string} [contents] What it shows, if not the key.
 * @property {string} [className]
 * @property {boolean} [fallsFirst]
 */

const nameOrder = new Intl.Collator("en", { numeric: true });

/** @type {(a: number | string, b: number | string) => number} */
const compare = (a, b) =>
  typeof a === "number" && typeof b === "number" ? a - b : nameOrder.compare(String(a), String(b));

/** @template T */
export class Table {
  /** @type {T[]} */
  rows = [];

  /** @type {T | null} */
  #chosen = null;
  #direction = 1;
  #element = find("#clusters", HTMLTableElement);

  /**
   * @param {Column<T>[]} columns The first sorts at first, and its cells take the focus.
   * @param {number} pageSize
   * @param {(item: T) => void} onChoose
   */
  constructor(columns, pageSize, onChoose) {
    this.columns = columns;
    this.sortedBy = columns[0];
    this.onChoose = onChoose;
    this.pager = new Pager(byId("table-pager"), pageSize, () => this.redraw());
    this.headers = columns.map(column =>
      html(
        "th",
        { scope: "col", class: column.className ?? "" },
        button(() => this.#sortBy(column), column.title),
      ),
    );
    this.#element.createTHead().append(html("tr", {}, ...this.headers));
    onKeys(this.#element.createTBody(), { ArrowDown: () => this.#step(1), ArrowUp: () => this.#step(-1) });
  }

  /** @param {T[]} items */
  show(items) {
    const { key } = this.sortedBy;
    const keyed = items.map(item => ({ item, key: key(item) }));
    this.rows = keyed.sort((a, b) => this.#direction * compare(a.key, b.key)).map(({ item }) => item);
    this.pager.turnTo(0);
    this.redraw();
  }

  /** @param {T | null} item */
  mark(item) {
    this.#chosen = item;
    if (item && this.rows.includes(item)) this.pager.turnTo(this.rows.indexOf(item));
    this.redraw();
  }

  /** @param {Column<T>} column */
  #sortBy(column) {
    const firstDirection = column.fallsFirst ? -1 : 1;
    this.#direction = column === this.sortedBy ? -this.#direction : firstDirection;
    this.sortedBy = column;
    this.show(this.rows);
  }

  /** @param {number} rows */
  #step(rows) {
    const focused = [...this.#element.tBodies[0].rows].findIndex(row => row.contains(document.activeElement));
    const next = this.rows[this.pager.first + focused + rows];
    if (next) this.#choose(next);
  }

  /** @param {T} item */
  #choose(item) {
    this.onChoose(item);

    // The rows were made anew, which took the focus from whoever uses the keyboard.
    find(".selected button", HTMLButtonElement, this.#element).focus({ preventScroll: true });
  }

  /** @param {T} item */
  #rowOf(item) {
    const cells = this.columns.map((column, index) => {
      const contents = column.contents?.(item) ?? String(column.key(item));
      const child = index === 0 ? html("button", { type: "button" }, contents) : contents;
      return html("td", { class: column.className ?? "" }, child);
    });
    const row = html("tr", item === this.#chosen ? { class: "selected", "aria-current": "true" } : {}, ...cells);
    row.addEventListener("click", () => this.#choose(item));
    return row;
  }

  redraw() {
    const order = this.#direction > 0 ? "ascending" : "descending";
    this.columns.forEach((column, index) => {
      this.headers[index].setAttribute("aria-sort", column === this.sortedBy ? order : "none");
    });
    this.#element.tBodies[0].replaceChildren(...this.pager.pageOf(this.rows).map(item => this.#rowOf(item)));
  }
}
