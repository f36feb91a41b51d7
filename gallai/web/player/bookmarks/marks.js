// Bookmarks on the screen: flags on the scrubber, and a bar with the current step's note.
/** @import { Player } from "../player.js" */
import { button, html, icon, shrinkToFit } from "../../shared/dom.js";
import { chip } from "../../shared/drawing/chips.js";
import { withFormulas } from "../../shared/formulas.js";
import { markedSteps, nextBookmark } from "./keeping.js";

const SMALLEST_TYPE = 12;

/** @param {Player} player */
export function scrubberFlags(player) {
  const flags = html("div", { class: "bookmark-flags", "aria-hidden": true });
  player.root.querySelector(".scrubber")?.prepend(flags);
  function draw() {
    flags.replaceChildren();
    for (const step of markedSteps(player)) {
      flags.appendChild(html("i", { "data-bookmark": step })).style.left =
        `${(100 * step) / (player.timeline.last || 1)}%`;
    }
  }
  draw();
  player.on("bookmarks", draw);
}

/** @param {Player} player @param {1 | -1} direction */
export function goToBookmark(player, direction) {
  player.emit("pause");
  player.seek(nextBookmark(player, direction) ?? player.timeline.index);
}

/** It keeps its room at every step, so that the panels stand still. @param {Player} player */
export function noteBar(player) {
  const back = button(icon("M15 5l-8 7 8 7"), "Previous bookmark ([)", () =>
    goToBookmark(player, -1),
  );
  const next = button("Next stop", "Next bookmark (])", () => goToBookmark(player, 1), {
    class: "next",
  });
  const count = html("span", { class: "count" });
  const note = html("p", { "data-testid": "note", "aria-live": "polite" });
  const text = html(
    "div",
    { class: "words", tabindex: 0, role: "group", "aria-label": "Note" },
    note,
  );
  const bar = html(
    "div",
    { class: "note-bar" },
    text,
    html("div", { class: "moves" }, back, count, next),
  );
  player.root.prepend(bar);

  function draw() {
    bar.hidden = ![...player.bookmarks.values()].some(Boolean);
    if (bar.hidden) return note.replaceChildren();
    const steps = markedSteps(player);
    const { index } = player.timeline;
    const [here, ahead] = [player.bookmarks.get(index), nextBookmark(player, 1)];
    bar.classList.toggle("between", !here);
    const silence =
      here === ""
        ? "A bookmark with no note."
        : ahead === undefined
          ? ""
          : `The next stop is step ${ahead}.`;
    note.replaceChildren(...(here ? noteAt(index, player) : [silence]));
    if (here) shrinkToFit(note, SMALLEST_TYPE);
    else note.style.fontSize = "";
    count.textContent = `${steps.filter((step) => step <= index).length} / ${steps.length}`;
    back.ariaDisabled = String(nextBookmark(player, -1) === undefined);
    next.ariaDisabled = String(ahead === undefined);
  }
  player.on("step", draw);
  player.on("bookmarks", draw);
  const observer = new ResizeObserver(() => shrinkToFit(note, SMALLEST_TYPE));
  observer.observe(text);
  player.signal.addEventListener("abort", () => observer.disconnect());
}

/** A note that a lesson of version 1 gave has no formulas. @param {number} step @param {Player} player */
export function isPlain(step, { settings, bookmarks }) {
  return settings.plainNotes && new Map(settings.bookmarks).get(step) === bookmarks.get(step);
}

/**
 * A vertex's name in backquotes becomes a chip, and TeX in dollar signs a formula. All else stays as typed.
 * @param {number} step @param {Player} player @param {Player} [drawnBy] gives the chips their roles
 */
export function noteAt(step, player, { graph, focus } = player) {
  return (player.bookmarks.get(step) ?? "").split(/(`[^`]+`)/).flatMap((piece, k) => {
    if (k % 2 === 0) return isPlain(step, player) ? piece : withFormulas(piece);
    const vertex = graph.names.indexOf(piece.slice(1, -1));
    return vertex < 0 ? piece : chip(graph.names[vertex], vertex, focus.vertices.get(vertex));
  });
}
