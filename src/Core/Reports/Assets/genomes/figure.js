// The genomes as they are on screen, with a heading and the key, as a picture that needs no page.

import { byId, filled, find, svg } from "../shared/dom.js";
import { fitted, kit, palette, textWidth } from "../shared/kit.js";
import { savePng, saveSvg } from "../shared/saving.js";
import { state } from "./state.js";
import { tracksPicture } from "./tracks.js";

const EDGE = 18;
const HEADING_HEIGHT = 60;
const KEY = { font: 11, pitch: 19, symbol: 30, gap: 18 };

/** @type {(words: string, x: number, y: number, size: number, fill: string) => SVGTextElement} */
const textAt = (words, x, y, size, fill) => svg("text", { x, y, "font-size": size, fill }, words);

/** @type {(top: number, width: number) => { element: SVGGElement, bottom: number }} The page's key, in lines. */
function keyAt(top, width) {
  const element = svg("g", { id: "legend" });
  let [x, y] = [EDGE, top];
  for (const entry of byId("legend").children) {
    const shapes = [...entry.querySelectorAll("svg > :not(title)")].map(shape => shape.cloneNode(true));
    const indent = shapes.length > 0 ? KEY.symbol : 0;
    const words = fitted(entry.lastChild?.textContent ?? "", KEY.font, width - indent);
    const room = indent + textWidth(words, KEY.font);
    if (x > EDGE && x + room > EDGE + width) [x, y] = [EDGE, y + KEY.pitch];
    const place = { transform: `translate(${x} ${y})`, "stroke-width": kit.strokeWidth };
    element.append(svg("g", place, ...shapes, textAt(words, indent, KEY.font, KEY.font, palette.faint)));
    x += room + KEY.gap;
  }
  return { element, bottom: y + KEY.pitch };
}

function figureOnScreen() {
  const room = tracksPicture.viewBox.baseVal;
  const shapes = [...tracksPicture.children].map(part => part.cloneNode(true));
  const genomes = svg("g", { id: "genomes", transform: `translate(${EDGE} ${HEADING_HEIGHT})` }, ...shapes);
  for (const name of genomes.querySelectorAll(".gene")) name.setAttribute("font-style", "italic");

  const title = fitted(find("h1", HTMLElement).textContent ?? "", 17, room.width);
  const caption = `Maximal b-nested ${byId("kind").textContent} intervals at b = ${state.level.b}.`;
  const key = keyAt(HEADING_HEIGHT + room.height + 8, room.width);
  const size = { width: room.width + 2 * EDGE, height: Math.ceil(key.bottom + 8) };
  return svg(
    "svg",
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, "font-family": kit.font.family },
    svg("rect", { ...size, fill: palette.paper }),
    filled(textAt(title, EDGE, EDGE + 12, 15, palette.ink), { "font-weight": "bold" }),
    textAt(caption, EDGE, EDGE + 31, 11, palette.faint),
    genomes,
    key.element,
  );
}

export function listenToSaving() {
  const name = () => `intervals-b${state.level.b}`;
  byId("save-svg").addEventListener("click", () => saveSvg(name(), figureOnScreen()));
  byId("save-png").addEventListener("click", () => savePng(name(), figureOnScreen()));
}
