// Gathers the shapes of one paint into one path, so that thousands of genes make a handful of elements.

import { svg } from "./dom.js";
import { kit, outline } from "./kit.js";

/** @import { Attributes } from "./dom.js" */

export class Layer {
  /** @type {Map<string, string>} */
  #paths = new Map();

  /** @type {SVGTextElement[]} */
  #texts = [];

  /** @type {(path: string, fill: string, stroke?: string) => void} */
  path(path, fill, stroke = "none") {
    const paint = `${fill} ${stroke}`;
    this.#paths.set(paint, (this.#paths.get(paint) ?? "") + path);
  }

  /** @type {(x: number, y: number, width: number, height: number, fill: string, stroke?: string) => void} */
  box(x, y, width, height, fill, stroke) {
    this.path(outline("box", x, x + width, y, y + height), fill, stroke);
  }

  /**
   * @type {(
   *   text: string, x: number, y: number, size: number, fill: string, anchor?: string, attributes?: Attributes,
   * ) => void}
   */
  text(text, x, y, size, fill, anchor = "middle", attributes = {}) {
    this.#texts.push(svg("text", { x, y, fill, "font-size": size, "text-anchor": anchor, ...attributes }, text));
  }

  /** @param {Attributes} attributes */
  toElement(attributes = {}) {
    const group = svg("g", { "stroke-width": kit.strokeWidth, ...attributes });
    for (const [paint, d] of this.#paths) {
      const [fill, stroke] = paint.split(" ");
      group.append(svg("path", { d, fill, stroke }));
    }
    for (const text of this.#texts) group.append(text);
    return group;
  }
}
