// What gallai/playground/catalogue.py and session.py give the page.

import type { RecentGraph } from "../../boards/recent.js";
import type { Graph } from "../../shared/types";
import type { Bundles } from "./python.js";

/** A workspace, and all that the page shows of it. */
export interface Described {
  /** Only Python changes it. */
  state: {
    graph: Graph & { title: string; notes: string[] };
    sample: string | null;
    algorithm: string;
    options: object;
    pages: Record<string, Record<string, any>>;
  };
  /** Of the graph, among the recent ones. */
  key: string;
  /** Equal for as long as a step's number keeps its meaning. */
  run: string;
  /** For the replay board. */
  request: object;
  summary: string;
  blurb: string;
  /** The options, as a form shows them. */
  given: Record<string, string | true>;
  /** The samples that suit the algorithm. */
  suited: string[];
  /** Of its link. If the graph is too large for one, it is left out and comes as a `file`. */
  query: string;
  file: string | null;
  recent: (RecentGraph & { replaces: string[] }) | null;
}

/** The reply to an action. With `error`, it has nothing else. */
export type Outcome = Described & {
  error?: string;
  /** What was wrong with a link that opened in part. */
  fault?: string | null;
  /** A small graph that was read or generated, laid out. */
  drawing?: Graph;
  /** How many graphs its file holds. */
  count?: number;
};

export interface Option {
  name: string;
  kind: string;
  help: string;
  choices: string[];
}

export interface Generator {
  name: string;
  title: string;
  about: string;
  random: boolean;
  parameters: {
    name: string;
    title: string;
    default: number | boolean;
    minimum: number;
    maximum: number;
  }[];
}

export interface Catalogue {
  opening: Described;
  /** The replay board's reply for the opening, as JSON text. */
  replay: string;
  gallery: { samples: { name: string; title: string }[] };
  questions: [question: string, algorithms: [name: string, title: string][]][];
  algorithms: Record<string, { title: string; options: Option[]; mistakes: string[] }>;
  generators: Generator[];
  answers: [kind: string, title: string, invitation: string][];
  formats: string[];
  outputs: [format: string, title: string][];
  limits: { megabytes: number; vertices: number; edges: number };
  bundles: Bundles;
  /** The text of worker.js. */
  worker: string;
  licences: string;
  /** What stands for the trace in the bundle `replay`, which is an offline page. */
  blank: string;
}
