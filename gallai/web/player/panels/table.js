/** @import { Player } from "../player.js" */
/** @import { Panel, PanelSettings } from "../../shared/types" */
import { html, reused, reveal, setChildren } from "../../shared/dom.js";
import { chips } from "../../shared/drawing/chips.js";
import { standsFor } from "../../shared/pointing.js";
import { Excerpt } from "./excerpt.js";

/** Records one under another or, with `across`, side by side. @param {PanelSettings} settings @param {Player} player @returns {Panel} */
export function tablePanel(settings, player) {
  /** @type {string[]} */
  const fields = settings.fields ?? [];
  const header = html("div", { class: "header", role: "row" });
  header.append(...fields.map((field) => html("div", { role: "columnheader" }, field)));
  const grid = html("div", { role: "table", "aria-label": settings.title });
  grid.style.setProperty("--fields", String(fields.length));
  const element = html(
    "div",
    { class: settings.across ? "records across" : "records", tabindex: 0 },
    grid,
  );
  const excerpt = new Excerpt(20, () => player.stage.draw(false));
  const mostChips = settings.across ? 6 : 12;
  /** @type {Map<string, {row: HTMLElement, cells: unknown, role: string | undefined}>} */
  let shown = new Map();

  return {
    element,
    draw({ table, focus, afterwards }) {
      const targetOf = (/** @type {string} */ key) => `${settings.id}/record/${key}`;
      const records = [...table("record")].sort(([a], [b]) => Number(a) - Number(b));
      const inFocus = records.findLastIndex(([key]) => focus.items.has(targetOf(key)));
      const anchor = inFocus < 0 ? records.length - 1 : inFocus;
      const before = shown;
      shown = new Map();

      /** @param {[string, (string | number[])[]]} record */
      function render([key, cells]) {
        const role = focus.items.get(targetOf(key));
        const old = before.get(key);
        if (old?.cells === cells && !old.role && !role) {
          shown.set(key, old);
          return old.row;
        }
        const row = html("div", { role: "row", "data-role": role, "data-target": targetOf(key) });
        for (const cell of cells) {
          const box = row.appendChild(html("div", { role: "cell" }));
          if (typeof cell === "string") box.append(cell);
          else if (!cell.length) box.append(html("span", { class: "rest" }, "none"));
          else {
            box.append(
              ...chips(cell, player.graph.names, role ? focus.vertices : undefined, mostChips),
            );
            standsFor(box, () => cell);
          }
        }
        const kept = reused(old?.row, row);
        shown.set(key, { row: kept, cells, role });
        return kept;
      }
      const inRow = (/** @type {HTMLElement} */ more) =>
        html("div", { role: "row" }, html("div", { role: "cell" }, more));
      setChildren(grid, [header, ...excerpt.of(records, anchor, render, inRow)]);
      const followed = shown.get(records[anchor]?.[0])?.row;
      if (followed) afterwards(() => reveal(element, followed, settings.across ? 0 : 28));
    },
  };
}
