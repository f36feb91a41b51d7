// Vertices in running text, lists and tables.
/** @import { Wording } from "../types" */
import { html } from "../dom.js";
import { shortened } from "./text.js";

/** A browser would break the line between a chip and these. */
const OPENING = /[{([]+$/;
const CLOSING = /^[})\],.;:?!]+/;

/** @param {string} text @param {number} vertex @param {string} [role] */
export function chip(text, vertex, role) {
  return html("span", { class: "chip", "data-vertex": vertex, "data-role": role }, text);
}

/**
 * A text cut at the vertices that it names, each of which becomes a chip.
 * @param {Wording} wording @param {string[]} names @param {Map<number, string>} [roles]
 */
export function withChips({ text, mentions }, names, roles) {
  const characters = [...text];
  /** @type {(Node | string)[]} */
  const pieces = [];
  let done = 0;
  for (const [k, [offset, vertex]] of mentions.entries()) {
    const end = offset + [...names[vertex]].length;
    const before = characters.slice(done, offset).join("");
    const after = characters.slice(end, mentions[k + 1]?.[0]).join("");
    const [opening, closing] = [before.match(OPENING)?.[0] ?? "", after.match(CLOSING)?.[0] ?? ""];
    const named = chip(names[vertex], vertex, roles?.get(vertex));
    pieces.push(
      before.slice(0, before.length - opening.length),
      opening || closing ? html("span", { class: "unbroken" }, opening, named, closing) : named,
    );
    done = end + closing.length;
  }
  return [...pieces, characters.slice(done).join("")];
}

/**
 * A few chips, and the number of the rest.
 * @param {number[]} vertices @param {string[]} names @param {Map<number, string>} [roles]
 */
export function chips(vertices, names, roles, most = 8) {
  const shown = vertices.length <= most ? vertices : vertices.slice(0, most - 1);
  const elements = shown.map((v) => {
    const element = chip(shortened(names[v], 14), v, roles?.get(v));
    if (names[v].length > 14) element.title = names[v];
    return element;
  });
  const rest = vertices.slice(shown.length);
  if (!rest.length) return elements;
  const title = rest.map((v) => names[v]).join(", ");
  return [...elements, html("span", { class: "rest", title }, `+${rest.length}`)];
}
