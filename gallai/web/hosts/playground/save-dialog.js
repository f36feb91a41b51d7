// Taking a link, a replay or the graph away.
/** @import { Playground } from "./main.js" */
import { currentPlace } from "../../boards/address.js";
import { copyFrom } from "../../shared/clipboard.js";
import { download, html, menu } from "../../shared/dom.js";
import { gunzipped, packJson } from "../packing.js";
import { action, complaint, row } from "./controls.js";
import { progress } from "./progress.js";

/** @param {Playground} site */
export async function openSaving(site) {
  await site.workspace.inTurn(() => {});
  const [open, fault] = [new AbortController(), complaint()];
  /** @param {string} word @param {() => Promise<string[]>} make gives the text and the name */
  const saver = (word, make) =>
    action(word, async () => {
      fault.textContent = "";
      try {
        const [text, name] = await make();
        download(new Blob([text]), name);
      } catch (error) {
        fault.textContent = /** @type {Error} */ (error).message;
      }
    });
  const licences = html("a", { href: site.catalogue.licences, target: "_blank" }, "their licences");
  const dialog = site.openDialog(
    "Share and save",
    ...linkPart(site),
    ...(site.page === "replay" ? replayPart(site, saver, open.signal) : []),
    ...graphPart(site, saver, open.signal),
    fault,
    progress(site.python, open.signal),
    html(
      "small",
      { class: "credit" },
      "This page runs Pyodide and Graphviz, under ",
      licences,
      ".",
    ),
  );
  dialog.addEventListener("close", () => open.abort());
}

/** @typedef {(word: string, make: () => Promise<string[]>) => HTMLElement} Saver */

/** @param {any} reply */
function granted(reply) {
  if (reply.error) throw new Error(reply.error);
  return reply;
}

/** @param {Playground} site */
function linkPart(site) {
  const [heading, value] = [html("h3", {}, "A link"), site.workspace.link()];
  if (!value)
    return [heading, html("small", {}, "This graph is too large for a link. Send its file.")];
  const link = html("input", { value, readonly: "", "aria-label": "Link", class: "link" });
  const copyLink = async () =>
    (copy.textContent = (await copyFrom(link)) ? "Copied" : "Copy the selected text");
  const copy = action("Copy link", copyLink, { primary: true });
  copy.ariaLive = "polite";
  const about =
    "It holds the whole graph. Put its part from “?” on after the app's address, and it opens there too.";
  return [heading, row(link, copy), html("small", {}, about)];
}

/** @param {Playground} site @param {Saver} saver @param {AbortSignal} signal */
function replayPart(site, saver, signal) {
  const { algorithm } = site.workspace.now.state;
  const replay = async () => granted(await site.replay(signal));
  async function page() {
    const [{ view }, bundle] = await Promise.all([replay(), site.python.download("replay")]);
    const title = html("title", {}, `${view.algorithm.title} · Gallai`).outerHTML;
    const step = html("meta", { name: "gallai-at", content: currentPlace().at ?? "" }).outerHTML;
    const text = (await gunzipped(bundle).text())
      .replace(/<title>.*?<\/title>/, () => title + step)
      .replace(`"${site.catalogue.blank}"`, `"${await packJson(view)}"`);
    return [text, `${algorithm}.html`];
  }
  const trace = async () => [JSON.stringify((await replay()).view), `${algorithm}.json`];
  const tree = async () => [(await replay()).page.treeDot, `${algorithm}-tree.dot`];
  const dot = Object.assign(saver("The tree, as DOT", tree), { hidden: true });
  site.replay(signal).then((reply) => (dot.hidden = !reply.page?.treeDot));
  return [
    html("h3", {}, "The replay"),
    row(saver("One offline page", page), saver("The trace, as JSON", trace), dot),
    html(
      "small",
      {},
      "Pictures, slides and worksheets are under Export, beside the player's controls.",
    ),
  ];
}

/** @param {Playground} site @param {Saver} saver @param {AbortSignal} signal */
function graphPart(site, saver, signal) {
  const [format, losses] = [
    menu("Format", site.catalogue.outputs),
    html("small", { role: "status" }),
  ];
  async function file() {
    const request = { graph: site.workspace.graph, format: format.value };
    const reply = await site.python.ask("graph file", request, {
      doing: "Writing the graph",
      signal,
    });
    losses.textContent = reply.losses?.join(" ") ?? "";
    return [granted(reply).text, reply.name];
  }
  return [html("h3", {}, "The graph"), row(format, saver("Download the graph", file)), losses];
}
