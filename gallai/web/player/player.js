/** @import { Stride } from "./timeline.js" */
/** @import { Step, Trace } from "../shared/types" */
import { clamp, html } from "../shared/dom.js";
import { Palette } from "../shared/drawing/roles.js";
import { FEATURES } from "./features/index.js";
import { Focus } from "../shared/focus.js";
import { InputGraph } from "../shared/input-graph.js";
import { listenForKeys } from "../shared/keys.js";
import { caption } from "./parts/caption.js";
import { controls } from "./parts/controls.js";
import { legend } from "./parts/legend.js";
import { pseudocode } from "./parts/pseudocode.js";
import { PanelStage } from "./parts/stage.js";
import { pointedAt, showLit } from "../shared/pointing.js";
import { Timeline } from "./timeline.js";
import { stepNamed } from "../shared/visits.js";

const MOST_VERTICES_ANIMATED = 80;
const CALM = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Replays one trace. Parts and features hang on its events:
 * "step", "light", "theme", "costs", "move" (a vertex was dragged), and "pick" (a click on vertices or on an
 * item, with `{vertices, target}` as its detail).
 */
export class Player extends EventTarget {
  #life = new AbortController();
  /** @type {Stride} */
  stride = "fine";
  /** @type {Set<number>} The vertices that are being pointed at. */
  lit = new Set();
  /** @type {Map<string, () => void>} Actions by key, such as "Home", "Shift+ArrowLeft" or "f". */
  keys = new Map();
  /** @type {Map<number, string>} The note of each marked step, in no order. Emit "bookmarks" after a change. */
  bookmarks = new Map();
  /** Where features put their buttons. */
  tools = html("div", { class: "tools" });
  /** @type {(index: number) => boolean} Sees each `seek` first, and returns true to take it over. */
  intercept = () => false;
  /** @type {(index: number) => boolean} Whether Play must stop at a step, whatever its stride. */
  breaksAt = () => false;

  /**
   * @param {Element | ShadowRoot} parent
   * @param {Trace} trace
   * @param {{at?: string, step?: number, theme?: string, [setting: string]: any}} settings from the
   *   host page. It opens at the visit `at`, or else at `step`. `costs` is as for `showCosts`
   */
  constructor(parent, trace, settings = {}) {
    super();
    this.trace = trace;
    this.settings = settings;
    this.graph = new InputGraph(trace.graph);
    this.timeline = new Timeline(trace);
    /** The step to open on. A feature may change it while it is being added. */
    this.opening = stepNamed(trace.steps, settings.at ?? "", settings.step);
    this.focus = new Focus({});
    this.root = html("section", {
      class: "gallai player",
      tabindex: -1,
      "aria-label": `Replay of ${trace.algorithm.title}`,
      "data-testid": "player",
      "data-steps": this.timeline.last,
      "data-theme": settings.theme ?? "light",
    });
    // For the browser's console and for tests.
    Object.assign(this.root, { player: this });
    parent.append(this.root);
    this.palette = new Palette(this.root);
    this.stage = new PanelStage(this);
    if (settings.costs) this.stage.showCosts(settings.costs);
    this.#listen();
    // A still is the panels alone, as a picture within some other page.
    if (settings.still) this.root.append(this.stage.element);
    else {
      const parts = [pseudocode, caption, legend, controls].map((part) => part(this));
      this.root.append(html("div", { class: "screen" }, this.stage.element, ...parts));
      listenForKeys(this, this.signal);
      for (const feature of FEATURES) feature(this);
    }
    this.#show(this.opening, false);
  }

  get signal() {
    return this.#life.signal;
  }

  /** @param {string} type @param {(detail: any) => void} handler */
  on(type, handler) {
    this.addEventListener(type, (event) => handler(/** @type {CustomEvent} */ (event).detail));
  }

  /** @param {string} type @param {any} [detail] */
  emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** @param {number} index */
  seek(index, animate = true) {
    const { timeline } = this;
    if (this.intercept(index)) return;
    if (clamp(index, 0, timeline.last) !== timeline.index || timeline.standIn)
      this.#show(index, animate);
  }

  /** Shows a step's panels under another caption and focus, until the next `seek`. @param {number} index @param {Partial<Step>} instead */
  showInstead(index, instead) {
    this.#show(index, false, { ...this.trace.steps[index], ...instead });
  }

  /** @param {1 | -1} direction @param {Stride} stride */
  advance(direction, stride = this.stride) {
    this.seek(this.timeline.nextStop(direction, stride));
  }

  /** @param {number[]} vertices */
  light(vertices) {
    if (vertices.length === this.lit.size && vertices.every((v) => this.lit.has(v))) return;
    this.lit = new Set(vertices);
    showLit(this.root, this.lit);
    this.emit("light");
  }

  /** @param {string} theme "light" or "dark" */
  setTheme(theme) {
    if (this.root.dataset.theme === theme) return;
    this.root.dataset.theme = theme;
    this.palette = new Palette(this.root);
    this.stage.draw(false);
    this.emit("theme");
  }

  /** Opens or closes Who pays. @param {boolean | string} shown a cost's name keeps it on that cost */
  showCosts(shown) {
    this.stage.showCosts(shown);
    this.emit("costs", shown);
    this.stage.draw(false);
  }

  destroy() {
    this.#life.abort();
    this.root.remove();
  }

  /** @param {number} index @param {boolean} animate @param {Step} [standIn] */
  #show(index, animate, standIn) {
    const glides = animate && !CALM.matches && this.graph.size <= MOST_VERTICES_ANIMATED;
    if (glides) this.stage.prepare();
    this.timeline.standIn = standIn;
    this.timeline.seek(clamp(Math.trunc(index) || 0, 0, this.timeline.last));
    this.focus = new Focus(this.timeline.step.focus);
    this.root.dataset.step = String(this.timeline.index);
    this.emit("step");
    this.stage.draw(glides);
    if (this.lit.size) showLit(this.root, this.lit);
  }

  #listen() {
    const { root } = this;
    root.addEventListener("pointerover", (event) => this.light(pointedAt(event)?.vertices ?? []));
    root.addEventListener("pointerleave", () => this.light([]));
    root.addEventListener("click", (event) => {
      const found = pointedAt(event);
      const target = found?.element.getAttribute("data-target");
      if (found) this.emit("pick", { vertices: found.vertices, target });
    });
    // A clicked button must not keep the focus, or Space would press it again.
    root.addEventListener("mousedown", (event) => {
      const { target } = event;
      if (
        target instanceof Element &&
        target.closest("button, summary") &&
        !target.closest("dialog")
      ) {
        event.preventDefault();
        root.focus({ preventScroll: true });
      }
    });
  }
}
