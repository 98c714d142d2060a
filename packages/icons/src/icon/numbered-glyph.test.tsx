// @vitest-environment jsdom
import { cleanup, render } from "@testing-library/react";
import { Activity, StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, expect, test, vi } from "vitest";
import { NumberedGlyph } from "./numbered-glyph.js";

const icon = (
  <svg>
    <NumberedGlyph name="gem" options={{}} glyph={[[["linearGradient", { id: "$0" }]]]} />
  </svg>
);
const ids = () => [...document.querySelectorAll("[id]")].map(({ id }) => id);

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

test("ids differ between roots, and start again once those are unmounted", () => {
  for (let round = 0; round < 2; round++) {
    render(icon);
    render(<StrictMode>{icon}</StrictMode>);
    expect(ids()).toEqual(["ic-gem-0-0", "ic-gem-1-0"]);
    cleanup();
  }
});

test("a hidden glyph does not keep an id that another one takes", () => {
  const { rerender } = render(<Activity mode="visible">{icon}</Activity>);
  rerender(<Activity mode="hidden">{icon}</Activity>);
  render(icon);
  expect(new Set(ids()).size).toBe(2);

  rerender(<Activity mode="visible">{icon}</Activity>);
  expect(ids()).toEqual(["ic-gem-1-0", "ic-gem-0-0"]);
});

test("hydrates without a complaint", () => {
  const complain = vi.spyOn(console, "error");
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(icon);
  render(icon, { container, hydrate: true });

  expect(ids()).toEqual(["ic-gem-0-0"]);
  expect(complain).not.toHaveBeenCalled();
});
