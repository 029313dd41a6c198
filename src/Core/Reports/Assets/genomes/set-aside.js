// The genes that the analysis left out, and why.

import { byId, html } from "../shared/dom.js";
import { counted } from "../shared/numbers.js";
import { data, labelOf } from "./data.js";

const MOST_SHOWN_AT_FIRST = 100;
const section = byId("set-aside");

/** @param {string} text */
const say = text => section.append(html("p", {}, text));

/** @type {(genes: number[], reason: string) => void} */
function list(genes, reason) {
  if (genes.length === 0) return;
  const summary = html("summary", {}, `${counted(genes.length, "gene family", "gene families")} ${reason}`);
  const details = html("details", {}, summary, html("p", {}, genes.map(labelOf).join(", ")));
  details.open = genes.length <= MOST_SHOWN_AT_FIRST;
  section.append(details);
}

export function drawSetAside() {
  const { missing, duplicated, excluded, withoutFamily, costliest } = data.setAside;
  if (missing.length + duplicated.length + excluded.length + withoutFamily === 0) {
    say("Nothing: every gene occurs exactly once in every genome.");
    return;
  }

  say(
    "Only genes that occur exactly once in every genome are analysed. " +
      "The others are drawn hollow, and do not break a cluster.",
  );
  list(missing, "missing from some genome");
  list(duplicated, "duplicated in some genome");
  list(excluded, "excluded from the analysis");
  if (withoutFamily > 0) say(`${counted(withoutFamily, "gene")} without a family, in all genomes together.`);
  if (costliest !== "") say(`${costliest} lacks or repeats the most.`);
}
