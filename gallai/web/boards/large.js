// What is too large for an address. The browser keeps it, and the address holds its key.
import { Kept } from "../shared/storage.js";

const MOST = 3;

/** The last few values. A key stands for one content, so no tab can change what another has named. */
export class LargeThings {
  /** @type {Map<string, [key: string, value: object]>} What this tab is using, by its purpose. */
  #inUse = new Map();

  /** @param {string} name of the record */
  constructor(name) {
    this.kept = new Kept(name);
    // Other tabs may have pushed them out since.
    window.addEventListener("pagehide", () => this.#inUse.forEach((use) => this.#put(...use)));
  }

  /** @param {string} purpose @param {string} key @param {object} value @returns {boolean} whether it will outlast this tab */
  keep(purpose, key, value) {
    this.#inUse.set(purpose, [key, value]);
    return this.#put(key, value);
  }

  /** @param {string} key @param {object} value */
  #put(key, value) {
    const others = this.kept.entries().filter(([other]) => other !== key);
    others.sort(([, a], [, b]) => b.time - a.time);
    for (const [other] of others.slice(MOST - 1)) this.kept.set(other, undefined);
    return this.kept.set(key, { ...value, time: Date.now() });
  }
}
