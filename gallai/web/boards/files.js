// The app's large graphs and uploaded traces, through a reload. gallai/ui/kept_files.py is its other end.
/** @import { StreamlitComponent } from "../shared/types" */
import { LargeThings } from "./large.js";

/** Each is `{name, packed, time}`, where `packed` is gzip in base64. */
const files = new LargeThings("large-files");
/** @type {WeakSet<ShadowRoot>} Streamlit calls a component again at will, and each answer reruns the page. */
const served = new WeakSet();

/** @param {StreamlitComponent} component */
export function keep({ data: { purpose, key, name, packed }, parentElement, setStateValue }) {
  if (served.has(parentElement)) return;
  served.add(parentElement);
  if (!files.keep(purpose, key, { name, packed })) setStateValue("refused", true);
}

/** @param {StreamlitComponent} component */
export function handOver({ data: { key }, parentElement, setStateValue }) {
  if (served.has(parentElement)) return;
  served.add(parentElement);
  setStateValue("file", files.kept.get(key) ?? {});
}
