// The ordered partition: tiles in boxes, brackets between them, and the tree above.
/** @import { Player } from "../player.js" */
/** @import { Frame, Panel, PanelSettings } from "../../shared/types" */
import { svg } from "../../shared/dom.js";
import { Layer } from "../../shared/drawing/layer.js";
import { prominence } from "../../shared/drawing/roles.js";
import { Scroller } from "../../shared/drawing/scroller.js";
import { drawTile } from "../../shared/drawing/tiles.js";
import { standsFor } from "../../shared/pointing.js";
import { forestFrom } from "./forest-shape.js";
import { drawArcs, drawTree, perchesOf } from "./row-canopy.js";
import { RowLayout } from "./row-layout.js";

const ROOM_BELOW = 44;

/** @param {PanelSettings} settings @param {Player} player @returns {Panel} */
export function rowPanel(settings, player) {
  const { graph } = player;
  const layout = new RowLayout(settings.id, player.trace.steps, graph.names);
  const scroller = new Scroller(settings.title, () => player.stage.draw(false));
  const layers = Array.from({ length: 7 }, () => new Layer(scroller.picture));
  const [boxes, faint, strong, links, marks, nodes, tiles] = layers;

  /** @param {Frame} frame @param {number} y */
  function drawBoxes({ table, focus }, y) {
    const pad = layout.unit * 0.15;
    const tall = Math.max(pad, 6);
    // A tile's note stands right under it, so the tags make way.
    const noted = [...layout.seats.values()].some(
      ({ vertex }) => table("node").get(String(vertex))?.note,
    );
    for (const [key, span] of table("part")) {
      const extent = layout.extent(span);
      if (!extent || !layout.shows(extent.left, extent.right)) continue;
      const target = `${settings.id}/part/${key}`;
      const box = boxes.draw(key, "rect", {
        class: "box",
        x: extent.left - pad,
        y: y - layout.unit / 2 - tall,
        width: extent.right - extent.left + 2 * pad,
        height: layout.unit + 2 * tall,
        rx: layout.unit * 0.3,
        "data-role": focus.items.get(target),
        "data-target": target,
      });
      standsFor(box, () => layout.vertices(span));
      const tag = table("tag").get(key);
      if (tag && layout.unit >= 12) {
        const at = {
          x: (extent.left + extent.right) / 2,
          y: y + layout.unit / 2 + pad + (noted ? 22 : 12),
        };
        marks.place(`tag ${key}`, at, { class: "tag" }, tag, () => [svg("text", {}, tag)]);
      }
    }
  }

  /** @param {Frame} frame @param {number} y */
  function drawBrackets({ focus }, y) {
    const [reach, bulge] = [layout.unit * 0.62, layout.unit * 0.08];
    for (const { side, position, level, x } of layout.brackets) {
      if (!layout.shows(x)) continue;
      const tip = side === "open" ? bulge : -bulge;
      const role = level === 0 ? focus.items.get(`${settings.id}/${side}/${position}`) : undefined;
      const d = `M${tip} ${-reach}Q${-2.4 * tip} 0 ${tip} ${reach}`;
      const attributes = { class: "bracket", "data-side": side, "data-role": role };
      marks.place(`${side} ${position} ${level}`, { x, y }, attributes, d, () => [
        svg("path", { d }),
      ]);
    }
  }

  /** @param {Frame} frame @param {number} y */
  function drawBars({ table }, y) {
    const top = y + layout.unit * 0.65 + (table("tag").size ? 20 : 4);
    for (const [key, { span, label = "", role }] of table("bar")) {
      const extent = layout.extent(span);
      if (!extent) continue;
      const half = (extent.right - extent.left) / 2;
      const at = { x: extent.left + half, y: top };
      marks.place(`bar ${key}`, at, { class: "bar", "data-role": role }, `${half} ${label}`, () => [
        svg("path", { d: `M${-half} 0v5H${half}v-5` }),
        svg("text", { y: 16 }, label),
      ]);
    }
  }

  /** @param {Frame} frame @param {number} vertex */
  function roleInFocus({ focus }, vertex) {
    return focus.items.get(`${settings.id}/node/${vertex}`) ?? focus.vertices.get(vertex);
  }

  /** The point to keep in view. @param {Frame} frame @param {ReturnType<typeof perchesOf>} perches @param {number} y */
  function actionIn(frame, perches, y) {
    let action;
    let strongest = 0;
    for (const { vertex, x } of layout.seats.values()) {
      const strength = prominence(roleInFocus(frame, vertex));
      if (strength > strongest) [action, strongest] = [{ x, y }, strength];
    }
    // A tree node in focus is what the step is about, and its tiles may reach far to either side.
    for (const [{ key, vertex }, { x }] of perches) {
      const strength = prominence(frame.focus.items.get(`${settings.id}/node/${key}`));
      if (vertex === undefined && strength >= Math.max(1, strongest))
        [action, strongest] = [{ x, y }, strength];
    }
    for (const [key, span] of frame.table("part")) {
      const extent = frame.focus.items.has(`${settings.id}/part/${key}`) && layout.extent(span);
      if (extent && strongest < prominence("pivot")) action = { x: extent.left, y };
    }
    return action;
  }

  return {
    element: scroller.element,
    tools: [scroller.fitButton],
    draw(frame) {
      const { table, height } = frame;
      layout.arrange(frame, (tooLarge) => scroller.shouldFit(tooLarge, frame.finished));
      const { unit } = layout;
      const y = Math.max(height / 2 - 6, height - ROOM_BELOW - unit / 2);
      const forest = forestFrom(table("node"), table("link"));
      const perches = perchesOf(forest, layout);
      const action = actionIn(frame, perches, y);
      layout.drawn = scroller.stretch(layout.width, frame.width, action);
      drawBoxes(frame, y);
      drawBrackets(frame, y);
      drawBars(frame, y);

      if (forest.some(({ vertex }) => vertex === undefined)) {
        drawTree({ links, nodes }, perches, layout, frame, settings.id, y - unit / 2);
      } else {
        drawArcs({ faint, strong }, graph, layout, frame, y - unit / 2);
      }

      for (const { vertex, x, width } of layout.seats.values()) {
        if (!layout.shows(x)) continue;
        const look = table("node").get(String(vertex));
        drawTile(tiles, String(vertex), {
          x,
          y,
          width,
          height: unit,
          vertex,
          text: layout.texts[vertex],
          title: graph.names[vertex],
          role: roleInFocus(frame, vertex) ?? look?.role,
          note: look?.note,
        });
      }
      for (const layer of layers) layer.sweep();
      scroller.show({ width: layout.width, height }, frame, action);
    },
  };
}
