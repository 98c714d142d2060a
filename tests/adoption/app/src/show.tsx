import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";

/** Shows each case in running text, in both directions, and gives it an id to be found by. */
export function show(sheets: Record<string, Record<string, ReactNode>>): void {
  const cases = Object.entries(sheets).flatMap(([sheet, own]) =>
    Object.entries(own).map(([title, node]) => (
      <section key={`${sheet}: ${title}`} id={`${sheet}: ${title}`}>
        <div>x{node}x</div>
        <div dir="rtl">x{node}x</div>
      </section>
    )),
  );
  createRoot(document.body.appendChild(document.createElement("main"))).render(cases);
}
