/** The part of a canvas's picture that seldom changes, kept as pixels: copying beats stroking anew. */
export class Backdrop {
  #context = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d")
  );
  /** @type {unknown[]} */
  #inputs = [];

  constructor() {
    // A browser may drop the pixels, as when a laptop changes its graphics card for a projector.
    this.#context.canvas.addEventListener("contextrestored", () => (this.#inputs = []));
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {unknown[]} inputs all that `paint` depends on. It runs only if one of them has changed
   * @param {(context: CanvasRenderingContext2D) => void} paint
   */
  copyTo(context, inputs, paint) {
    const { canvas } = this.#context;
    const { width, height } = context.canvas;
    if (!width || !height) return;
    if (canvas.width !== width || canvas.height !== height || !areSame(inputs, this.#inputs)) {
      this.#inputs = inputs;
      // Setting the size also clears it.
      Object.assign(canvas, { width, height });
      this.#context.setTransform(context.getTransform());
      paint(this.#context);
    }
    context.save();
    context.resetTransform();
    context.drawImage(canvas, 0, 0);
    context.restore();
  }
}

/** @param {unknown[]} a @param {unknown[]} b */
function areSame(a, b) {
  return a.length === b.length && a.every((value, k) => value === b[k]);
}
