// The colours, glyphs and widths of text that KitData.cs wrote, which are those of the figures.

import { readJson } from "./dom.js";

/** @typedef {"box" | "arrow" | "lowerBox" | "lowerArrow" | "pill" | "band"} GlyphName */
/** @typedef {"paper" | "ink" | "faint" | "line" | "outline" | "unclustered" | "crowded"} ColourName */

/**
 * @typedef {"margin" | "topGap" | "footerGap" | "heightByDrift" | "mostBandHeight" | "curveShare" | "emptyGap"
 *   | "captionAscent" | "arrowHeight" | "labelFont" | "labelDrop" | "angle" | "pitch" | "mostShift" | "lift"
 *   | "flatHeight" | "corner" | "flatGap" | "mostExcess" | "overhang" | "mostDrift"
 *   | "quietBandOpacity" | "veilOpacity" | "leastClear" | "presenceEdge" | "longestHeading"} FigureRule
 */

/**
 * @type {{
 *   palette: Record<ColourName, string> & { fills: string[], lightness: number[], leastLight: number },
 *   font: { family: string, widths: number[], otherWidth: number, wideWidth: number, firstWide: number },
 *   glyphs: Record<GlyphName, { path: string, mostHead: number }>,
 *   headShare: number, bandOpacity: number, strokeWidth: number,
 *   figure: Record<FigureRule, number>,
 * }}
 */
export const kit = readJson("kit");
export const palette = kit.palette;

/** @param {string} fill As #rrggbb. */
export function inkOn(fill) {
  const lightness = palette.lightness.reduce(
    (sum, weight, channel) => sum + weight * parseInt(fill.slice(1 + 2 * channel, 3 + 2 * channel), 16),
    0,
  );
  return lightness > palette.leastLight ? palette.ink : palette.paper;
}

/** @type {(text: string, size: number) => number} */
export function textWidth(text, size) {
  const { widths, otherWidth, wideWidth, firstWide } = kit.font;
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    width += widths[text.charCodeAt(at) - 32] ?? (text.charCodeAt(at) < firstWide ? otherWidth : wideWidth);
  }
  return (width * size) / 1000;
}

/**
 * The text, or as much of it as fits with an ellipsis.
 * @type {(text: string, size: number, width: number) => string}
 */
export function fitted(text, size, width) {
  if (textWidth(text, size) <= width) return text;
  const kept = Array.from(text).slice(0, Math.ceil(width / 2));
  while (kept.length > 0 && textWidth(`${kept.join("")}\u2026`, size) > width) kept.pop();
  return `${kept.join("")}\u2026`;
}

/**
 * A glyph's path, with its fields filled in as Glyph.cs describes.
 * @type {(name: GlyphName, from: number, to: number, top: number, bottom: number,
 *   lowerFrom?: number, lowerTo?: number) => string}
 */
export function outline(name, from, to, top, bottom, lowerFrom = 0, lowerTo = 0) {
  const { path, mostHead } = kit.glyphs[name];
  const head = Math.sign(to - from) * Math.min(mostHead, kit.headShare * Math.abs(to - from));

  /** @type {Record<string, number>} */
  const fields = {
    from,
    to,
    neck: to - head,
    heel: from + head,
    top,
    middle: (top + bottom) / 2,
    bottom,
    lowerFrom,
    lowerTo,
  };
  return path.replace(/\{(\w+)\}/g, (_, field) => String(Math.round(100 * fields[field]) / 100));
}
