// What a graph panel shows at a step: the input, the marks that last, and the step's focus on top.
/** @import { InputGraph } from "../../shared/input-graph.js" */
/** @import { Frame } from "../../shared/types" */
import { listed } from "../../shared/drawing/text.js";

/**
 * @typedef {{text: string, role?: string, badge?: string, members?: number[], complemented?: boolean}} SceneVertex
 * @typedef {{tail: number, head: number, role?: string, stroke?: string, arrow?: boolean, strong?: boolean, covers?: SceneEdge}} SceneEdge
 *   `strong` if it is in focus. It then `covers` the edge as it is otherwise drawn, if there is one
 * @typedef {{vertices: Map<number, SceneVertex>, edges: Map<number, SceneEdge>}} Scene edges keyed by tail * n + head
 */

/** @param {InputGraph} graph @param {Pick<Frame, "table" | "focus">} frame @param {boolean} blank @returns {Scene} */
export function sceneOf(graph, { table, focus }, blank) {
  /** @type {Scene} */
  const { vertices, edges } = { vertices: new Map(), edges: new Map() };
  graph.names.forEach((name, v) => {
    const look = table("vertex").get(String(v)) ?? (blank ? undefined : {});
    if (!look || look.hidden) return;
    vertices.set(v, {
      complemented: !blank && graph.complemented.has(v),
      ...look,
      text: look.members?.length ? listed(look.members, graph.names, 4) : name,
      role: focus.vertices.get(v) ?? look.role,
    });
  });

  const keyOf = (/** @type {number} */ tail, /** @type {number} */ head) =>
    tail * graph.size + head;
  /** The key of the line already drawn for a pair. One with no arrow serves both directions. */
  function existing(/** @type {number} */ tail, /** @type {number} */ head) {
    if (edges.has(keyOf(tail, head))) return keyOf(tail, head);
    const reverse = edges.get(keyOf(head, tail));
    return reverse && (!reverse.arrow || !(graph.directed || blank))
      ? keyOf(head, tail)
      : undefined;
  }

  for (const [tail, head] of blank ? [] : graph.edges) {
    const listsNonArc =
      graph.complemented.has(tail) && (graph.directed || graph.complemented.has(head));
    edges.set(keyOf(tail, head), {
      tail,
      head,
      arrow: graph.directed,
      stroke: listsNonArc ? "dashed" : undefined,
    });
  }
  for (const [key, look] of table("edge")) {
    const [tail, head] = key.split(",").map(Number);
    const old = blank ? undefined : existing(tail, head);
    const base = edges.get(old ?? -1) ?? { arrow: graph.directed && !blank };
    edges.delete(old ?? -1);
    if (!look.hidden) edges.set(keyOf(tail, head), { ...base, ...look, tail, head });
  }
  for (const { tail, head, role } of focus.pairs) {
    const old = existing(tail, head);
    const edge = edges.get(old ?? -1);
    if (edge)
      Object.assign(edge, { role, strong: true, covers: edge.strong ? edge.covers : { ...edge } });
    else if (!blank) {
      const stroke = graph.strokeOf(tail, head);
      edges.set(keyOf(tail, head), {
        tail,
        head,
        role,
        stroke,
        arrow: graph.directed,
        strong: true,
      });
    }
  }
  for (const [key, { tail, head }] of edges) {
    if (!vertices.has(tail) || !vertices.has(head)) edges.delete(key);
  }
  return { vertices, edges };
}
