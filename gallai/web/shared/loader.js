/**
 * Imports a page's modules from one packed string, so that a page needs no server and no build.
 * gallai/web/linking.py has made a function of each, which runs on first use. Cycles cannot work.
 * @param {string} packed gzip in base64, of `{modules: source, vis: source}`
 * @returns {(path: string) => Promise<any>}
 */
function moduleLoader(packed) {
  /** @param {string} source */
  const run = (source) =>
    import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));

  async function unpack() {
    const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const { modules, vis } = await new Response(stream).json();
    const [{ default: functions }] = await Promise.all([run(modules), run(vis)]);
    /** @type {Record<string, any>} */
    const loaded = {};
    /** @param {string} path @returns {any} */
    const load = (path) => (loaded[path] ??= functions[path](load));
    return load;
  }

  // Components on one page share the modules, and with them the choice of who gets the keys.
  return async (path) => (await (globalThis.gallaiModules ??= unpack()))(path);
}
