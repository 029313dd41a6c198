// The note beside the pointer, or beside what the keys have reached.

import { byId } from "./dom.js";

const tooltip = byId("tooltip");

/**
 * @param {string} text Its first line is bold. An empty one hides the note.
 * @param {{ clientX: number, clientY: number }} [place]
 */
export function showTooltip(text, { clientX, clientY } = { clientX: 0, clientY: 0 }) {
  tooltip.hidden = text === "";
  if (tooltip.hidden) return;
  tooltip.textContent = text;

  // Its size is measured at the left edge, where nothing squeezes it.
  tooltip.style.left = "0";
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const fitsBelow = clientY + height + 24 <= innerHeight;
  tooltip.style.left = `${Math.min(clientX + 14, document.documentElement.clientWidth - width - 8)}px`;
  tooltip.style.top = `${fitsBelow ? clientY + 16 : clientY - height - 10}px`;
}
