// What families and genomes are called. Every part of the page asks here, so that a new name reaches them all.

import { data } from "./data.js";

/** @import { Entry } from "./data.js" */

/** The reader's names, by the names in the files. */
export const renamed = {
  /** @type {Map<string, string>} */
  families: new Map(),

  /** @type {Map<string, string>} */
  genomes: new Map(),

  /** main.js says what is redrawn. */
  onChange() {},
};

/** @param {number} genome */
export const genomeName = genome =>
  renamed.genomes.get(data.genomes[genome]) ?? data.genomeLabels[genome] ?? data.genomes[genome];

/** @type {(entry: Entry, family: number) => string} */
export const labelOf = (entry, family) => renamed.families.get(entry.families[family]) ?? entry.labels[family];

/** @type {(entry: Entry, family: number) => string} As the entry's figure has it, where that is a key such as B. */
export const nameInFigure = (entry, family) =>
  renamed.families.get(entry.families[family]) ?? entry.inFigure[family] ?? entry.labels[family];

/** @param {Entry} entry Its families' labels, with the optional ones in brackets. */
export const wordsOf = entry =>
  entry.families.map((_, family) =>
    entry.optional.includes(family) ? `[${labelOf(entry, family)}]` : labelOf(entry, family),
  );

/** @param {Entry} entry */
export const geneList = entry => wordsOf(entry).join(" ");

/** @param {Entry} entry */
export const bordersOf = entry => entry.borders.map(([family, label]) => renamed.families.get(family) ?? label);

/** @param {Entry} entry A site goes by its borders, and anything else by its families. */
export function headingOf(entry) {
  const borders = bordersOf(entry);
  if (borders.length === 0) return geneList(entry);
  return `${borders.length > 1 ? "between" : "beside"} ${borders.join(" and ")}`;
}

/** @type {WeakMap<Element, Node[]>} */
const firstContents = new WeakMap();

/**
 * Puts a name in a picture's text, or without one what it first had. The start of a genome's name stays in italics
 * for as long as it is the same.
 * @type {(text: Element, name: string | undefined) => void}
 */
export function writeName(text, name) {
  if (name === undefined && !firstContents.has(text)) return;
  const first = firstContents.get(text) ?? [...text.childNodes];
  firstContents.set(text, first);
  const species = first[0] instanceof Element ? (first[0].textContent ?? "") : "";
  if (name === undefined) text.replaceChildren(...first);
  else if (species !== "" && name.startsWith(species)) text.replaceChildren(first[0], name.slice(species.length));
  else text.replaceChildren(name);
}

/** @param {SVGSVGElement} picture Its texts that name a family or a genome are marked with that. */
export function writeNames(picture) {
  for (const text of picture.querySelectorAll("[data-family-name]")) {
    writeName(text, renamed.families.get(text.getAttribute("data-family-name") ?? ""));
  }
  for (const text of picture.querySelectorAll("[data-genome]")) {
    writeName(text, renamed.genomes.get(text.getAttribute("data-genome") ?? ""));
  }
}
