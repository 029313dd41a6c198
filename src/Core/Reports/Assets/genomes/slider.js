// Choosing b. The slider stops at every small b, then only where the clusters change; the box takes any b.

import { byId, find } from "../shared/dom.js";
import { clamp, counted, largest } from "../shared/numbers.js";
import { setB } from "./actions.js";
import { UNBOUNDED, data } from "./data.js";
import { state } from "./state.js";

const EVERY_B_UP_TO = 20;
const slider = find("#b-slider", HTMLInputElement);
const box = find("#b-number", HTMLInputElement);

const sliderStops = (() => {
  const changes = new Set([
    ...data.clusters.minimumB,
    ...data.clusters.lastB.filter(b => b < UNBOUNDED).map(b => b + 1),
  ]);
  changes.add(data.b).add(data.spectrum.b[data.spectrum.b.length - 1]);
  const last = largest([...changes], b => b);
  for (let b = 1; b <= clamp(last, 2, EVERY_B_UP_TO); b++) changes.add(b);
  return [...changes].sort((a, b) => a - b);
})();

export function drawSlider() {
  const { b, clusters } = state.level;
  slider.valueAsNumber = sliderStops.filter(stop => stop <= b).length;
  slider.setAttribute("aria-valuetext", String(b));
  if (box.valueAsNumber !== b) box.valueAsNumber = b;
  byId("cluster-count").textContent = counted(clusters.length, "cluster");
}

export function listenToSlider() {
  slider.max = String(sliderStops.length);
  slider.addEventListener("input", () => setB(sliderStops[slider.valueAsNumber - 1]));
  box.addEventListener("input", () => {
    if (Number.isInteger(box.valueAsNumber) && box.valueAsNumber >= 1) setB(Math.min(UNBOUNDED, box.valueAsNumber));
  });
  box.addEventListener("change", drawSlider);
}
