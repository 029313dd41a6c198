// Closes up a figure after an edit, by the rules of PanelLayout.cs. Its parts keep the shapes that they were given;
// they are only shown, hidden and moved clear of each other.

import { filled, find } from "../shared/dom.js";
import { kit } from "../shared/kit.js";
import { clamp, largest } from "../shared/numbers.js";
import { bandsOf, linksBetween } from "./bands.js";
import { placeLabels } from "./labels.js";
import { Margin } from "./margin.js";
import { numberOf, placeOf, setShown } from "./row.js";

/** @import { Row } from "./row.js" */

const rules = kit.figure;

/** @param {SVGGraphicsElement} element */
const rightOf = element => element.getBBox().x + element.getBBox().width;

/** @type {(above: Row, row: Row) => number} The least y at which a row touches nothing of the one above. */
function clearOf(above, row) {
  const forLabels = above.labels.descent + row.labels.ascent + rules.emptyGap;
  return above.y + Math.ceil(Math.max(above.descent + rules.captionAscent, forLabels));
}

export class Refit {
  /**
   * Notes the gaps of the figure as it was drawn, which it will keep.
   * @param {SVGSVGElement} picture One that is on the page, so that it can be measured.
   * @param {Row[]} rows
   */
  constructor(picture, rows) {
    this.picture = picture;
    this.panel = find("#cluster-1", SVGGElement, picture);
    this.rowGroup = find("#rows", SVGGElement, picture);
    this.bands = find("#bands", SVGGElement, picture);
    this.footer = find("#footer", SVGGElement, picture);
    this.margin = new Margin(picture, rows);
    this.left = Math.min(...rows.map(row => row.x));
    this.footerHeight = picture.viewBox.baseVal.height - placeOf(this.footer).y;
    this.columns = [...picture.querySelectorAll("g")]
      .filter(group => group.matches("#legend > g"))
      .map(group => ({ group, x: placeOf(group).x, right: rightOf(group) }));
  }

  /** @param {Row[]} rows */
  apply(rows) {
    const shown = rows.filter(row => !row.isHidden);
    const shift = this.left - Math.min(...shown.filter(row => row.genes.length > 0).map(row => row.x));
    for (const row of rows) {
      if (row.genes.length > 0 && Number.isFinite(shift)) row.x += shift;
      setShown(row.element, !row.isHidden);
      this.rowGroup.append(row.element);
    }
    this.#stack(shown);
    const treeShift = this.margin.follow(shown);
    this.bands.replaceChildren(...bandsOf(shown));
    this.#spreadLegend();
    this.#frame(shown, treeShift);
  }

  /** @param {Row[]} shown */
  #stack(shown) {
    const filledRows = shown.filter(row => row.isJoined);
    shown.forEach((row, index) => {
      const above = shown[index - 1];
      const joined = shown
        .slice(0, index)
        .filter(earlier => earlier.isJoined)
        .at(-1);
      row.labels = placeLabels(row, joined, row === filledRows.at(-1));
      row.y = above
        ? clearOf(above, row)
        : Math.ceil(Math.max(row.labels.ascent, numberOf(this.bands, "headroom")) + rules.topGap);
      if (joined && row.isJoined) row.y = Math.max(row.y, joined.y + Math.ceil(this.#pitchBetween(joined, row)));
      row.move();
    });
  }

  /** @type {(upper: Row, lower: Row) => number} */
  #pitchBetween(upper, lower) {
    const touching = upper.labels.descent + lower.labels.ascent;

    const drifts = linksBetween(upper, lower).map(([one, other]) => Math.abs(one.middle - other.middle));
    const drift = drifts.reduce((sum, one) => sum + one, 0) / Math.max(1, drifts.length);
    const height = numberOf(this.bands, "height");
    const curve = clamp(rules.heightByDrift * drift, rules.curveShare * height, rules.mostBandHeight);
    return Math.max(touching + curve, rules.arrowHeight + height);
  }

  #spreadLegend() {
    let growth = 0;
    for (const { group, x, right } of this.columns) {
      group.setAttribute("transform", `translate(${x + growth} ${placeOf(group).y})`);
      growth += rightOf(group) - right;
    }
  }

  /** @type {(shown: Row[], treeShift: number) => void} A longer name moves the whole panel to the right. */
  #frame(shown, treeShift) {
    const last = shown[shown.length - 1];
    const descent = Math.max(last.descent, last.labels.descent, numberOf(this.bands, "footroom"));
    const footerTop = placeOf(this.rowGroup).y + last.y + descent + rules.footerGap;
    const indent = Math.max(
      treeShift,
      largest(shown, row => rules.margin - row.caption.getBBox().x),
    );
    this.footer.setAttribute("transform", `translate(0 ${footerTop})`);
    this.panel.setAttribute("transform", `translate(${indent} ${placeOf(this.panel).y})`);

    const width = Math.ceil(indent + rightOf(this.panel) + rules.margin);
    const height = Math.ceil(footerTop + this.footerHeight);
    filled(this.picture, { width, height, viewBox: `0 0 ${width} ${height}` });
    filled(find("rect", SVGRectElement, this.picture), { width, height });
  }
}
