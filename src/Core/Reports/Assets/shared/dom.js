// Making and finding elements. Names enter a page only as text nodes, so none is ever read as markup.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * An element that must exist.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 */
export function find(selector, type, root = document) {
  const element = root.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}.`);
}

/** @param {string} id */
export const byId = id => find(`#${id}`, HTMLElement);

/** @param {string} id */
export const readJson = id => JSON.parse(byId(id).textContent ?? "");

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} [children]
 */
export function filled(element, attributes, children = []) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Node | string)[]} children
 */
export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Node | string)[]} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} text A picture that SvgCanvas wrote, and so escaped. */
export const parseSvg = text =>
  document.importNode(find("svg", SVGSVGElement, new DOMParser().parseFromString(text, "image/svg+xml")), true);

/**
 * @param {() => void} onClick
 * @param {(Node | string)[]} children
 */
export function button(onClick, ...children) {
  const element = html("button", { type: "button" }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

/**
 * @param {Element} element
 * @param {MouseEvent} event
 * @returns {[number, number]}
 */
export function pointIn(element, event) {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/**
 * Gives keys their actions, and leaves the browser its own shortcuts.
 * @param {HTMLElement | SVGElement} element
 * @param {Record<string, () => void>} actions
 */
export function onKeys(element, actions) {
  element.addEventListener("keydown", event => {
    if (!(event instanceof KeyboardEvent) || !Object.hasOwn(actions, event.key)) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  });
}
