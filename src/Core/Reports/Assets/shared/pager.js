// Shows a long list a page at a time.

import { button, html } from "./dom.js";
import { formatNumber } from "./numbers.js";

export class Pager {
  first = 0;

  /**
   * @param {HTMLElement} element
   * @param {number} pageSize
   * @param {() => void} onTurn
   */
  constructor(element, pageSize, onTurn) {
    /** @param {number} pages */
    const turn = pages => () => {
      this.first += pages * pageSize;
      onTurn();
    };
    this.element = element;
    this.pageSize = pageSize;
    this.label = html("span", { class: "hint" });
    this.previous = button(turn(-1), "Previous");
    this.next = button(turn(1), "Next");
    element.append(this.label, this.previous, this.next);
  }

  /** @param {number} index */
  turnTo(index) {
    this.first = index - (index % this.pageSize);
  }

  /** @type {<T>(items: T[]) => T[]} */
  pageOf(items) {
    const end = Math.min(items.length, this.first + this.pageSize);
    this.element.hidden = items.length <= this.pageSize;
    const range = `${formatNumber(this.first + 1)}\u2013${formatNumber(end)}`;
    this.label.textContent = `${range} of ${formatNumber(items.length)}`;
    this.previous.disabled = this.first === 0;
    this.next.disabled = end === items.length;
    return items.slice(this.first, end);
  }
}
