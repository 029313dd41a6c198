// The chosen cluster: its figure, its variants, and how each genome stands to it.

import { button, byId, filled, html } from "../shared/dom.js";
import { counted, formatNumber } from "../shared/numbers.js";
import { data, lociByGenome, supportOf, titleOf } from "./data.js";
import { showFigure } from "./figure.js";
import { genomeName, labelOf, nameInFigure } from "./names.js";
import { genomesIn, remarksOn, swatchOf } from "./states.js";

/** @import { Entry } from "./data.js" */

/** @type {{ cluster: Entry, entries: Entry[], place: number } | undefined} */
let chosen;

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
    const labels = one.families.flatMap((name, family) => (other.families.includes(name) ? [] : labelOf(one, family)));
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

/** @param {Entry} entry A list for each state. Without states, the genomes with a locus and those without. */
function genomeLists(entry) {
  const loci = lociByGenome(entry);

  /** @param {number} genome */
  const describe = genome => {
    const count = loci.get(genome) ?? 0;
    const remark = [...(count > 1 ? [`${count} loci`] : []), ...remarksOn(entry, genome, nameInFigure)].join(", ");
    const text = genomeName(genome) + (remark ? ` (${remark})` : "");
    return html("span", { title: text }, text);
  };

  if (entry.states === "") {
    const lacking = (entry.searched ?? [...data.genomes.keys()]).filter(genome => !loci.has(genome));
    return [
      listOf("having", [`In ${counted(loci.size, "genome")}`], [...loci.keys()].map(describe)),
      listOf("lacking", [`No locus in ${counted(lacking.length, "genome")}`], lacking.map(describe)),
    ];
  }
  return data.states.flatMap(state => {
    const genomes = genomesIn(entry, state);
    const heading = [swatchOf(state), `${state.name} in ${counted(genomes.length, "genome")}`];
    return genomes.length > 0 ? [listOf(state.name.toLowerCase(), heading, genomes.map(describe))] : [];
  });
}

/** Shows the lists under the figure again. */
export function redrawLists() {
  if (!chosen) return;
  const { cluster, entries, place } = chosen;
  const variants = entries.length > 1 ? [variantList(cluster, entries, place)] : [];
  byId("relatives").replaceChildren(...variants, ...genomeLists(entries[place]));
  byId("uncertain-key").hidden = entries[place].uncertain.length === 0;
}

/** @type {(cluster: Entry, place?: number) => void} Place 0 is the cluster itself, and its variants follow. */
export function showCluster(cluster, place = 0) {
  const title = titleOf(cluster) + (place > 0 ? `, variant ${place}` : "");
  chosen = { cluster, entries: [cluster, ...cluster.variants.map(index => data.entries[index])], place };
  byId("chosen").hidden = false;
  byId("chosen-name").textContent = title;
  redrawLists();
  void showFigure(chosen.entries[place], title.toLowerCase().replace(/,? /g, "-"));
}
