import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { Menu } from "./menu.jsx";

const container = document.getElementById("root");
const countDrawn = () => container.querySelectorAll("svg:not(:empty)").length;

/** Resolves with the time at which `count` glyphs are in the document. */
function whenDrawn(count) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      const now = performance.now();
      if (countDrawn() < count) return;
      observer.disconnect();
      resolve(now);
    }
    observer.observe(container, { childList: true, subtree: true });
    check();
  });
}

/**
 * Puts the measurements on `window.bench`. The page runs one by itself with `?cold=<count>`, and
 * with `?names=<a,b>`, which stands for a backend's answer.
 */
export function start(contender) {
  const menu = (count) => <Menu contender={contender} count={count} />;
  let root;
  const render = (count) => flushSync(() => (root ??= createRoot(container)).render(menu(count)));

  async function cold(count) {
    if (container.hasChildNodes()) {
      hydrateRoot(container, menu(count));
      return { started: window.parsedAt, drawn: window.parsedAt };
    }
    const started = performance.now();
    if (contender.loadOnly) {
      const loaded = contender.loadOnly();
      if (contender.rendersWhileLoading) render(count);
      await loaded;
      return { started, drawn: performance.now() };
    }
    render(count);
    return { started, drawn: await whenDrawn(count) };
  }

  async function fromBackend(list) {
    const names = list.map(contender.spell ?? String);
    const started = performance.now();
    await contender.preload(names);
    const page = <Menu contender={{ ...contender, names }} count={names.length} />;
    flushSync(() => createRoot(container).render(page));
    return { started, drawn: await whenDrawn(names.length) };
  }

  const query = new URLSearchParams(location.search);
  const coldCount = Number(query.get("cold"));
  const list = query.get("names")?.split(",");
  window.bench = {
    cold: coldCount ? cold(coldCount) : list && fromBackend(list),

    /** How many of the 30 icons the first commit after preloading draws. Leaves them all loaded. */
    async preload() {
      const count = contender.names.length;
      await contender.preload?.(contender.names);
      render(count);
      const inFirstCommit = countDrawn();
      await whenDrawn(count);
      render(0);
      return inFirstCommit;
    },

    async mount(count) {
      render(0);
      void container.offsetHeight;
      const started = performance.now();
      render(count);
      const script = (await whenDrawn(count)) - started;
      const beforeLayout = performance.now();
      void container.offsetHeight;
      return { script, withLayout: script + performance.now() - beforeLayout };
    },

    rerender(count, times) {
      const started = performance.now();
      for (let done = 0; done < times; done++) render(count);
      return (performance.now() - started) / times;
    },
  };
}
