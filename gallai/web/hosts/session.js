// The browser holds the visitor's work, and the server's session is a copy that can be made again.
// This keeps the two in step, across a lost connection too. gallai/ui/address.py is its other end.
/** @import { StreamlitComponent } from "../shared/types" */
import { currentPlace, keepQuery, search, writeAddress } from "../boards/address.js";
import { keepRecent, recentGraphs } from "../boards/recent.js";
import { copyFrom } from "../shared/clipboard.js";
import { html } from "../shared/dom.js";

/** @type {(send: StreamlitComponent["setTriggerValue"]) => void} */
let startSending;
/** @type {Promise<StreamlitComponent["setTriggerValue"]>} Streamlit mounts our components in no fixed order. */
const sender = new Promise((resolve) => (startSending = resolve));
/** @param {string} name @param {object} value */
const send = (name, value) => sender.then((trigger) => trigger(name, value));
/** What Python last said. */
let told = { session: "", known: /** @type {string[]} */ ([]), run: "", whole: true, query: "" };
/** @type {"up" | "down" | "greeted" | "answered"} The last two lead from "down" back to "up". */
let line = "up";
let stored = "";
let hasGreeted = false;
/** @type {number[][] | undefined} Where vertices were dragged while the line was not up. */
let unsentPositions;
const events = new EventTarget();

export const isConnected = () => line === "up";

/** Whether a new session gets the graph that the last one had. */
export const graphSurvives = () => told.whole;

/** @param {() => void} handler called when the server can take requests again @param {AbortSignal} signal */
export function onReconnection(handler, signal) {
  events.addEventListener("up", handler, { signal });
}

/** @param {string} run @param {number[][]} positions */
export function keepPositions(run, positions) {
  if (isConnected()) send("dragged", { run, positions });
  else unsentPositions = positions;
}

function greet() {
  hasGreeted = true;
  send("greeting", { session: told.session, address: search(), recent: recentGraphs() });
}

function offerRecentGraphs() {
  if (isConnected() && recentGraphs().some(({ key }) => !told.known.includes(key))) greet();
}

// Streamlit has no public word of its connection. It reconnects by itself, but runs nothing until
// the next click, which a new session would not understand.
const app = document.querySelector("[data-test-connection-state]");
const isIdle = () => app?.getAttribute("data-test-script-state") === "notRunning";

function followConnection() {
  if (app?.getAttribute("data-test-connection-state") !== "CONNECTED") line = "down";
  else if (line === "down") {
    line = "greeted";
    greet();
  } else if (line === "answered" && isIdle()) {
    line = "up";
    if (unsentPositions) keepPositions(told.run, unsentPositions);
    unsentPositions = undefined;
    events.dispatchEvent(new Event("up"));
  }
}

/** Streamlit clears the query on a change of page, and a reload just then would lose the graph. */
function keepQueryAcrossPages() {
  const push = history.pushState.bind(history);
  history.pushState = (state, title, address) => {
    const { pathname, search: fields } = new URL(address ?? "", location.href);
    if (fields || !told.query) push(state, title, address);
    else if (pathname !== location.pathname) push(state, title, pathname + search());
  };
}

if (app) {
  keepQueryAcrossPages();
  const attributeFilter = ["data-test-connection-state", "data-test-script-state"];
  new MutationObserver(followConnection).observe(app, { attributeFilter });
  // Another tab may have added some. A greeting would cancel a running job, and close a dialog.
  window.addEventListener("focus", () => {
    if (isIdle() && !document.querySelector("[data-testid=stDialog]")) offerRecentGraphs();
  });
}

/** @param {StreamlitComponent} component */
export function listen({ setTriggerValue }) {
  startSending(setTriggerValue);
}

/** @param {StreamlitComponent} component */
export function keep(component) {
  const data = JSON.parse(component.data.json);
  const before = told.session;
  // A new session may have started from an older address than the one that we hold.
  if (before && ![data.session, data.resumed].includes(before)) return greet();
  told = { ...data, run: data.place.run };
  keepQuery(data.query, data.place);
  const current = JSON.stringify(data.current);
  if (data.current && current !== stored) keepRecent(data.current);
  stored = current;
  // Only on arrival, or if that greeting was lost: a later run may be about to open a dialog.
  if (!data.greeted && (!before || hasGreeted)) offerRecentGraphs();
  if (line === "greeted") line = "answered";
  followConnection();
}

/** @param {StreamlitComponent} component */
export function copyButton({ parentElement, setTriggerValue }) {
  if (parentElement.querySelector("button")) return;
  // The Save menu has just opened, and its offline page should start on the step that is showing.
  if (isConnected() && currentPlace().at) setTriggerValue("opened", currentPlace());
  const button = parentElement.appendChild(document.createElement("button"));
  const label = (button.textContent = "Copy link");
  button.ariaLive = "polite";
  button.style.cssText = `width: 100%; min-height: 2.5rem; border: 0; border-radius: 8px; cursor: pointer;
    background: var(--st-primary-color); color: white; font: inherit`;
  button.addEventListener("click", async () => {
    writeAddress();
    const link = html("input", { value: location.href, readonly: "", "aria-label": "Link" });
    link.style.cssText = "box-sizing: border-box; width: 100%; margin-top: 8px; font: inherit";
    parentElement.querySelector("input")?.remove();
    parentElement.append(link);
    const copied = await copyFrom(link);
    button.textContent = copied ? "Copied" : "Copy the selected text";
    if (!copied) return;
    link.remove();
    button.focus();
    setTimeout(() => (button.textContent = label), 2000);
  });
}
