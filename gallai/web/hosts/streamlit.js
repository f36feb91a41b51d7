// The host of every board's view inside the app. gallai/ui/board.py is its other end.
/** @import { Host, Mount, View } from "../boards/types" */
/** @import { Place } from "../boards/address.js" */
/** @import { StreamlitComponent } from "../shared/types" */
import {
  isPredicting,
  isShowingCosts,
  keepCosts,
  keepPredicting,
  keepStep,
  resume,
} from "../boards/address.js";
import { gunzipJson } from "./packing.js";
import { graphSurvives, isConnected, keepPositions, onReconnection } from "./session.js";

/**
 * @typedef {object} Header Its other fields are the view's settings.
 * @property {string} id of the reply to show
 * @property {number} length of that reply as gzip. Any further bytes answer the view's last request
 * @property {string | null} height
 * @property {string | null} [to] the last request that Python has dealt with
 * @property {string | null} [error] why it was refused
 * @property {Place} [linked] set if the address names this replay
 */

/** @type {WeakMap<ShadowRoot, Channel>} */
const channels = new WeakMap();
const NEWLINE = 10;
const UNTIL_PAINTED = 40;
/** What a replay tells goes into the address, and Python hears only of positions. @type {Record<string, (run: string, detail: any) => void>} */
const FOR_THE_ADDRESS = {
  // Changing the address is slow, so the step is painted first.
  step: (run, place) => setTimeout(() => keepStep({ run, ...place }), UNTIL_PAINTED),
  predict: (_, on) => keepPredicting(on),
  costs: (_, on) => keepCosts(on),
  positions: keepPositions,
};

/** Streamlit calls it again whenever the data or the theme changes. @param {StreamlitComponent} component @param {{mount: Mount}} module */
export function show(component, { mount }) {
  const channel = channels.get(component.parentElement) ?? new Channel(component, mount);
  channels.set(component.parentElement, channel);
  return channel.receive(component);
}

class Channel {
  /** @type {{header: Header, reply: any, view: View, life: AbortController} | undefined} */
  #shown;
  /** @type {{id: string, request: object, seen: string | null, resolve: (reply: any) => void} | undefined} Kept until it is answered. */
  #pending;
  /** @type {{kind: string, detail: any}[]} Kept until there is a connection. */
  #untold = [];

  /** @param {StreamlitComponent} component @param {Mount} mount */
  constructor(component, mount) {
    this.component = component;
    this.mount = mount;
  }

  /** @param {StreamlitComponent} component whose data is a line of JSON, then replies as gzip */
  async receive(component) {
    this.component = component;
    const bytes = new Uint8Array(component.data);
    const start = bytes.indexOf(NEWLINE) + 1;
    /** @type {Header} */
    const header = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
    const [end, shown, pending] = [start + header.length, this.#shown, this.#pending];
    const same = shown?.header.id === header.id && shown.header.linked?.run === header.linked?.run;
    const answered = pending && pending.id === header.to;
    const reply = same ? shown.reply : await gunzipJson(bytes.subarray(start, end));
    const aside = answered && end < bytes.length ? await gunzipJson(bytes.subarray(end)) : {};
    if (this.component !== component || !component.parentElement.isConnected) return;

    if (!shown) return this.#mountAnew(header, reply);
    Object.assign(shown, { header, reply });
    shown.view.setTheme(themeOf(component.parentElement));
    if (answered && this.#pending === pending) {
      this.#pending = undefined;
      pending.resolve({ ...reply, ...aside, error: header.error ?? undefined });
    } else if (!same && (!shown.view.update || shown.view.update(reply) === false)) {
      this.#mountAnew(header, reply);
    }
  }

  #sendPending() {
    if (!this.#pending || !isConnected()) return;
    const { id, request, seen } = this.#pending;
    // Python hears only of a value that has changed.
    this.component.setStateValue("asked", { id, request, seen, attempt: Math.random() });
  }

  #sendUntold() {
    if (this.#untold.length && isConnected())
      this.component.setTriggerValue("told", { all: this.#untold.splice(0) });
  }

  #resend() {
    // A new session draws the same graph a little differently, so its reply has another id.
    if (this.#pending && graphSurvives()) this.#pending.seen = null;
    this.#sendPending();
    this.#sendUntold();
  }

  /** @param {Header} header @param {any} reply */
  #mountAnew(header, reply) {
    this.#shown?.life.abort();
    const [parent, life, { linked }] = [
      this.component.parentElement,
      new AbortController(),
      header,
    ];
    /** @type {Host} */
    const host = {
      theme: themeOf(parent),
      settings: linked
        ? { ...header, ...resume(linked), predict: isPredicting(), costs: isShowingCosts() }
        : header,
      signal: life.signal,
      ask: (request) =>
        new Promise((resolve) => {
          // A view may ask while it is still being mounted.
          const seen = (this.#shown?.header ?? header).id;
          this.#pending = { id: String(Math.random()), request, seen, resolve };
          this.#sendPending();
        }),
      tell: (kind, detail) => {
        if (kind in FOR_THE_ADDRESS) return linked && FOR_THE_ADDRESS[kind](linked.run, detail);
        this.#untold.push({ kind, detail });
        this.#sendUntold();
      },
    };
    const view = this.mount(parent, host, reply);
    this.#shown = { header, reply, view, life };
    // app.css shows a spinner until then.
    parent.host.setAttribute("data-mounted", "");
    if (header.height) view.root.style.height = header.height;
    onReconnection(() => this.#resend(), life.signal);
    window.addEventListener(
      "beforeunload",
      (event) => this.#pending && !isConnected() && event.preventDefault(),
      { signal: life.signal },
    );

    // Streamlit's clean-up callback also runs on a mere change of data, so watch the element.
    const observer = new ResizeObserver(() => view.root.isConnected || life.abort());
    observer.observe(view.root);
    life.signal.addEventListener("abort", () => {
      observer.disconnect();
      view.root.remove();
      this.#shown = this.#pending = undefined;
    });
    // The widget that chose this reply still has the focus, and would swallow the keys.
    // One that is in use keeps it: an open drop-down would close under the visitor's hand.
    const inUse = "textarea, input:not([role=combobox]), [aria-expanded=true]";
    if (view.takesFocus && !document.activeElement?.matches(inUse))
      view.root.focus({ preventScroll: true });
  }
}

/** "light" or "dark", judged by the page's background. @param {ShadowRoot} parent */
function themeOf(parent) {
  const context = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d")
  );
  context.fillStyle = "#ffffff";
  context.fillStyle = getComputedStyle(parent.host).getPropertyValue("--st-background-color");
  return parseInt(String(context.fillStyle).slice(3, 5), 16) < 128 ? "dark" : "light";
}
