// The chosen cluster: its figure, its variants, and the genomes that have it and lack it.

import { button, byId, filled, html } from "../shared/dom.js";
import { counted, formatNumber } from "../shared/numbers.js";
import { data, lociByGenome, rankOf, supportOf } from "./data.js";
import { showFigure } from "./figure.js";

/** @import { Entry } from "./data.js" */

/** @type {(id: string, heading: string, items: (Node | string)[]) => void} */
function fillList(id, heading, items) {
  byId(`${id}-heading`).textContent = heading;
  byId(id).replaceChildren();
  for (const item of items) byId(id).append(html("li", {}, item));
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

/** @type {(cluster: Entry, place?: number) => void} Place 0 is the cluster itself, and its variants follow. */
export function showCluster(cluster, place = 0) {
  const entries = [cluster, ...cluster.variants.map(index => data.entries[index])];
  const loci = lociByGenome(entries[place]);
  const rank = rankOf(cluster);
  const leftOut = cluster.variantCount - cluster.variants.length;
  const choices = entries.map((entry, index) => {
    const text = describeVariant(entry, cluster);
    const choose = () => {
      showCluster(cluster, index);
      byId("variants").querySelectorAll("button")[index].focus();
    };
    return filled(button(choose, text), { title: text, "aria-current": String(index === place) });
  });

  byId("chosen").hidden = false;
  byId("chosen-name").textContent = `Cluster ${rank}${place > 0 ? `, variant ${place}` : ""}`;
  fillList(
    "variants",
    counted(cluster.variantCount, "variant") + (leftOut > 0 ? `, the last ${formatNumber(leftOut)} left out` : ""),
    entries.length > 1 ? choices : [],
  );
  fillList(
    "having",
    `In ${counted(loci.size, "genome")}`,
    [...loci].map(([genome, count]) => data.genomes[genome] + (count > 1 ? ` (${count} loci)` : "")),
  );
  fillList(
    "lacking",
    `Lacking in ${counted(data.genomes.length - loci.size, "genome")}`,
    data.genomes.filter((_, genome) => !loci.has(genome)),
  );
  void showFigure(entries[place], `cluster-${rank}${place > 0 ? `-variant-${place}` : ""}`);
}
