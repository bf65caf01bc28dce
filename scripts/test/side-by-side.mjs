/**
 * A launcher that runs `count` test files at once, each in a browser of its own. Tabs of one browser
 * would not do: real keys go to the one that has focus, and they share their storage.
 */
export function sideBySide(count, createLauncher) {
  const all = Array.from({ length: count }, createLauncher);
  const free = [...all];
  const bySession = new Map();
  const [first] = all;

  return {
    name: first.name,
    type: first.type,
    concurrency: count,
    initialize: (...settings) => Promise.all(all.map((each) => each.initialize?.(...settings))),
    stop: () => Promise.all(all.map((each) => each.stop?.())),
    isActive: (id) => bySession.has(id),
    getPage: (id) => (bySession.get(id) ?? first).getPage(id),
    getBrowserUrl: (id) => bySession.get(id).getBrowserUrl(id),
    startDebugSession: (id, url) => first.startDebugSession(id, url),

    startSession(id, url) {
      bySession.set(id, free.pop());
      return bySession.get(id).startSession(id, url);
    },

    stopSession(id) {
      const launcher = bySession.get(id);
      return launcher.stopSession(id).finally(() => {
        bySession.delete(id);
        free.push(launcher);
      });
    },
  };
}
