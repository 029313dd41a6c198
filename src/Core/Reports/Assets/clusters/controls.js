// The lists beside a figure, with which its rows and families are edited.

import { button, byId, filled, html } from "../shared/dom.js";

/** @import { Editor } from "./editor.js" */
/** @import { Gene, Row } from "./row.js" */

/**
 * @param {string} type
 * @param {string} value
 * @param {string} label
 * @param {(input: HTMLInputElement) => void} onInput
 */
function input(type, value, label, onInput) {
  const element = html("input", { type, value, title: label, "aria-label": label, spellcheck: "false" });
  element.addEventListener("input", () => onInput(element));
  return element;
}

/** @type {(sign: string, label: string, onClick: () => void) => HTMLButtonElement} */
const tool = (sign, label, onClick) => filled(button(onClick, sign), { title: label, "aria-label": label });

/** @type {(editor: Editor, row: Row) => { item: HTMLElement, update: () => void }} */
function rowControls(editor, row) {
  const name = row.name.textContent ?? "";
  const shown = input("checkbox", "", `Show ${name}`, box => editor.hide(row, !box.checked));
  const flip = tool("\u21c4", `Flip ${name}`, () => editor.flip(row));
  const nameBox = input("text", name, `Rename ${name}`, box => editor.renameRow(row, box.value));
  const item = html(
    "li",
    {},
    shown,
    nameBox,
    flip,
    tool("\u2191", `Move ${name} up`, () => editor.move(row, -1)),
    tool("\u2193", `Move ${name} down`, () => editor.move(row, 1)),
  );
  const update = () => {
    shown.checked = !row.isHidden;
    if (nameBox !== document.activeElement) nameBox.value = row.name.textContent ?? "";
    flip.setAttribute("aria-pressed", String(row.isFlipped));
  };
  return { item, update };
}

/** @type {(editor: Editor, family: number, genes: Gene[]) => HTMLElement} */
function familyControls(editor, family, genes) {
  const { fill, familyName } = genes[0];
  const label = genes[0].label || familyName;
  const firstShown = () => editor.shownRows.flatMap(row => row.genes).find(gene => gene.family === family);
  return html(
    "li",
    {},
    input("color", fill, `Recolour ${label}`, box => editor.recolour(family, box.value)),
    input("text", label, `Rename ${label}`, box => editor.rename(family, box.value)),
    tool("Align", `Align on ${label}`, () => editor.alignOn(firstShown() ?? genes[0])),
  );
}

/** @param {Editor} editor */
export function showControls(editor) {
  const list = byId("row-controls");
  const controls = new Map(editor.rows.map(row => [row, rowControls(editor, row)]));
  editor.onEdit = () => {
    const ordered = editor.rows.flatMap(row => controls.get(row) ?? []);
    const focused = document.activeElement;
    for (const { update } of ordered) update();
    if (ordered.every(({ item }, index) => item === list.children[index])) return;
    list.replaceChildren(...ordered.map(({ item }) => item));
    if (focused instanceof HTMLElement) focused.focus();
  };
  editor.onEdit();
  byId("family-controls").replaceChildren(
    ...[...editor.families].map(([family, genes]) => familyControls(editor, family, genes)),
  );
}
