// The edits that a reader can make to a figure.

import { find } from "../shared/dom.js";
import { inkOn } from "../shared/kit.js";
import { renamed, writeName, writeNames } from "./names.js";
import { Refit } from "./refit.js";
import { Row, setShown } from "./row.js";

/** @import { Gene } from "./row.js" */

export class Editor {
  /** @type {Map<number, Gene[]>} The genes of each family, in the order in which families first appear. */
  families = new Map();

  /** @type {Map<number, Gene[]>} The genes that go by their family's name. One that has another keeps it. */
  #namesakes = new Map();

  /** @type {(() => void)[]} Each takes back a name that was given in this figure. */
  #undoings = [];

  /** Called after each edit. */
  onEdit = () => {};

  /** @param {SVGSVGElement} picture One that is on the page. */
  constructor(picture) {
    this.picture = picture;
    this.rows = [...picture.querySelectorAll("g")].filter(group => group.matches(".row")).map(group => new Row(group));
    this.refit = new Refit(picture, this.rows);
    find("title", SVGTitleElement, picture).remove();
    for (const gene of this.rows.flatMap(row => row.genes).filter(gene => gene.family >= 0)) {
      const genes = this.families.get(gene.family) ?? [];
      gene.number = genes.push(gene) - 1;
      this.families.set(gene.family, genes);
    }

    // The first gene lends the family its name in the lists.
    for (const genes of this.families.values()) genes.sort((a, b) => Number(a.label === "") - Number(b.label === ""));
    for (const [family, genes] of this.families) {
      this.#namesakes.set(
        family,
        genes.filter(gene => [genes[0].label, ""].includes(gene.label)),
      );
    }
  }

  get shownRows() {
    return this.rows.filter(row => !row.isHidden);
  }

  /** @param {Gene} anchor Each row that has its family is flipped and moved to agree with it. */
  alignOn(anchor) {
    const { middle, direction } = anchor;
    for (const row of anchor.family < 0 ? [] : this.rows.filter(row => row !== anchor.row)) {
      const [gene] = row.genes
        .filter(gene => gene.family === anchor.family)
        .sort((a, b) => Math.abs(a.middle - middle) - Math.abs(b.middle - middle));
      if (!gene) continue;
      if (gene.direction * direction < 0) row.flip();
      row.x += middle - gene.middle;
    }
    this.#edited();
  }

  /** @param {Row} row */
  flip(row) {
    row.flip();
    this.#edited();
  }

  /** @type {(row: Row, isHidden: boolean) => void} The last row that is shown stays. */
  hide(row, isHidden) {
    row.isHidden = isHidden && this.shownRows.some(other => other !== row);
    this.#edited();
  }

  /** @type {(row: Row, places: number) => void} */
  move(row, places) {
    const from = this.rows.indexOf(row);
    if (this.rows[from + places]) this.rows.splice(from + places, 0, ...this.rows.splice(from, 1));
    this.#edited();
  }

  /** @type {(row: Row, name: string) => void} */
  renameRow(row, name) {
    this.#give(renamed.genomes, row.name.getAttribute("data-genome") ?? "", name);
  }

  /** @type {(family: number, label: string) => void} */
  rename(family, label) {
    this.#give(renamed.families, this.families.get(family)?.[0].familyName ?? "", label);
  }

  takeBackNames() {
    for (const undo of this.#undoings.splice(0)) undo();
    renamed.onChange();
  }

  /** Shows the names that the reader has given, in any figure. A label replaces its family's entry in the legend. */
  showNames() {
    writeNames(this.picture);
    for (const [family, genes] of this.#namesakes) {
      const label = renamed.families.get(genes[0].familyName);
      if (label === undefined && !genes[0].isRenamed) continue;
      for (const gene of genes) {
        writeName(gene.text, label);
        gene.isRenamed = label !== undefined;
      }
      for (const entry of this.#entriesOf(family)) {
        const [first, ...others] = entry.querySelectorAll("text:not(.key)");
        for (const text of [...others, ...entry.querySelectorAll(".key")]) setShown(text, label === undefined);
        if (first) writeName(first, label);
      }
    }
    this.#edited();
  }

  /** @type {(family: number, fill: string) => void} Families that share an entry in the legend change together. */
  recolour(family, fill) {
    const entries = new Set(this.families.get(family)?.map(gene => gene.entry));
    const genes = this.rows.flatMap(row => row.genes);
    for (const gene of genes.filter(gene => (gene.entry < 0 ? gene.family === family : entries.has(gene.entry)))) {
      gene.arrow.setAttribute("fill", fill);
    }
    for (const entry of this.#entriesOf(family)) {
      entry.querySelector("rect")?.setAttribute("fill", fill);
      entry.querySelector(".key")?.setAttribute("fill", inkOn(fill));
    }
    this.#edited();
  }

  /** @type {(names: Map<string, string>, name: string, label: string) => void} */
  #give(names, name, label) {
    names.set(name, label);
    this.#undoings.push(() => names.delete(name));
    this.showNames();
    renamed.onChange();
  }

  /** @param {number} family */
  #entriesOf(family) {
    const numbers = new Set(this.families.get(family)?.map(gene => gene.entry));
    return [...numbers].flatMap(number => [...this.picture.querySelectorAll(`#legend [data-entry="${number}"]`)]);
  }

  #edited() {
    this.refit.apply(this.rows);
    this.onEdit();
  }
}
