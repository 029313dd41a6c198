// Finding a gene by its shared name, its symbol, or by its own id in any genome, without regard to case.

import { button, byId, find, html, onKeys } from "../shared/dom.js";
import { revealTracks, selectCluster, selectGene } from "./actions.js";
import { data, labelOf, names } from "./data.js";
import { state } from "./state.js";
import { tracks } from "./track.js";

const MOST_MATCHES = 10;

/** @returns {Generator<[string, number]>} */
function* searchTerms() {
  for (let gene = 0; gene < names.length; gene++) yield [names[gene], gene];
  for (let gene = 0; gene < data.labels.length; gene++) yield [data.labels[gene], gene];
  for (const track of tracks) {
    for (const { ids } of track.genomes) {
      for (let cell = 0; cell < ids.length; cell++) yield [ids[cell], track.geneAt(cell)];
    }
  }
}

/**
 * Exact matches come first, then names that start with the query, then names that contain it.
 * @type {(query: string) => [number, string][]}
 */
function findGenes(query) {
  const wanted = query.toLowerCase();
  const [exact, starting, containing] = [new Map(), new Map(), new Map()];
  for (const [term, gene] of searchTerms()) {
    const at = term.toLowerCase().indexOf(wanted);
    if (at < 0) continue;
    const atStart = term.length > wanted.length ? starting : exact;
    const tier = at === 0 ? atStart : containing;
    if (tier.size < MOST_MATCHES && !tier.has(gene)) tier.set(gene, term);
  }
  const found = [...exact, ...starting, ...containing];
  return found.filter(([gene], index) => found.findIndex(([other]) => other === gene) === index).slice(0, MOST_MATCHES);
}

export function listenToSearch() {
  const box = find("#search", HTMLInputElement);
  const list = byId("matches");

  /** @param {number} gene */
  const choose = gene => () => {
    list.hidden = true;
    selectGene(gene);
    revealTracks();
  };
  const suggest = () => {
    const query = box.value.trim();
    const found = query === "" ? [] : findGenes(query);
    const choices = found.map(([gene, term]) =>
      button(choose(gene), term === labelOf(gene) ? term : `${term} (${labelOf(gene)})`),
    );
    list.replaceChildren(...(choices.length > 0 ? choices : [html("span", { class: "hint" }, "No gene matches.")]));
    list.hidden = query === "";
  };

  /** @param {number} places */
  const step = places => () => {
    const stops = [box, ...list.querySelectorAll("button")];
    stops[stops.findIndex(stop => stop === document.activeElement) + places]?.focus();
  };

  box.addEventListener("focus", suggest);
  box.addEventListener("input", () => {
    suggest();
    if (box.value === "" && state.gene >= 0) selectCluster(null);
  });
  box.addEventListener("keydown", event => event.key === "Enter" && list.querySelector("button")?.click());
  onKeys(byId("finder"), { ArrowDown: step(1), ArrowUp: step(-1), Escape: () => (list.hidden = true) });
  document.addEventListener("pointerdown", event => (list.hidden ||= !event.composedPath().includes(byId("finder"))));
}
