// A row of a figure and its genes, found by the classes and data attributes that RowPainter.cs wrote.

import { filled, find } from "../shared/dom.js";
import { kit, textWidth } from "../shared/kit.js";

/** @import { Labels } from "./labels.js" */

/** @type {(element: Element, name: string) => number} */
export const numberOf = (element, name) => Number(element.getAttribute(`data-${name}`) ?? -1);

/** @type {(element: Element | null, isShown: boolean) => void} */
export const setShown = (element, isShown) =>
  isShown ? element?.removeAttribute("display") : element?.setAttribute("display", "none");

/** @param {SVGGraphicsElement} group One that the figure moved into place. */
export const placeOf = group => ({ x: group.transform.baseVal[0].matrix.e, y: group.transform.baseVal[0].matrix.f });

/** @param {Element} group Its title is taken out, since the browser would show it on top of the page's own note. */
function takeTitle(group) {
  const title = find("title", SVGTitleElement, group);
  title.remove();
  return title.textContent ?? "";
}

export class Gene {
  /** Its place among its family's genes in the figure as it was drawn. */
  number = 0;

  /**
   * @param {SVGGElement} element
   * @param {Row} row
   */
  constructor(element, row) {
    this.element = element;
    this.row = row;
    this.details = takeTitle(element);

    /** -1 for a grey gene. */
    this.family = numberOf(element, "family");
    this.familyName = element.getAttribute("data-name") ?? "";
    this.arrow = find("path", SVGPathElement, element);
    this.text = find("text", SVGTextElement, element);

    /** Its entry in the legend, or -1. */
    this.entry = numberOf(element, "entry");
    this.isRenamed = false;
    this.isStray = numberOf(element, "stray") > 0;
    this.isQuiet = numberOf(element, "quiet") > 0;
    this.roomMiddle = numberOf(element, "at");
    this.shadeByQuery = numberOf(element, "shade");
    this.shades = element.getAttribute("data-shades")?.split(" ").map(Number) ?? [];
  }

  /** Its tail and tip in the figure. */
  get ends() {
    return ["from", "to"].map(name => this.row.xOf(numberOf(this.element, name)));
  }

  get left() {
    return Math.min(...this.ends);
  }

  get right() {
    return Math.max(...this.ends);
  }

  get middle() {
    return (this.ends[0] + this.ends[1]) / 2;
  }

  get direction() {
    return numberOf(this.element, "direction") * (this.row.isFlipped ? -1 : 1);
  }

  get label() {
    return this.text.textContent ?? "";
  }

  /** Whether its label is just what the legend says of its colour. */
  get isNamedByLegend() {
    return this.isRenamed || numberOf(this.element, "told") > 0;
  }

  get labelWidth() {
    return textWidth(this.label, kit.figure.labelFont);
  }

  get holdsLabel() {
    return this.label !== "" && this.labelWidth <= numberOf(this.element, "room");
  }

  get fill() {
    return this.arrow.getAttribute("fill") ?? "";
  }
}

export class Row {
  isFlipped = false;
  isHidden = false;

  /** @type {Labels} Placed anew after each edit. */
  labels = { ascent: 0, descent: 0, clearOver: () => [] };

  /** @param {SVGGElement} element */
  constructor(element) {
    this.element = element;
    this.caption = find(".caption", SVGGElement, element);
    this.name = find(".genome", SVGTextElement, element);
    this.locus = find(".locus", SVGGElement, element);
    this.genomes = takeTitle(this.caption).split("\n");
    this.width = numberOf(this.locus, "width");
    this.descent = numberOf(element, "descent");
    this.x = placeOf(this.locus).x;
    this.y = placeOf(element).y;
    this.genes = [...element.querySelectorAll("g")]
      .filter(group => group.matches(".gene"))
      .map(group => new Gene(group, this));

    /** Whether bands end at this row. */
    this.isJoined = this.genes.length > 0 && numberOf(element, "passed") < 0;
  }

  /** @param {number} x From the left of the row as it was drawn. */
  xOf(x) {
    return this.x + (this.isFlipped ? this.width - x : x);
  }

  /** @param {number} x In the figure. This undoes xOf. */
  drawnX(x) {
    return this.isFlipped ? this.width - (x - this.x) : x - this.x;
  }

  flip() {
    if (this.genes.length === 0) return;
    this.isFlipped = !this.isFlipped;
    this.genes.reverse();
    for (const place of this.caption.querySelectorAll(".place")) {
      const other = place.getAttribute("data-flipped");
      filled(place, { "data-flipped": place.textContent ?? "" }).textContent = other;
    }
  }

  move() {
    this.element.setAttribute("transform", `translate(0 ${this.y})`);
    this.locus.setAttribute(
      "transform",
      this.isFlipped ? `matrix(-1 0 0 1 ${this.x + this.width} 0)` : `translate(${this.x} 0)`,
    );
  }
}
