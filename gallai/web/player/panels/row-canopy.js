// What stands above the row: the tree that grows from its tiles or, until there is one, its edges.
/** @import { Layer } from "../../shared/drawing/layer.js" */
/** @import { InputGraph } from "../../shared/input-graph.js" */
/** @import { Frame } from "../../shared/types" */
/** @import { ForestNode } from "./forest-shape.js" */
/** @import { RowLayout } from "./row-layout.js" */
import { clamp } from "../../shared/dom.js";
import { drawTile, nodeTexts, nodeWidth } from "../../shared/drawing/tiles.js";
import { standsFor } from "../../shared/pointing.js";
import { verticesUnder } from "./forest-shape.js";

const MOST_ARCS = 60;
const TOP_MARGIN = 20;

/** @typedef {{x: number, left: number, right: number, level: number}} Perch */

/**
 * Draws the tree with square links, which never cross over a row.
 * @param {{links: Layer, nodes: Layer}} layers @param {Map<ForestNode, Perch>} perches @param {RowLayout} layout
 * @param {Frame} frame @param {string} panel @param {number} floor the height of the tiles' tops
 */
export function drawTree(layers, perches, layout, { focus }, panel, floor) {
  const levels = Math.max(1, ...[...perches.values()].map(({ level }) => level));
  const rise = clamp((floor - TOP_MARGIN) / levels, 0.1, 74);
  const height = clamp(Math.min(rise * 0.72, Math.max(20, layout.unit * 0.9)), 4, 26);
  /** @param {Perch} perch */
  const heightOf = ({ level }) => floor - level * rise;

  for (const [node, perch] of perches) {
    const y = heightOf(perch);
    const target = `${panel}/node/${node.key}`;
    const above = node.parent && perches.get(node.parent);
    if (above && layout.shows(perch.x, above.x)) {
      const top = heightOf(above);
      const bend = Math.min(10, Math.abs(above.x - perch.x), rise / 2);
      const turn = perch.x + Math.sign(above.x - perch.x) * bend;
      layers.links.draw(node.key, "path", {
        class: "link",
        d: `M${perch.x} ${y}V${top + bend}Q${perch.x} ${top} ${turn} ${top}H${above.x}`,
        "data-role": focus.items.get(`${panel}/node/${node.parent?.key}`),
      });
    }
    if (perch.level === 0 || !layout.shows(perch.left, perch.right)) continue;
    if (!node.children.length) {
      const d = `M${perch.left} ${floor - 8}L${perch.x} ${y}L${perch.right} ${floor - 8}Z`;
      layers.links.draw(`fan ${node.key}`, "path", { class: "fan", d });
    }
    const room = perch.right - perch.left + layout.unit * 0.3;
    const texts = nodeTexts(node.look);
    const text = texts.find((option) => nodeWidth(option, height) <= room) ?? texts.at(-1) ?? "";
    const size = Math.min(text ? height : height * 0.7, room);
    const element = drawTile(layers.nodes, node.key, {
      x: perch.x,
      y,
      width: Math.max(size, Math.min(nodeWidth(text, size), room)),
      height: size,
      text,
      role: focus.items.get(target) ?? node.look.role,
      kind: node.look.kind ?? "plain",
      note: node.look.note,
      noteBeside: true,
      title: texts[0],
      target,
    });
    standsFor(element, () => verticesUnder(node, (span) => layout.vertices(span)));
  }
}

/** Where each node stands above the row. @param {ForestNode[]} forest @param {RowLayout} layout */
export function perchesOf(forest, layout) {
  const positions = new Map([...layout.seats].map(([position, { vertex }]) => [vertex, position]));
  /** @type {Map<ForestNode, Perch>} */
  const perches = new Map();
  for (const node of forest.toReversed()) {
    const below = node.children.flatMap((child) => perches.get(child) ?? []);
    if (below.length) {
      const xs = below.map(({ x }) => x);
      perches.set(node, {
        x: (Math.min(...xs) + Math.max(...xs)) / 2,
        left: Math.min(...below.map(({ left }) => left)),
        right: Math.max(...below.map(({ right }) => right)),
        level: 1 + Math.max(...below.map(({ level }) => level)),
      });
      continue;
    }
    const held = (node.vertex === undefined ? (node.look.members ?? []) : [node.vertex]).flatMap(
      (vertex) => positions.get(vertex) ?? [],
    );
    const extent = layout.extent(
      node.look.span ?? [Math.min(...held), Math.max(...held) - Math.min(...held) + 1],
    );
    const level = node.vertex === undefined ? 1 : 0;
    if (extent) perches.set(node, { x: (extent.left + extent.right) / 2, ...extent, level });
  }
  return perches;
}

/**
 * Draws the pairs in focus as arcs between tiles, over a faint copy of a small graph's edges.
 * @param {{faint: Layer, strong: Layer}} layers @param {InputGraph} graph @param {RowLayout} layout
 * @param {Frame} frame @param {number} floor
 */
export function drawArcs(layers, graph, layout, { focus }, floor) {
  const xs = new Map([...layout.seats.values()].map(({ vertex, x }) => [vertex, x]));
  const length = Math.max(...xs.values()) - Math.min(...xs.values()) || 1;
  const steepness = Math.min(0.75, (floor - 12) / 0.75 / length);

  /** @param {Layer} layer @param {number} tail @param {number} head @param {string} [role] */
  function arc(layer, tail, head, role) {
    const [from, to] = [xs.get(tail), xs.get(head)];
    if (from === undefined || to === undefined) return;
    const top = floor - Math.abs(to - from) * steepness;
    layer.draw(`${Math.min(tail, head)},${Math.max(tail, head)}`, "path", {
      class: graph.hasArc(tail, head) ? "arc" : "arc absent",
      d: `M${Math.min(from, to)} ${floor}C${Math.min(from, to)} ${top} ${Math.max(from, to)} ${top} ${Math.max(from, to)} ${floor}`,
      "data-role": role,
    });
  }
  if (graph.edges.length <= MOST_ARCS && !graph.complemented.size && !graph.directed) {
    for (const [tail, head] of graph.edges) arc(layers.faint, tail, head);
  }
  if (focus.pairs.length <= MOST_ARCS) {
    for (const { tail, head, role } of focus.pairs) arc(layers.strong, tail, head, role);
  }
}
