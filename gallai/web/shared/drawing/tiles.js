// Vertices and tree nodes in SVG.
/** @import { Layer } from "./layer.js" */
import { svg } from "../dom.js";
import { lookOf, outline } from "./roles.js";
import { abbreviated, textWidth } from "./text.js";

/**
 * @typedef {object} Tile
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {string} text
 * @property {string} [role]
 * @property {number} [vertex] the vertex that it is
 * @property {string} [target] the item that it is, as "panel/table/key"
 * @property {string} [kind] a tree node's kind, or "plain" while it has none
 * @property {string} [note] small print
 * @property {boolean} [noteBeside] the note goes to the right, not below
 * @property {string} [title] the tooltip
 */

const SMALLEST_READABLE = 7;

/** @param {Layer} layer @param {string} key @param {Tile} tile */
export function drawTile(layer, key, tile) {
  const { width, height, text, role, kind, note, noteBeside, title } = tile;
  const attributes = {
    class: kind ? "tile node" : "tile",
    "data-role": role,
    "data-vertex": tile.vertex,
    "data-target": tile.target,
    "data-kind": kind,
  };
  const { shape, ring, mark } = lookOf(role);
  return layer.place(
    key,
    tile,
    attributes,
    [width, height, text, shape, ring, mark, note, noteBeside, title].join("\0"),
    () => {
      const radius = Math.min(width / 2, kind ? height / 2 : height * 0.22);
      /** @type {Node[]} */
      const pieces = [
        svg("path", { class: "body", d: outline(kind ? undefined : shape, width, height, radius) }),
      ];
      if (ring)
        pieces.push(
          svg("path", { class: "ring", d: outline(undefined, width + 6, height + 6, radius + 3) }),
        );
      // A long name must stay clear of a pointed shape's ends.
      const margin = shape && !kind && width > 1.5 * height ? 0.35 * height : 3;
      const largest = height * (kind ? 0.58 : height < 26 ? 0.64 : 0.5);
      const sizeOf = (/** @type {string} */ words) =>
        Math.min(largest, (width - margin) / (textWidth(words) || 1));
      const fits = (/** @type {string} */ words) => sizeOf(words) >= SMALLEST_READABLE;
      const shown = fits(text) ? text : tile.vertex === undefined ? "" : abbreviated(text, fits);
      if (shown) pieces.push(svg("text", { "font-size": sizeOf(shown).toFixed(1) }, shown));
      if (mark && height >= 14) {
        const corner = {
          class: "mark",
          transform: `translate(${width / 2 - 1} ${1 - height / 2})`,
        };
        pieces.push(
          svg("g", corner, svg("circle", { r: height < 24 ? 5.5 : 7 }), svg("text", {}, mark)),
        );
      }
      if (note && isSign(note) && height >= 14) {
        const at = noteBeside ? `${width / 2 + 7} 0` : `0 ${height / 2 + 4}`;
        pieces.push(sign(note, at));
      } else if (note && height >= 14) {
        const place = noteBeside
          ? { class: "note beside", x: width / 2 + 5 }
          : { class: "note", y: height / 2 + 10 };
        pieces.push(svg("text", place, note));
      }
      if (title) pieces.push(svg("title", {}, title));
      return pieces;
    },
  );
}

/** A note that is one arrowhead is too small as print, and is drawn as a badge. @param {string} note */
export function isSign(note) {
  return note === "◀" || note === "▶";
}

/** @param {string} note @param {string} at its centre, as "x y" */
export function sign(note, at) {
  return svg(
    "g",
    { class: "sign", transform: `translate(${at})`, "data-sign": note },
    svg("circle", { r: 10 }),
    svg("path", { d: note === "◀" ? "M-7 0L4 -6V6Z" : "M7 0L-4 -6V6Z" }),
  );
}

/** The width of a tile that holds a text. @param {string} text @param {number} height */
export function tileWidth(text, height) {
  return height * Math.max(1, textWidth(text) * 0.5 + 0.3);
}

/** The width of a tree node that holds a text. @param {string} text @param {number} height */
export function nodeWidth(text, height) {
  return text ? height * Math.max(1, textWidth(text) * 0.58 + 0.7) : height;
}

/** What a tree node says, at length and in brief. @param {{kind?: string, label?: string}} look */
export function nodeTexts({ kind, label = "" }) {
  if (!kind) return [String(label)];
  return [kind === "linear" ? "linear →" : kind, kind.slice(0, 3)];
}
