import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export const container = document.getElementById("root");

/** Resolves once the first `count` elements that match `selector` each hold a drawn glyph. */
function whenDrawn(selector, count) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      const cells = [...container.querySelectorAll(selector)].slice(0, count);
      if (cells.filter((cell) => cell.querySelector("svg > *")).length < count) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(container, { childList: true, subtree: true });
    check();
  });
}

/** Times `prepare`, and the render of the element that it gives, up to the drawn glyphs. */
export function timeCold(selector, count, prepare) {
  async function cold() {
    // So that the time is that of a click on a page that has loaded.
    await new Promise((resolve) => setTimeout(resolve, 200));
    const started = performance.now();
    const element = await prepare();
    flushSync(() => createRoot(container).render(element));
    await whenDrawn(selector, count);
    return { started, drawn: performance.now() };
  }
  window.bench = { cold: cold() };
}
