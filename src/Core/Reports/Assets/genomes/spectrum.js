// The number of b-nested intervals as a step chart over b, which is logarithmic when b has a long range.

import { byId, find, pointIn, svg } from "../shared/dom.js";
import { palette, textWidth } from "../shared/kit.js";
import { Layer } from "../shared/layer.js";
import { clamp, counted, formatNumber } from "../shared/numbers.js";
import { setB } from "./actions.js";
import { data } from "./data.js";
import { state } from "./state.js";
import { repaint } from "./strips.js";

const picture = find("#spectrum", SVGSVGElement);
const CHART = { height: 210, top: 24, bottom: 174, right: 16 };
const lastSpectrumB = Math.max(2, data.spectrum.b[data.spectrum.b.length - 1]);
const isLogarithmic = lastSpectrumB > 30;

/**
 * The least of 1, 2, 5, 10, 20 and so on that covers a range in so many steps.
 * @type {(range: number, steps: number) => number}
 */
function roundStep(range, steps) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, range / steps)));
  return power * ([1, 2, 5].find(factor => factor * power * steps >= range) ?? 10);
}

/**
 * @typedef {Record<"countStep" | "ceiling" | "left" | "width", number>} ChartSizes
 * @returns {ChartSizes & Record<"x" | "y" | "bAt", (value: number) => number>}
 */
function chartScales() {
  const most = Math.max(1, data.spectrum.count[data.spectrum.count.length - 1]);
  const countStep = roundStep(most, 4);
  const ceiling = Math.ceil(most / countStep) * countStep;
  const left = textWidth(formatNumber(ceiling), 11) + 12;
  const width = byId("spectrum-section").clientWidth - left - CHART.right;

  // The axis goes on a little, so that the last step has a tread.
  const end = isLogarithmic ? 1.4 * lastSpectrumB : lastSpectrumB + 0.5;

  /** @type {(b: number) => number} */
  const warp = isLogarithmic ? Math.log : b => b - 1;

  /** @param {number} share How far along the axis. */
  const unwarp = share => (isLogarithmic ? end ** share : 1 + (end - 1) * share);
  return {
    countStep,
    ceiling,
    left,
    width,
    x: b => left + (width * warp(Math.min(b, end))) / warp(end),
    y: count => CHART.bottom - ((CHART.bottom - CHART.top) * count) / ceiling,
    bAt: x => clamp(Math.round(unwarp((x - left) / width)), 1, lastSpectrumB),
  };
}

function bTicks() {
  const ticks = [1];
  if (isLogarithmic) {
    const factors = lastSpectrumB < 500 ? [2, 5, 10] : [10];
    for (let power = 1; power <= lastSpectrumB; power *= 10) ticks.push(...factors.map(factor => factor * power));
  } else {
    const step = roundStep(lastSpectrumB, 10);
    for (let b = Math.max(2, step); b <= lastSpectrumB; b += step) ticks.push(b);
  }
  return ticks.filter(b => b <= lastSpectrumB);
}

export function drawSpectrum() {
  const { x, y, countStep, ceiling, left, width } = chartScales();
  const { b: steps, count: counts } = data.spectrum;
  const axes = new Layer();
  const marker = new Layer();
  for (let count = 0; count <= ceiling; count += countStep) {
    axes.path(`M${left} ${y(count)}h${width}`, "none", count === 0 ? palette.faint : palette.unclustered);
    axes.text(formatNumber(count), left - 8, y(count) + 4, 11, palette.faint, "end");
  }
  for (const b of bTicks()) {
    axes.path(`M${x(b)} ${CHART.bottom}v4`, "none", palette.faint);
    axes.text(formatNumber(b), x(b), CHART.bottom + 16, 11, palette.faint);
  }
  axes.text(isLogarithmic ? "b (log scale)" : "b", left + width / 2, CHART.height - 4, 12, palette.faint);

  const treads = steps.map((b, step) => `H${x(b)}V${y(counts[step])}`);
  const stairs = `M${left} ${y(counts[0])}${treads.join("")}H${left + width}`;
  const { b } = state.level;
  const count = counts[steps.filter(step => step <= b).length - 1];
  marker.path(`M${x(b)} ${CHART.top - 6}V${CHART.bottom}`, "none", palette.ink);
  const label = `${counted(count, "interval")} at b = ${formatNumber(b)}`;
  const half = textWidth(label, 12) / 2;
  const middle = clamp(x(b), left + half, left + width - half);
  marker.text(label, middle, 12, 12, palette.ink, "middle", { id: "spectrum-count" });
  repaint(
    picture,
    CHART.height,
    axes.toElement(),
    svg("path", { d: stairs, fill: "none", stroke: "var(--accent)", "stroke-width": 2 }),
    marker.toElement(),
    svg("circle", { cx: x(b), cy: y(count), r: 4, fill: palette.ink }),
  );
}

export function listenToSpectrum() {
  picture.addEventListener("click", event => setB(chartScales().bAt(pointIn(picture, event)[0])));
}
