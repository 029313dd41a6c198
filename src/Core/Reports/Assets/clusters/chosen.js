// The chosen cluster: its figure, its variants, and how each genome stands to it.

import { button, byId, filled, html } from "../shared/dom.js";
import { counted, formatNumber } from "../shared/numbers.js";
import { data, lociByGenome, rankOf, supportOf } from "./data.js";
import { showFigure } from "./figure.js";
import { genomesIn, missingIn, swatchOf } from "./states.js";

/** @import { Entry } from "./data.js" */

/** @type {(id: string, heading: (Node | string)[], items: (Node | string)[]) => HTMLElement} */
function listOf(id, heading, items) {
  const list = html("ul", { id });
  for (const item of items) list.append(html("li", {}, item));
  return html("div", {}, html("h3", {}, ...heading), list);
}

/** @type {(variant: Entry, cluster: Entry) => string} A variant is told by how it differs from its cluster. */
function describeVariant(variant, cluster) {
  /** @type {(one: Entry, other: Entry, word: string) => string[]} */
  const only = (one, other, word) => {
    const labels = one.labels.filter((_, index) => !other.families.includes(one.families[index]));
    return labels.length > 0 ? [`${word} ${labels.join(" ")}`] : [];
  };
  const changes = [...only(variant, cluster, "with"), ...only(cluster, variant, "without")];
  const size = counted(variant.families.length, "family", "families");
  return `${size} in ${counted(supportOf(variant), "genome")}: ${changes.join("; ") || "the cluster itself"}`;
}

/** @type {(cluster: Entry, entries: Entry[], place: number) => HTMLElement} */
function variantList(cluster, entries, place) {
  const choices = entries.map((entry, index) => {
    const text = describeVariant(entry, cluster);
    const choose = () => {
      showCluster(cluster, index);
      byId("variants").querySelectorAll("button")[index].focus();
    };
    return filled(button(choose, text), { title: text, "aria-current": String(index === place) });
  });
  const leftOut = cluster.variantCount - cluster.variants.length;
  const remark = leftOut > 0 ? `, the last ${formatNumber(leftOut)} left out` : "";
  return listOf("variants", [counted(cluster.variantCount, "variant") + remark], choices);
}

/** @param {Entry} entry A list for each state. Without states, the genomes that have it and those that lack it. */
function genomeLists(entry) {
  const loci = lociByGenome(entry);

  /** @param {number} genome */
  const describe = genome => {
    const count = loci.get(genome) ?? 0;
    const missing = missingIn(entry, genome);
    const remarks = [count > 1 ? `${count} loci` : "", missing.length > 0 ? `without ${missing.join(" ")}` : ""];
    const remark = remarks.filter(Boolean).join(", ");
    const text = data.genomes[genome] + (remark ? ` (${remark})` : "");
    return html("span", { title: text }, text);
  };

  if (entry.states === "") {
    const lacking = [...data.genomes.keys()].filter(genome => !loci.has(genome));
    return [
      listOf("having", [`In ${counted(loci.size, "genome")}`], [...loci.keys()].map(describe)),
      listOf("lacking", [`Lacking in ${counted(lacking.length, "genome")}`], lacking.map(describe)),
    ];
  }
  return data.states.flatMap(state => {
    const genomes = genomesIn(entry, state);
    const heading = [swatchOf(state), `${state.name} in ${counted(genomes.length, "genome")}`];
    return genomes.length > 0 ? [listOf(state.name.toLowerCase(), heading, genomes.map(describe))] : [];
  });
}

/** @type {(cluster: Entry, place?: number) => void} Place 0 is the cluster itself, and its variants follow. */
export function showCluster(cluster, place = 0) {
  const entries = [cluster, ...cluster.variants.map(index => data.entries[index])];
  const rank = rankOf(cluster);
  const variants = entries.length > 1 ? [variantList(cluster, entries, place)] : [];
  byId("chosen").hidden = false;
  byId("chosen-name").textContent = `Cluster ${rank}${place > 0 ? `, variant ${place}` : ""}`;
  byId("relatives").replaceChildren(...variants, ...genomeLists(entries[place]));
  void showFigure(entries[place], `cluster-${rank}${place > 0 ? `-variant-${place}` : ""}`);
}
