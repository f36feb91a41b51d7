// Find me an example: a wish on the left, and the graphs that grant it on the right.
/** @import { Graph } from "../../shared/types" */
/** @import { Mount } from "../types" */
import { button, html, menu, setText } from "../../shared/dom.js";
import { counted } from "../../shared/drawing/text.js";
import { thumbnail } from "../gallery/thumbnail.js";

/**
 * @typedef {Record<string, any>} Wish The arguments of gallai.find
 * @typedef {{graph: Graph, step: number, size: string, code: string}} Example
 * @typedef {object} Offer
 * @property {string[][]} algorithms
 * @property {{title: string, lines: string[][]}[]} procedures
 * @property {string[][]} mistakes
 * @property {string[]} classes
 */

const INVITATION =
  "Tick the lines that a run must visit, or choose a mistake or a class. " +
  "The smallest graphs that will do appear here, and a click replays one.";

/** @type {Mount} */
export function mount(parent, host, first) {
  /** @type {Wish} A change makes a new object, by which the running search knows that it is out of date. */
  let wish = first.wish;
  let [reply, formFor, isSearching, isStopped] = [first, "", false, false];
  const form = html("aside");
  const status = html("p", { role: "status", "data-testid": "find-status" });
  const progress = html("progress", { max: 1, "aria-label": "Progress of the search" });
  const stop = button("Stop", "Stop searching, or go on", () => {
    isStopped = !isStopped;
    if (isStopped) draw();
    else search(reply.wish && reply.done < 1 && shownFor === wish);
  });
  const shelf = html("div", { class: "shelf" });
  const root = html(
    "section",
    { class: "gallai gallery find", "data-testid": "find", "data-theme": host.theme },
    html("header", {}, html("h2", {}, "Find me an example"), html("p", {}, INVITATION)),
    form,
    html(
      "div",
      { class: "shelves" },
      html("div", { class: "searching" }, status, progress, stop),
      shelf,
    ),
  );
  // Streamlit would take R and C for its own shortcuts.
  form.addEventListener("keydown", (event) => event.stopPropagation());
  parent.append(root);
  let shownFor = wish;

  /** One request at a time, each for a moment of searching. @param {boolean} goesOn from the last reply */
  async function search(goesOn) {
    if (isSearching) return draw();
    isSearching = true;
    do {
      const asked = wish;
      draw();
      const next = await host.ask({ wish, search: goesOn ? (reply.search ?? null) : null });
      goesOn = asked === wish;
      if (goesOn && !isStopped) [reply, shownFor] = [next, asked];
    } while (!host.signal.aborted && !isStopped && (!goesOn || isUnfinished()));
    isSearching = false;
    draw();
  }
  const isUnfinished = () => !(reply.done >= 1 || reply.error || reply.refusal);

  /** @param {Wish} changed */
  function change(changed) {
    const isOther = changed.algorithm && changed.algorithm !== wish.algorithm;
    wish = { ...wish, ...(isOther ? { has: [], mistake: null } : {}), ...changed };
    isStopped = false;
    search(false);
  }

  function draw() {
    if (reply.wish.algorithm === wish.algorithm && formFor !== wish.algorithm) {
      formFor = wish.algorithm;
      form.replaceChildren(...fields(reply, () => wish, change));
    }
    const isCurrent = shownFor === wish;
    const isBusy = isSearching && !isStopped;
    const fault = isCurrent && (reply.error ?? reply.refusal);
    /** @type {Example[]} */
    const found = (isCurrent && !fault && reply.search?.found) || [];
    const runs = counted((isCurrent && reply.search?.tried) || 0, "run");
    const ending = isStopped ? `Stopped after ${runs}.` : reply.verdict;
    setText(status, fault || (isBusy ? `Searching: ${runs} so far.` : ending));
    status.className = fault ? "fault" : "";
    root.dataset.state = isBusy ? "searching" : isStopped ? "stopped" : "done";
    progress.value = (isCurrent && reply.done) || 0;
    progress.hidden = !isBusy;
    stop.hidden = !isBusy && !isStopped;
    setText(stop, isStopped ? "Go on" : "Stop");
    const codes = JSON.stringify([wish, found]);
    if (shelf.dataset.codes === codes) return;
    shelf.dataset.codes = codes;
    const { algorithm, mistake = null } = wish;
    const open = (/** @type {Graph} */ graph) =>
      host.tell("example", { graph, algorithm, mistake });
    shelf.replaceChildren(...found.map((example) => card(example, open)));
  }

  if (isUnfinished()) search(true);
  else draw();
  return { root, setTheme: (theme) => (root.dataset.theme = theme) };
}

/** @param {Example} example @param {(graph: Graph) => void} open */
function card({ graph, step, size, code }, open) {
  return html(
    "article",
    { class: "card sample" },
    thumbnail(graph),
    html(
      "h3",
      {},
      button(size, "Replay it", () => open(graph), { class: "open" }),
    ),
    ...(step ? [html("p", {}, `It has happened by step ${step}.`)] : []),
    html(
      "p",
      { class: "rest" },
      graph.directed ? "digraph6: " : "graph6: ",
      html("code", {}, code),
    ),
  );
}

/** @param {Offer} offer @param {() => Wish} current @param {(changed: Wish) => void} change */
function fields({ algorithms, procedures, mistakes, classes }, current, change) {
  const wish = current();
  /** @param {string} words @param {HTMLElement} control */
  const labelled = (words, control) => html("label", {}, html("span", {}, words), control);
  /** @param {string} words @param {string[][]} options @param {string} value @param {(value: string) => Wish} meaning */
  function choice(words, options, value, meaning) {
    const list = menu(words, options);
    list.value = value;
    list.addEventListener("change", () => change(meaning(list.value)));
    return labelled(words, list);
  }
  /** @param {string} words @param {string} low @param {string} high @param {number[]} usual */
  function range(words, low, high, usual) {
    const [from, to] = [low, high].map((name, k) => {
      const label = `${words}, at ${k ? "most" : "least"}`;
      const box = html("input", {
        type: "number",
        min: 0,
        value: wish[name],
        placeholder: usual[k] ?? "any",
        "aria-label": label,
      });
      box.addEventListener("change", () =>
        change({ [name]: box.value ? Number(box.value) : (usual[k] ?? null) }),
      );
      return box;
    });
    return html("div", { class: "range" }, html("span", {}, words), from, "to", to);
  }
  const lines = procedures.flatMap(({ title, lines }) => [
    html("h3", {}, title),
    ...lines.map(([label, text]) => {
      const box = html("input", {
        type: "checkbox",
        value: label,
        checked: wish.has?.includes(label) || null,
      });
      box.addEventListener("change", () => {
        const others = (current().has ?? []).filter((/** @type {string} */ one) => one !== label);
        change({ has: box.checked ? [...others, label] : others });
      });
      return html("label", { title: label }, box, text.trim());
    }),
  ]);
  const memberships = [
    ["", "any"],
    ...classes.map((name) => [name]),
    ...classes.map((name) => [`not ${name}`]),
  ];
  const membership = wish.outside?.length ? `not ${wish.outside[0]}` : (wish.within?.[0] ?? "");
  return [
    choice("Algorithm", algorithms, wish.algorithm, (algorithm) => ({ algorithm })),
    ...(mistakes.length
      ? [
          choice("Mistake", [["", "none"], ...mistakes], wish.mistake ?? "", (name) => ({
            mistake: name || null,
          })),
        ]
      : []),
    choice("Class", memberships, membership, (name) => ({
      within: classes.includes(name) ? [name] : [],
      outside: classes.filter((one) => name === `not ${one}`),
    })),
    range("Vertices", "min_vertices", "max_vertices", [1, 9]),
    range("Steps", "min_steps", "max_steps", [0]),
    html("p", {}, "The run must visit these lines:"),
    html("div", { class: "card lines", role: "group", "aria-label": "Lines to visit" }, ...lines),
  ];
}
