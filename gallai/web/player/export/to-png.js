/** @import { Colour } from "./ink.js" */
/** @import { Label, Picture, Shape } from "./picture.js" */
import { html } from "../../shared/dom.js";
import { cssFont } from "./ink.js";
import { pathSource } from "./paths.js";
import { boxPath, frameOf } from "./picture.js";

const SHARPNESS = 3;
const LONGEST_SIDE = 4096;

/** @param {Picture} picture @returns {Promise<Blob>} */
export async function toPng(picture) {
  const canvas = toCanvas(
    picture,
    Math.min(SHARPNESS, LONGEST_SIDE / Math.max(picture.width, picture.height)),
  );
  // Chromium's `toBlob` waits for the pause after a frame, which on a still page can take seconds.
  const [, base64] = canvas.toDataURL().split(",");
  if (!base64) throw new Error("The browser could not make a PNG");
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Blob([bytes], { type: "image/png" });
}

/** @param {Picture} picture @param {number} scale */
export function toCanvas({ width, height, marks }, scale) {
  const canvas = html("canvas", {
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(scale, scale);
  context.lineJoin = "round";
  for (const mark of marks) {
    context.save();
    if (mark.clip) context.clip(new Path2D(pathSource(boxPath(mark.clip))));
    if (mark.fill) context.fillStyle = css(mark.fill);
    if ("path" in mark) drawShape(context, mark);
    else drawLabel(context, mark);
    context.restore();
  }
  return canvas;
}

/** @param {Colour} colour */
function css({ rgb, alpha }) {
  return `rgba(${rgb},${alpha})`;
}

/** @param {CanvasRenderingContext2D} context @param {Shape} shape */
function drawShape(context, { path, fill, pen }) {
  const outline = new Path2D(pathSource(path));
  if (fill) context.fill(outline);
  if (!pen) return;
  Object.assign(context, {
    strokeStyle: css(pen.colour),
    lineWidth: pen.width,
    lineCap: pen.round ? "round" : "butt",
  });
  context.setLineDash(pen.dash);
  context.stroke(outline);
}

/** @param {CanvasRenderingContext2D} context @param {Label} label */
function drawLabel(context, label) {
  const { a, b, c, d, e, f } = frameOf(label);
  context.transform(a, b, c, d, e, f);
  context.font = cssFont(label.font);
  context.scale(label.width / (context.measureText(label.text).width || 1), 1);
  context.fillText(label.text, 0, 0);
}
