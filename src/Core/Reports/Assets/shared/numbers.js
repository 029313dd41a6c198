// Small sums, and numbers as text.

/** @param {number} number */
export const formatNumber = number => number.toLocaleString("en-US");

/** @type {(number: number, noun: string, plural?: string) => string} */
export const counted = (number, noun, plural = `${noun}s`) => `${formatNumber(number)} ${number === 1 ? noun : plural}`;

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @type {<T>(items: T[], measure: (item: T) => number) => number} */
export const largest = (items, measure) => items.reduce((most, item) => Math.max(most, measure(item)), 0);

/** @type {(value: number, length: number) => number} A place on a circle, from 0 even for a negative value. */
export const wrap = (value, length) => ((value % length) + length) % length;

/** @type {(names: string[], most: number) => string} */
export function listed(names, most) {
  const rest = names.length - most;
  return names.slice(0, most).join(", ") + (rest > 0 ? `, and ${formatNumber(rest)} more` : "");
}
