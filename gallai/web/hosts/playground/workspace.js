// The visitor's graph, algorithm and options. Python works out each change, and the address keeps it.
/** @import { Manner, Python } from "./python.js" */
/** @import { Described, Outcome } from "./types" */
import { keepQuery, search } from "../../boards/address.js";
import { LargeThings } from "../../boards/large.js";
import { keepRecent, recentGraphs } from "../../boards/recent.js";
import { keyFor } from "../../shared/storage.js";

/** Static hosts refuse an address of more than about 8,000 characters. */
const LONGEST_QUERY = 7000;
/** The fields that boards/address.js adds to a query. */
const PLACE = ["step", "at", "predict", "costs"];
const LEFT_OUT = "too-large";
/** What does not fit in the address: `{query, file, time}`, under the address's field `kept`. */
const large = new LargeThings("large-graphs");

/** The page's own name in the fragment, and the query that a long link holds there. */
export function fragment() {
  const [page, query = ""] = location.hash.slice(1).split("?");
  return { page, query };
}

/** The query that was kept, with the run that the address names. @param {string} kept @param {URLSearchParams} address */
function joined(kept, address) {
  const fields = new URLSearchParams(kept);
  if (fields.get("algorithm") !== address.get("algorithm")) fields.delete("options");
  for (const [name, value] of address) if (name !== "graph") fields.set(name, value);
  return String(fields);
}

/** Emits "change". */
export class Workspace extends EventTarget {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  /** Whether a reload would lose the graph, as the browser's storage is full or blocked. */
  atRisk = false;

  /** @param {Python} python @param {Described} opening */
  constructor(python, opening) {
    super();
    this.python = python;
    this.now = this.opening = opening;
  }

  get graph() {
    return this.now.state.graph;
  }

  /** Each change starts from the outcome of the one before. @template T @param {() => T | Promise<T>} work */
  inTurn(work) {
    const done = this.#last.then(work);
    this.#last = done.catch(reportError);
    return done;
  }

  /** What an action would lead to. Nothing changes yet. @param {object} action @param {Manner} [manner] @returns {Promise<Outcome>} */
  consider(action, manner) {
    const request = { state: this.now.state, action, recent: recentGraphs() };
    return this.python.ask("workspace", request, manner);
  }

  /** Call it in turn. @param {object} action @param {Manner} [manner] */
  async apply(action, manner) {
    const outcome = await this.consider(action, manner);
    if (!outcome.error) this.adopt(outcome);
    return outcome;
  }

  /** Keeps what was set on a page, under the name that the app gives it. @param {string} page @param {object} values */
  choose(page, values) {
    return this.inTurn(() => this.apply({ kind: "choices", page, values }));
  }

  /** @param {Described} next @param {{step?: number, at?: string}} place */
  adopt(next, place = {}) {
    this.now = next;
    if (next.recent) keepRecent(next.recent);
    keepQuery(this.#addressed(), { run: next.run, step: 0, ...place });
    this.dispatchEvent(new Event("change"));
  }

  /** Opens what the address names. Call it in turn. @returns {Promise<string>} what went wrong */
  async followAddress() {
    const { page, query: long } = fragment();
    const fields = new URLSearchParams(long || location.search);
    const place = { step: Number(fields.get("step")) || 0, at: fields.get("at") ?? "" };
    const kept = large.kept.get(fields.get("kept") ?? "");
    for (const name of [...PLACE, "kept"]) fields.delete(name);
    const query = kept?.query ? joined(kept.query, fields) : String(fields);
    // The opening example needs no Python, even after a reload.
    if (!query || query === this.opening.query) return (this.adopt(this.opening, place), "");
    const action = { kind: "link", query, file: kept?.file };
    const outcome = await this.consider(action, { doing: "Opening the link" });
    if (outcome.error) {
      // The link stays in view until the visitor moves on.
      this.dispatchEvent(new Event("change"));
      return `${outcome.error} Here is the opening graph instead.`;
    }
    if (long) history.replaceState(null, "", `#${page}`);
    this.adopt(outcome, outcome.fault ? {} : place);
    return outcome.fault ?? "";
  }

  /** To this step of this page. A long query goes in the fragment, which no server sees. */
  link() {
    const { query, file } = this.now;
    if (file !== null) return null;
    const here = new URLSearchParams(search());
    const place = [...here].filter(([name]) => PLACE.includes(name));
    const fields = [query, String(new URLSearchParams(place))].filter(Boolean).join("&");
    const [base, { page }] = [location.origin + location.pathname, fragment()];
    if (query.length > LONGEST_QUERY) return `${base}#${page}?${fields}`;
    return `${base}?${fields}${page && `#${page}`}`;
  }

  /** The query for the address. The browser keeps the graph if that does not fit, and then the run. */
  #addressed() {
    const { query, file, state } = this.now;
    this.atRisk = false;
    if (file === null && query.length <= LONGEST_QUERY) return query;
    let fields = new URLSearchParams(query);
    const kept = { query: `graph=${fields.get("graph")}`, file };
    fields.set("graph", LEFT_OUT);
    if (String(fields).length > LONGEST_QUERY) {
      kept.query = query;
      fields = new URLSearchParams({ graph: LEFT_OUT, algorithm: state.algorithm });
    }
    const key = keyFor(kept);
    this.atRisk = !large.keep("graph", key, kept);
    return `${fields}&kept=${key}`;
  }
}
