// Paints a scene on a canvas, in screen pixels. Edges of one look go in one stroke, which is many
// times quicker than vis-network's own edges.
/** @import { Palette, RoleLook } from "../../shared/drawing/roles.js" */
/** @import { Backdrop } from "./graph-backdrop.js" */
/** @import { Room } from "./graph-labels.js" */
/** @import { Scene, SceneEdge, SceneVertex } from "./graph-scene.js" */
import { lookOf, outline, prominence } from "../../shared/drawing/roles.js";
import { abbreviated, shortened, textWidth } from "../../shared/drawing/text.js";
import { LABEL_SIZE, labelBeside, placeLabels } from "./graph-labels.js";

/**
 * @typedef {{x: number, y: number}} Spot
 * @typedef {(shape: RoleLook["shape"], width: number, radius: number) => Path2D} PathOf
 * @typedef {{scene: Scene, spots: Spot[], radius: number, palette: Palette, lit: Set<number>, room?: Room, Path?: typeof Path2D, backdrop?: Backdrop}} Painting
 */

const DASHES = new Map([
  ["dashed", [6, 5]],
  ["dotted", [0.5, 5]],
]);
const MOST_EDGES_BENT = 400;
const SMALLEST_TYPE = 8;
/** As a multiple of a vertex's radius. */
const LARGEST_TYPE = 1.1;
const ANY_ROOM = { width: Infinity, height: Infinity };

/** @param {CanvasRenderingContext2D} context @param {Painting} painting */
export function paintGraph(context, painting) {
  paintEdges(context, painting);
  context.lineCap = context.lineJoin = "round";
  context.textAlign = "center";
  context.textBaseline = "middle";
  const { scene, spots, radius, lit, palette, room = ANY_ROOM, Path = Path2D } = painting;
  const disc = new Path(outline(undefined, 2 * radius, 2 * radius, radius));
  /** @type {PathOf} Most vertices are plain discs. */
  const pathOf = (shape, width, reach) =>
    !shape && width === 2 * radius && reach === radius
      ? disc
      : new Path(outline(shape, width, 2 * reach, reach));
  const outside = new Map(
    [...scene.vertices].flatMap(([v, look]) => (sizeInside(look, radius) ? [] : [[v, look.text]])),
  );
  const placed = scene.vertices.size <= mostNamed(radius) ? outside : new Map();
  const labels = placeLabels(placed, scene, spots, radius, room);
  const byProminence = [...scene.vertices].sort(
    ([, a], [, b]) => prominence(a.role) - prominence(b.role),
  );
  // Choosing a font is slow, and choosing the same one again is not.
  context.font = `600 ${radius * LARGEST_TYPE}px ${palette.font}`;
  for (const [vertex, look] of byProminence) {
    context.save();
    context.translate(spots[vertex].x, spots[vertex].y);
    paintVertex(context, look, painting, pathOf, lit.has(vertex), spots[vertex].x);
    context.restore();
  }
  // The pivot, or the one vertex pointed at, is named on top of the rest, room or no room.
  for (const [vertex, name] of outside) {
    const pointed = lit.size === 1 && lit.has(vertex);
    const whole = shortened(name, pointed ? 40 : 14);
    const label = labels.get(vertex);
    if (
      label
        ? !pointed || label.text === whole
        : !pointed && !isSingled(scene.vertices.get(vertex)?.role)
    )
      continue;
    labels.delete(vertex);
    labels.set(vertex, labelBeside(whole, spots[vertex], Math.max(radius, 6), room));
  }
  context.font = `600 ${LABEL_SIZE}px ${palette.font}`;
  [context.lineWidth, context.strokeStyle, context.fillStyle] = [3.5, palette.card, palette.ink];
  for (const { text, x, y } of labels.values()) {
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

/** Names would bury a crowd of small dots. @param {number} radius */
function mostNamed(radius) {
  return radius >= 13 ? Infinity : radius >= 6 ? 80 : 30;
}

/** @param {string | undefined} role */
function isSingled(role) {
  const { shape, ring } = lookOf(role);
  return shape !== undefined || ring;
}

/** The size of type at which a text fits its vertex, or 0 if that is too small to read. @param {SceneVertex} vertex @param {number} radius */
function sizeInside({ text, members }, radius) {
  const size = Math.min(
    radius * LARGEST_TYPE,
    members ? 13 : (radius * 1.7) / (textWidth(text) || 1),
  );
  return size >= SMALLEST_TYPE ? size : 0;
}

/** What a vertex holds: its text, or else as much of the start as fits. @param {SceneVertex} vertex @param {number} radius */
function inscription(vertex, radius) {
  const size = sizeInside(vertex, radius);
  if (size || vertex.members || radius * LARGEST_TYPE < SMALLEST_TYPE)
    return { text: vertex.text, size };
  const text = abbreviated(vertex.text, (start) => sizeInside({ text: start }, radius) > 0);
  return text ? { text, size: Math.min(sizeInside({ text }, radius), 11) } : { text: "", size: 0 };
}

/** @param {CanvasRenderingContext2D} context @param {Painting} painting */
function paintEdges(context, painting) {
  const { scene, lit, backdrop } = painting;
  /** @type {Record<string, SceneEdge[]>} */
  const { plain, marked } = { plain: [], marked: [] };
  let count = 0;
  scene.edges.forEach((edge) => {
    // Pairs that only the focus draws must not change the look of the rest.
    if (!edge.strong || edge.covers) count++;
    // An edge that is picked out stays in the backdrop, hidden under its wider stroke.
    const beneath = (isEmphasised(edge) && edge.covers) || edge;
    if (!beneath.role) plain.push(beneath);
    if (edge.role || isTouched(edge, lit)) marked.push(edge);
  });
  if (!backdrop) return strokeEdges(context, [...scene.edges.values()], count, painting);
  backdrop.copyTo(context, inputsOf(plain, count, painting), (kept) =>
    strokeEdges(kept, plain, count, { ...painting, lit: new Set() }),
  );
  strokeEdges(context, marked, count, painting);
}

/** All that decides how edges with no role are stroked. @param {SceneEdge[]} edges @param {number} count @param {Painting} painting */
function inputsOf(edges, count, painting) {
  const { scene, spots, radius, palette } = painting;
  const crowded = scene.edges.size > MOST_EDGES_BENT;
  /** @type {unknown[]} */
  const inputs = [palette, radius, count, crowded, scene.vertices.size];
  for (const vertex of scene.vertices.keys()) inputs.push(vertex, spots[vertex].x, spots[vertex].y);
  for (const edge of edges) {
    inputs.push(edge.tail, edge.head);
    if (edge.arrow) inputs.push("arrow");
    if (edge.stroke) inputs.push(edge.stroke);
    if (!crowded && hasReverse(edge, painting)) inputs.push("bowed");
  }
  return inputs;
}

/** @param {SceneEdge} edge */
function isEmphasised({ role }) {
  return role !== undefined && role !== "done";
}

/** @param {SceneEdge} edge @param {Set<number>} lit */
function isTouched({ tail, head }, lit) {
  return lit.size === 1 && (lit.has(tail) || lit.has(head));
}

/** @param {{tail: number, head: number}} edge @param {Pick<Painting, "scene" | "spots">} painting */
function hasReverse({ tail, head }, { scene, spots }) {
  return scene.edges.has(head * spots.length + tail);
}

/**
 * @param {CanvasRenderingContext2D} context @param {SceneEdge[]} edges
 * @param {number} count the more edges a graph has, the finer they are @param {Painting} painting
 */
function strokeEdges(context, edges, count, painting) {
  const { scene, spots, radius, palette, lit, Path = Path2D } = painting;
  context.lineCap = context.lineJoin = "round";
  const crowded = scene.edges.size > MOST_EDGES_BENT;
  const thin = count > 150 ? 1 : Math.min(1.6, 0.6 + radius / 12);
  /** @type {Map<string, {colour: string, width: number, dash: number[], lines: Path2D, heads: Path2D, rank: number}>} */
  const batches = new Map();
  for (const edge of edges) {
    const rank = isEmphasised(edge) ? (edge.strong ? 3 : 2) : isTouched(edge, lit) ? 1 : 0;
    const key = `${rank} ${edge.role} ${edge.stroke}`;
    let batch = batches.get(key);
    if (!batch) {
      const colour =
        rank === 1 ? palette.ink : edge.role ? palette.of(edge.role).line : palette.edge;
      const width = thin * [1, 1.25, 1.5, 1.9][rank];
      batch = {
        colour,
        width,
        dash: DASHES.get(edge.stroke ?? "") ?? [],
        lines: new Path(),
        heads: new Path(),
        rank,
      };
      batches.set(key, batch);
    }
    const bend = crowded ? 0 : bendOf(edge, painting);
    addEdge(batch, spots[edge.tail], spots[edge.head], bend, edge.arrow ? radius : undefined);
  }
  for (const { colour, width, dash, lines, heads, rank } of [...batches.values()].sort(
    (a, b) => a.rank - b.rank,
  )) {
    context.globalAlpha = rank === 0 ? Math.max(0.35, Math.min(1, 80 / count)) : 1;
    context.strokeStyle = context.fillStyle = colour;
    context.lineWidth = dash[0] < 1 ? width * 1.2 : width;
    context.setLineDash(dash);
    context.stroke(lines);
    context.fill(heads);
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}

/** The edge that is painted nearest to a pointer, if one is close. @param {Spot} pointer @param {Omit<Painting, "palette" | "lit">} painting */
export function edgeAt(pointer, painting) {
  const { scene, spots } = painting;
  let [nearest, least] = [/** @type {SceneEdge | undefined} */ (undefined), 5];
  for (const edge of scene.edges.values()) {
    const [from, to] = [spots[edge.tail], spots[edge.head]];
    const [dx, dy, x, y] = [to.x - from.x, to.y - from.y, pointer.x - from.x, pointer.y - from.y];
    const length = Math.hypot(dx, dy) || 1;
    const along = (x * dx + y * dy) / length ** 2;
    if (along <= 0 || along >= 1) continue;
    const bend = scene.edges.size > MOST_EDGES_BENT ? 0 : bendOf(edge, painting);
    const distance = Math.abs((y * dx - x * dy) / length - 4 * along * (1 - along) * bend);
    if (distance < least) [nearest, least] = [edge, distance];
  }
  return nearest;
}

/**
 * How far an edge bows out: clear of its reverse, and around any vertex that it would seem to end at.
 * @param {SceneEdge} edge @param {Omit<Painting, "palette" | "lit">} painting
 */
export function bendOf({ tail, head }, { scene, spots, radius }) {
  const [from, to] = [spots[tail], spots[head]];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  const apart = hasReverse({ tail, head }, { scene, spots }) ? 6 : 0;
  let bend = 0;
  for (const vertex of scene.vertices.keys()) {
    if (vertex === tail || vertex === head) continue;
    const [x, y] = [spots[vertex].x - from.x, spots[vertex].y - from.y];
    const along = (x * dx + y * dy) / length ** 2;
    const aside = (y * dx - x * dy) / length;
    if (along <= 0.1 || along >= 0.9 || Math.abs(aside) >= radius + 2) continue;
    const away = Math.abs(aside) > 0.5 ? -Math.sign(aside) : tail < head ? 1 : -1;
    const needed = (aside + away * (radius + 8)) / (4 * along * (1 - along));
    if (Math.abs(needed) > Math.abs(bend)) bend = needed;
  }
  return bend + apart;
}

/**
 * @param {{lines: Path2D, heads: Path2D}} paths @param {Spot} from @param {Spot} to @param {number} bend
 * @param {number | undefined} radius of the vertex that an arrow ends at
 */
function addEdge({ lines, heads }, from, to, bend, radius) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  const via = {
    x: from.x + dx / 2 - (2 * bend * dy) / length,
    y: from.y + dy / 2 + (2 * bend * dx) / length,
  };
  let end = to;
  if (radius !== undefined) {
    const last = Math.hypot(to.x - via.x, to.y - via.y) || 1;
    const [ux, uy] = [(to.x - via.x) / last, (to.y - via.y) / last];
    const size = Math.min(11, 4 + radius * 0.45);
    const tip = { x: to.x - ux * (radius + 2), y: to.y - uy * (radius + 2) };
    end = { x: tip.x - ux * size, y: tip.y - uy * size };
    heads.moveTo(tip.x, tip.y);
    heads.lineTo(end.x - uy * size * 0.42, end.y + ux * size * 0.42);
    heads.lineTo(end.x + uy * size * 0.42, end.y - ux * size * 0.42);
  }
  lines.moveTo(from.x, from.y);
  if (bend) lines.quadraticCurveTo(via.x, via.y, end.x, end.y);
  else lines.lineTo(end.x, end.y);
}

/** @param {CanvasRenderingContext2D} context @param {SceneVertex} vertex @param {Painting} painting @param {PathOf} pathOf @param {boolean} lit @param {number} x */
function paintVertex(
  context,
  vertex,
  { radius: plainRadius, palette, room = ANY_ROOM },
  pathOf,
  lit,
  x,
) {
  const { shape, ring, dashed, bold, mark } = lookOf(vertex.role);
  const colours = palette.of(vertex.role);
  const radius = lit || isSingled(vertex.role) ? Math.max(plainRadius, 6) : plainRadius;
  const { text, size: fontSize } = inscription(vertex, radius);
  const inside = fontSize > 0 && text === vertex.text;
  const width = Math.max(
    2 * radius,
    inside && vertex.members ? textWidth(text) * fontSize + 14 : 0,
  );
  // A wide shape at the panel's edge moves in, to stay whole.
  const shift = (/** @type {number} */ extent) =>
    x < 0 || x > room.width
      ? 0
      : Math.max(0, extent / 2 + 3 - x) - Math.max(0, x + extent / 2 + 3 - room.width);
  if (width > 2 * radius) context.translate(shift(width), 0);
  /** @param {number} grown */
  const around = (grown) => pathOf(shape, width + 2 * grown, radius + grown);
  /** @param {string} words @param {number} x @param {number} y @param {number} size @param {string} colour */
  function write(words, x, y, size, colour, halo = false) {
    context.font = `600 ${size}px ${palette.font}`;
    if (halo) {
      context.lineWidth = 3.5;
      context.strokeStyle = palette.card;
      context.strokeText(words, x, y);
    }
    context.fillStyle = colour;
    context.fillText(words, x, y);
  }
  /** @param {string} sign @param {number} x @param {string} colour */
  function corner(sign, x, colour) {
    context.fillStyle = colour;
    context.beginPath();
    context.arc(x, -radius * 0.8, 6.5, 0, 2 * Math.PI);
    context.fill();
    write(sign, x, 0.5 - radius * 0.8, 10, palette.card);
  }

  if (lit) {
    context.fillStyle = palette.glow;
    context.fill(around(6));
  }
  const body = around(0);
  context.fillStyle = colours.fill;
  context.fill(body);
  context.strokeStyle = colours.line;
  context.lineWidth = (bold ? 3 : dashed ? 2 : 1.5) * Math.min(1, radius / 8);
  if (dashed) context.setLineDash([3, 4]);
  context.stroke(body);
  if (dashed) context.setLineDash([]);
  if (ring) context.stroke(around(3.5));
  if (fontSize) write(text, 0, 0.5, fontSize, colours.text);
  if (radius < 8) return;
  if (mark) corner(mark, width / 2 - 2, colours.line);
  if (vertex.complemented) corner("¬", 2 - width / 2, palette.ink);
  if (vertex.badge) write(vertex.badge, 0, radius + 10, 12, palette.ink, true);
}
