// The shapes of docs/reference/trace-format.md, and the contract between the player and its panels.

import type { Focus } from "./focus.js";

export type Point = [number, number];
export type Target = number | [number, number] | string;
export type Change = [panel: string, table: string, key: string, old: any, value: any];
export type Charge = [cost: number, account: number, spent: number, granted: number, why: string];
export type Table = Map<string, any>;

export interface Step {
  kind: string;
  line: string;
  phase: string;
  depth: number;
  caption: string;
  mentions: [offset: number, vertex: number][];
  focus: Record<string, Target[]>;
  work: number;
  changes: Change[];
  charges?: Charge[];
  /** Only on a stand-in: words for its roles. */
  legend?: Record<string, string>;
}

export interface Wording {
  text: string;
  mentions: Step["mentions"];
}

export interface Question {
  step: number;
  kind: string;
  shape: "one" | "set" | "stretch";
  prompt: Wording;
  focus: Step["focus"];
  legend: Record<string, string>;
  choices: { label: Wording; vertices: number[]; why: Wording }[];
  answers: number[][];
  explanation: Wording;
}

export interface Line {
  label: string;
  text: string;
  coarse: boolean;
  legend: Record<string, string>;
}

export interface Graph {
  vertices: string[];
  directed: boolean;
  edges: [number, number][];
  complemented: number[];
  positions: Point[];
}

export interface PanelSettings {
  id: string;
  kind: string;
  title: string;
  place: "side" | "main" | "strip" | "beside";
  phases?: string[];
  weight?: number;
  [setting: string]: any;
}

export interface Verdict {
  name: string;
  statement: string;
  source: string;
  spans: [first: number, last: number][];
  breach: { step: number; witness: Wording; focus: Step["focus"]; cause: number | null } | null;
  note: string;
}

export interface Cost {
  name: string;
  statement: string;
  unit: string;
  source: string;
  shape: "bars" | "entries";
  accounts: { payer: Target; bound: number }[];
}

export interface Trace {
  algorithm: {
    name: string;
    title: string;
    idea?: string;
    invariant?: string;
    bound?: string;
    source?: string;
    departures?: string[];
  };
  options: Record<string, any>;
  graph: Graph;
  pseudocode: { title: string; lines: Line[] }[];
  legend: Record<string, string>;
  panels: PanelSettings[];
  result: { text: string; fields: Record<string, any>; trees: string[]; notes: string[] };
  invariants?: Verdict[];
  costs?: Cost[];
  mistake?: { name: string; title: string; why: string; lines: string[]; outcome: string };
  steps: Step[];
  questions?: Question[];
}

/** What a panel needs to draw one step. */
export interface Frame {
  step: Step;
  focus: Focus;
  /** One of this panel's tables, as it stands at the step. */
  table(name: string): Table;
  /** The room inside the panel, in pixels. */
  width: number;
  height: number;
  /** Whether changes should glide. */
  animate: boolean;
  /** Whether this is the last step. */
  finished: boolean;
  /** Puts off work that measures the page until all panels are drawn, so that it is laid out once. */
  afterwards(work: () => void): void;
}

export interface Panel {
  element: HTMLElement;
  /** Buttons for the panel's heading. */
  tools?: HTMLElement[];
  /** Notes where things stand before a step that will glide, while measuring needs no layout. */
  prepare?(): void;
  /** It may return a title for this step. */
  draw(frame: Frame): string | void;
  destroy?(): void;
}

/** What Streamlit hands to a component. */
export interface StreamlitComponent {
  parentElement: ShadowRoot;
  data: any;
  setStateValue(name: string, value: any): void;
  setTriggerValue(name: string, value: any): void;
}

declare global {
  /** vis-network, which the loader runs before any module. */
  var vis: any;
  var gallaiModules: Promise<(path: string) => any> | undefined;
}
