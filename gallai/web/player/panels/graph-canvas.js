// vis-network does the dragging, panning and zooming. Its own nodes are invisible handles.
/** @import { Palette } from "../../shared/drawing/roles.js" */
/** @import { Spot } from "./graph-painter.js" */
/** @import { Scene } from "./graph-scene.js" */
import { clamp, html } from "../../shared/dom.js";
import { paintedBy } from "../../shared/drawing/painters.js";
import { Backdrop } from "./graph-backdrop.js";
import { paintGraph } from "./graph-painter.js";

const LARGEST_RADIUS = 18;

/**
 * @typedef {object} CanvasOwner
 * @property {() => {palette: Palette, lit: Set<number>}} look
 * @property {(vertex: number | undefined) => void} onPoint
 * @property {(vertex: number | undefined, at: Spot) => void} onClick `at` is in the units of `positions`
 * @property {() => void} onMove a vertex was dragged
 * @property {() => void} [onView] the viewer zoomed or panned
 */

export class GraphCanvas {
  element = html("div", { class: "graph-canvas" });
  /** @type {Scene} */
  #scene = { vertices: new Map(), edges: new Map() };
  #size = { width: 0, height: 0 };
  #spacing = 1;
  #backdrop = new Backdrop();
  /** The animation frame that will paint, or 0. */
  #due = 0;
  /** Whether the viewer has zoomed or panned, so that a resize must not fit the graph again. */
  adjusted = false;

  /** @param {Spot[]} positions changed in place by dragging @param {CanvasOwner} owner */
  constructor(positions, owner) {
    this.positions = positions;
    this.owner = owner;
    this.network = new vis.Network(
      this.element,
      {},
      {
        physics: false,
        autoResize: false,
        layout: { improvedLayout: false, randomSeed: 1 },
        interaction: { selectable: true, selectConnectedEdges: false, zoomSpeed: 0.6 },
        nodes: { shape: "custom", ctxRenderer: () => this.#handle() },
      },
    );
    this.element.firstElementChild?.removeAttribute("tabindex");
    this.setPositions(positions);
    this.#listen();
  }

  get radius() {
    // In a low panel, large vertices would leave no room for the edges.
    const largest = clamp(this.#size.height / 17, 12, LARGEST_RADIUS);
    return clamp(
      this.#spacing * this.network.getScale() * (this.positions.length > 30 ? 0.36 : 0.42),
      2.5,
      largest,
    );
  }

  /** For a new set of vertices, or new places for them. @param {Spot[]} positions */
  setPositions(positions) {
    this.positions = positions;
    this.#spacing = typicalSpacing(positions);
    const view = { position: this.network.getViewPosition(), scale: this.network.getScale() };
    this.network.setData({ nodes: positions.map(({ x, y }, id) => ({ id, x, y })), edges: [] });
    // vis-network cuts the fractions off, and a mere click would then count as a move.
    this.syncPositions();
    if (this.#size.width) this.network.moveTo(view);
  }

  /** Follow a drag that happened in another canvas. */
  syncPositions() {
    this.positions.forEach(({ x, y }, id) => Object.assign(this.network.body.nodes[id], { x, y }));
    this.#redrawHandles();
  }

  /** @param {Scene} scene @param {{width: number, height: number}} size */
  show(scene, { width, height }) {
    this.#scene = scene;
    if (width !== this.#size.width || height !== this.#size.height) {
      this.#size = { width, height };
      this.network.setSize(`${width}px`, `${height}px`);
      if (!this.adjusted) this.fit();
      this.#redrawHandles();
    } else this.repaint();
  }

  /** Paints once, at the next frame. The handles have not moved, so vis-network is left out. */
  repaint() {
    this.#due ||= requestAnimationFrame(() => this.#paintOnScreen());
  }

  fit() {
    const xs = this.positions.map(({ x }) => x);
    const ys = this.positions.map(({ y }) => y);
    const [left, right, top, bottom] = xs.length
      ? [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]
      : [0, 0, 0, 0];
    const margin = this.positions.length > 60 ? 28 : Math.min(68, this.#size.height / 3.5);
    const scale = Math.min(
      Math.max(this.#size.width - margin, 1) / (right - left),
      Math.max(this.#size.height - margin, 1) / (bottom - top),
      150 / this.#spacing,
    );
    this.network.moveTo({ position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale });
    this.adjusted = false;
  }

  /** Where each vertex is, in pixels from the canvas's corner. @returns {Spot[]} */
  spots() {
    return this.positions.map((position) => this.network.canvasToDOM(position));
  }

  /** @param {Spot} pointer */
  vertexAt(pointer) {
    let [nearest, least] = [/** @type {number | undefined} */ (undefined), this.radius + 4];
    this.spots().forEach(({ x, y }, vertex) => {
      const distance = Math.hypot(x - pointer.x, y - pointer.y);
      if (distance < least && this.#scene.vertices.has(vertex))
        [nearest, least] = [vertex, distance];
    });
    return nearest;
  }

  destroy() {
    cancelAnimationFrame(this.#due);
    this.network.destroy();
  }

  #redrawHandles() {
    // The public redraw() measures the page first. This paints once, at the next frame.
    this.network.body.emitter.emit("_requestRedraw");
  }

  #paintOnScreen() {
    cancelAnimationFrame(this.#due);
    this.#due = 0;
    /** @type {CanvasRenderingContext2D} */
    const context = this.network.canvas.getContext();
    const { width, height } = context.canvas;
    const ratio = width / (this.#size.width || 1);
    context.save();
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.scale(ratio, ratio);
    paintGraph(context, { ...this.#painting(), backdrop: this.#backdrop });
    context.restore();
  }

  #painting() {
    const { palette, lit } = this.owner.look();
    return {
      scene: this.#scene,
      spots: this.spots(),
      radius: this.radius,
      room: this.#size,
      palette,
      lit,
    };
  }

  #handle() {
    const side = this.network ? (2 * this.radius + 4) / this.network.getScale() : 1;
    return { drawNode() {}, nodeDimensions: { width: side, height: side } };
  }

  #listen() {
    const { network, owner, element } = this;
    paintedBy(element, (context, Path) => paintGraph(context, { ...this.#painting(), Path }));
    network.on("afterDrawing", () => this.#paintOnScreen());
    const adjust = () => {
      this.adjusted = true;
      owner.onView?.();
    };
    network.on("zoom", adjust);
    network.on(
      "dragging",
      (/** @type {{nodes: number[]}} */ { nodes }) => nodes.length || adjust(),
    );
    // vis-network moves a node after it reports the drag, so read the places just before painting.
    network.on("beforeDrawing", () => {
      let moved = false;
      for (const vertex of network.getSelectedNodes()) {
        const { x, y } = network.body.nodes[vertex];
        moved ||= x !== this.positions[vertex].x || y !== this.positions[vertex].y;
        Object.assign(this.positions[vertex], { x, y });
      }
      if (moved) owner.onMove();
    });
    network.on("click", (/** @type {any} */ { pointer }) =>
      owner.onClick(this.vertexAt(pointer.DOM), pointer.canvas),
    );
    element.addEventListener("pointermove", (event) => {
      if (event.buttons) return;
      const vertex = this.vertexAt({ x: event.offsetX, y: event.offsetY });
      element.style.cursor = vertex === undefined ? "" : "grab";
      owner.onPoint(vertex);
    });
  }
}

/** The distance from a vertex to its nearest, for all but the most crowded fifth. @param {Spot[]} positions */
function typicalSpacing(positions) {
  const nearest = positions.map((a) =>
    positions.reduce(
      (least, b) => Math.min(least, Math.hypot(a.x - b.x, a.y - b.y) || Infinity),
      Infinity,
    ),
  );
  const spacing = nearest.sort((a, b) => a - b)[Math.floor(positions.length / 5)];
  return Number.isFinite(spacing) ? spacing : 100;
}
