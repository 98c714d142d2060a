import { useEffect, useState, type RefObject } from "react";

/** What a server renders, and a page before it is measured: a screen at the default width. */
const FIRST_SCREEN = 64;

/** How far beyond each edge rows are kept, in pixels, so that a scroll shows no gap. */
const MARGIN = 100;

export interface GridWindow {
  /** 0 until the grid has been laid out. */
  columns: number;
  /** The options from `first` up to, but not including, `end` are in view or nearly so. */
  first: number;
  end: number;
}

/** Follows which options can be seen. The stylesheet decides the geometry, and this only reads it. */
export function useWindow(
  ref: RefObject<HTMLElement | null>,
  groups: readonly { names: readonly string[] }[],
): GridWindow {
  const [columns, setColumns] = useState(0);
  const [first, setFirst] = useState(0);
  const [end, setEnd] = useState(FIRST_SCREEN);

  useEffect(() => {
    const list = ref.current;
    // jsdom has no layout, and nothing to observe it with.
    if (!list || !document.documentElement.clientWidth) return;
    const blocks = Array.from(list.querySelectorAll(".ic-grid-cells"));

    const measure = (): void => {
      const tracks = blocks[0]?.clientWidth && getComputedStyle(blocks[0]).gridTemplateColumns;
      if (!tracks || tracks === "none") return;
      // Options that were placed for a wider grid add tracks of their own, which have no width.
      const count = tracks.split(" ").filter((track) => track !== "0px").length;
      // The blocks only get their heights from a render that knows the columns.
      if (count !== columns) return setColumns(count);

      const scrollsWithPage = getComputedStyle(list).overflowY === "visible";
      const view = scrollsWithPage ? { top: 0, bottom: innerHeight } : list.getBoundingClientRect();
      // In fractions of each block, which hold while a popover's animation scales it.
      const optionsAbove = (y: number, round: (rows: number) => number): number =>
        blocks.reduce((sum, block, at) => {
          const { top, height } = block.getBoundingClientRect();
          const size = groups[at]?.names.length ?? 0;
          const rows = round(((y - top) / height) * Math.ceil(size / count)) || 0;
          return sum + Math.max(0, Math.min(size, rows * count));
        }, 0);
      setFirst(optionsAbove(view.top - MARGIN, Math.floor));
      setEnd(optionsAbove(view.bottom + MARGIN, Math.ceil));
    };

    const observer = new ResizeObserver(measure);
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    observer.observe(list);
    // The window does not hear of a scroll inside a shadow root.
    for (const target of [list, window]) target.addEventListener("scroll", measure, options);
    addEventListener("resize", measure, options);
    measure();
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [ref, groups, columns]);

  return { columns, first, end };
}
