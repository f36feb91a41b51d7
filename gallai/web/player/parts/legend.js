/** @import { Player } from "../player.js" */
import { html, svg } from "../../shared/dom.js";
import { Layer } from "../../shared/drawing/layer.js";
import { prominence } from "../../shared/drawing/roles.js";
import { drawTile, isSign, sign } from "../../shared/drawing/tiles.js";

/** The roles and signs in view: those in the step's focus, and those that panels hold. @param {Player} player */
export function legend(player) {
  const list = html("ul", { class: "legend", "aria-label": "Legend" });
  let shown = "";
  function update() {
    const { timeline, trace } = player;
    const words = {
      ...trace.legend,
      ...timeline.lines.get(timeline.step.line)?.legend,
      ...timeline.step.legend,
    };
    const { roles, onEdges, onlyOnEdges } = rolesInView(player);
    // In black and white, no colour ties a role's line to its tile, so both are shown.
    const lines = player.root.dataset.theme === "print" ? onEdges : onlyOnEdges;
    /** @type {Map<string, string>} Roles with the same words, as groups often have, share an entry. */
    const entries = new Map();
    for (const role of roles) {
      if (Object.hasOwn(words, role) && !entries.has(words[role])) entries.set(words[role], role);
    }
    const wanted = JSON.stringify([[...entries], [...onlyOnEdges], [...lines]]);
    if (wanted === shown) return;
    shown = wanted;
    list.replaceChildren(
      ...[...entries].map(([text, role]) =>
        html(
          "li",
          {},
          ...(onlyOnEdges.has(role) ? [] : [swatch(role, undefined)]),
          ...(lines.has(role) ? [swatch(role, lines.get(role))] : []),
          text,
        ),
      ),
    );
  }
  player.on("step", update);
  player.on("theme", update);
  return list;
}

/** The roles, strongest first, and the stroke of each that only edges have. @param {Player} player */
function rolesInView({ timeline, trace, focus, graph }) {
  const onShapes = new Set([...focus.vertices.values(), ...focus.items.values()]);
  /** @type {Map<string, string>} */
  const onEdges = new Map();
  for (const { tail, head, role } of focus.pairs)
    onEdges.set(role, graph.strokeOf(tail, head) ?? "solid");
  const inFocus = new Set([...onShapes, ...onEdges.keys()]);
  const covered = new Set(focus.pairs.map(({ tail, head }) => `${tail},${head}`));
  for (const { id, phases } of trace.panels) {
    if (phases && !phases.includes(timeline.step.phase)) continue;
    for (const name of ["vertex", "edge", "node", "item"]) {
      for (const [key, look] of timeline.table(id, name)) {
        if (look?.note && isSign(look.note)) onShapes.add(look.note);
        if (!look?.role || look.hidden) continue;
        if (name !== "edge") onShapes.add(look.role);
        else if (!covered.has(key)) onEdges.set(look.role, look.stroke ?? "solid");
      }
    }
  }
  const strength = (/** @type {string} */ role) => prominence(role) + (inFocus.has(role) ? 100 : 0);
  return {
    roles: [...new Set([...onShapes, ...onEdges.keys()])]
      .sort()
      .sort((a, b) => strength(b) - strength(a)),
    onEdges,
    onlyOnEdges: new Map([...onEdges].filter(([role]) => !onShapes.has(role))),
  };
}

/** @param {string} role @param {string | undefined} stroke for a line, in place of a tile */
function swatch(role, stroke) {
  const picture = svg("svg", { width: 24, height: 22, "aria-hidden": true });
  if (isSign(role)) picture.append(sign(role, "11 11"));
  else if (stroke)
    picture.append(svg("path", { class: `edge ${stroke}`, d: "M3 17L20 6", "data-role": role }));
  else drawTile(new Layer(picture), role, { x: 11, y: 12, width: 15, height: 15, text: "", role });
  return picture;
}
