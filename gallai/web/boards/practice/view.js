// The page “Practice”: the choice of an exercise, and the progress that this browser keeps.
/** @import { Review, Task } from "../../exercises/types" */
/** @import { Host, Mount } from "../types" */
import { Exercise } from "../../exercises/exercise.js";
import { percent } from "../../exercises/report.js";
import { button, html, setText } from "../../shared/dom.js";
import { Kept } from "../../shared/storage.js";

/** @typedef {{name: string, title: string, summary: string}} Offer */

/** @type {Mount} */
export const mount = (parent, host, reply) => new Practice(parent, host, reply);

class Practice {
  /** Under "at", the exercise in hand. For each kind and level, its `work` and its `best` score. */
  #kept = new Kept("practice");
  #life = new AbortController();
  /** @type {Exercise | undefined} */
  #exercise;
  #notice = html("p", { class: "practice-notice", role: "status" });
  #waiting = html("p", { class: "practice-waiting", role: "status" }, "Making an exercise…");
  takesFocus = true;

  /** @param {ShadowRoot | HTMLElement} parent @param {Host} host @param {{kinds: Offer[], levels: number[]}} reply */
  constructor(parent, host, { kinds, levels }) {
    this.host = host;
    const at = this.#kept.get("at");
    this.kind = kinds.find(({ name }) => name === at?.kind)?.name ?? "tree";
    this.level = levels.find((level) => level === at?.level) ?? levels[0];
    this.tabs = kinds.map(({ name, title, summary }) => {
      const pips = levels.map(() => html("i"));
      const content = html("span", {}, title, html("span", { class: "pips" }, ...pips));
      const element = button(content, summary, () => this.#open(name, this.level));
      return { name, pips, element: Object.assign(element, { ariaLabel: title }) };
    });
    this.levels = levels.map((level) => ({
      level,
      element: button(String(level), "", () => this.#open(this.kind, level), {
        "aria-label": `Level ${level}`,
      }),
    }));
    const elements = (/** @type {{element: HTMLElement}[]} */ list) => list.map((e) => e.element);
    this.root = html(
      "section",
      {
        class: "gallai practice",
        "data-testid": "practice",
        "data-theme": host.theme,
        tabindex: -1,
      },
      html(
        "header",
        {},
        html("nav", { "aria-label": "Exercises" }, ...elements(this.tabs)),
        html("div", { class: "levels" }, "Level", ...elements(this.levels)),
        button("Another one", "A new graph of this kind and level", () => this.#draw()),
      ),
      this.#notice,
    );
    parent.append(this.root);
    this.root.addEventListener("focus", () => this.#exercise?.root.focus({ preventScroll: true }));
    this.#kept.watch(() => this.#follow(), host.signal);
    host.signal.addEventListener("abort", () => this.#life.abort());
    this.#open(this.kind, this.level);
  }

  /** @param {string} theme */
  setTheme(theme) {
    this.root.dataset.theme = theme;
    this.#exercise?.setTheme(theme);
  }

  get #place() {
    return `${this.kind}.${this.level}`;
  }

  /** @param {string} kind @param {number} level */
  #open(kind, level) {
    Object.assign(this, { kind, level });
    this.#kept.set("at", { kind, level });
    this.#showProgress();
    const work = this.#kept.get(`work.${this.#place}`);
    try {
      if (work) return this.#show(work.task, work.moves);
    } catch {
      // What is kept is damaged, and a new graph takes its place.
    }
    this.#draw();
  }

  /** Another tab may have gone on with the same exercise. */
  #follow() {
    this.#showProgress();
    const work = this.#kept.get(`work.${this.#place}`);
    const here = { task: this.#exercise?.options.task, moves: this.#exercise?.work.moves };
    if (work && JSON.stringify(work) !== JSON.stringify(here)) this.#show(work.task, work.moves);
  }

  async #draw() {
    const { kind, level } = this;
    // The old exercise goes at once, since a move in it would replace this request.
    this.#life.abort();
    const life = (this.#life = new AbortController());
    const seed = Math.floor(Math.random() * 2 ** 31);
    this.root.append(this.#waiting);
    life.signal.addEventListener("abort", () => this.#waiting.remove());
    const { task, error } = await this.host.ask({ kind, level, seed });
    if (life.signal.aborted) return;
    this.#waiting.remove();
    if (error) return setText(this.#notice, error);
    this.#keep(`work.${this.#place}`, { task, moves: [] });
    this.#show(task, []);
  }

  /** @param {Task} task @param {any[]} moves */
  #show(task, moves) {
    const place = this.#place;
    this.#life.abort();
    this.#life = new AbortController();
    this.#exercise = new Exercise(this.root, {
      task,
      moves,
      theme: this.root.dataset.theme ?? "light",
      signal: this.#life.signal,
      judge: (request) => this.host.ask(request),
      onChange: (moves) => this.#keep(`work.${place}`, { task, moves }),
      onReview: (review) => this.#record(place, review),
      another: () => this.#draw(),
    });
    if (this.root.matches(":focus-within") || document.activeElement === document.body)
      this.#exercise.root.focus({ preventScroll: true });
  }

  /** @param {string} field @param {any} value */
  #keep(field, value) {
    const lost = "This browser stores nothing, so your progress lasts only as long as this tab.";
    setText(this.#notice, this.#kept.set(field, value) ? "" : lost);
  }

  /** @param {string} place @param {Review} review */
  #record(place, { mark }) {
    if (mark.finished && !(this.#kept.get(`best.${place}`) >= mark.score))
      this.#keep(`best.${place}`, mark.score);
    this.#showProgress();
  }

  #showProgress() {
    const best = (/** @type {string} */ kind, /** @type {number} */ level) =>
      this.#kept.get(`best.${kind}.${level}`);
    for (const { name, pips, element } of this.tabs) {
      element.ariaPressed = String(name === this.kind);
      this.levels.forEach(({ level }, i) =>
        pips[i].style.setProperty("--best", percent(best(name, level) ?? 0)),
      );
    }
    for (const { level, element } of this.levels) {
      const score = best(this.kind, level);
      element.ariaPressed = String(level === this.level);
      element.title = score === undefined ? "Not finished yet" : `Your best: ${percent(score)}`;
    }
  }
}
