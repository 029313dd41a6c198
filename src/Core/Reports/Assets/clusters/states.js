// How genomes stand to a cluster: complete, split, partial, scattered or absent.

import { html } from "../shared/dom.js";
import { formatNumber } from "../shared/numbers.js";
import { data } from "./data.js";

/** @import { Entry, State } from "./data.js" */

/** @type {(entry: Entry, genome: number) => State | undefined} None if the genome was not searched, or not judged. */
export const stateOf = (entry, genome) => data.states[parseInt(entry.states[genome])];

/** @type {(entry: Entry, state: State) => number[]} */
export const genomesIn = (entry, state) => [...data.genomes.keys()].filter(genome => stateOf(entry, genome) === state);

/** @param {Entry} entry How many genomes are in each state. */
export function tallyOf(entry) {
  const counts = data.states.map(() => 0);
  for (const digit of entry.states.replaceAll(" ", "")) counts[Number(digit)]++;
  return counts;
}

/**
 * What a genome lacks, and whether that is certain.
 * @type {(entry: Entry, genome: number, nameOf: (entry: Entry, family: number) => string) => string[]}
 */
export function remarksOn(entry, genome, nameOf) {
  const missing = (entry.missing[genome] ?? []).map(family => nameOf(entry, family));
  return [
    ...(missing.length > 0 ? [`without ${missing.join(" ")}`] : []),
    ...(entry.uncertain.includes(genome) ? ["uncertain"] : []),
    ...(entry.leftOut.includes(genome) ? ["not selected"] : []),
  ];
}

/** @param {State} state */
export const swatchOf = state => html("span", { class: "swatch", style: `background: ${state.fill}` });

/** @param {Entry} entry A bar in which each state has its share of the genomes. */
export function barOf(entry) {
  const counts = tallyOf(entry);
  const shares = data.states.map((state, index) => ({ ...state, count: counts[index] })).filter(({ count }) => count);
  if (shares.length === 0) return "";
  const text = shares.map(({ name, count }) => `${formatNumber(count)} ${name.toLowerCase()}`).join(", ");
  const parts = shares.map(({ fill, count }) => html("span", { style: `flex: ${count}; background: ${fill}` }));
  return html("span", { class: "bar", role: "img", title: text, "aria-label": text }, ...parts);
}

export const stateKey = () => data.states.map(state => html("span", {}, swatchOf(state), state.name));
