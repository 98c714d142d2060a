// @vitest-environment jsdom
import { cleanup, render, screen } from "@testing-library/react";
import { createRef, useEffect } from "react";
import { afterEach, describe, expect, it, vi } from "vitest";
import "../eager.js";
import * as browser from "../index.js";
import * as server from "../server.js";

afterEach(cleanup);

describe.each([
  ["browser", browser],
  ["server", server],
])("the %s Icon", (build, { Icon, onIconError }) => {
  const draw = (props) => render(<Icon name="add" {...props} />).container.firstChild;

  it("is hidden from assistive technology without a label, or with a blank one", () => {
    for (const props of [{}, { title: " " }, { "aria-label": "" }, { "aria-labelledby": "\n" }]) {
      const svg = draw(props);
      expect([svg.getAttribute("aria-hidden"), svg.getAttribute("role")]).toEqual(["true", null]);
      expect(svg.querySelector("title")).toBeNull();
    }
  });

  it.each([{ title: "New" }, { "aria-label": "New" }, { "aria-labelledby": "label" }])(
    "is a named image with %j",
    (props) => {
      render(<span id="label">New</span>);
      const svg = draw(props);
      expect(screen.getByRole("img", { name: "New" })).toBe(svg);
    },
  );

  it("passes attributes and the ref on, and keeps its own props to itself", () => {
    const ref = createRef();
    const svg = draw({
      ref,
      className: "spin",
      width: 9,
      role: "button",
      title: "Add",
      size: "md",
      variant: "filled",
      tone: "info",
    });
    expect(ref.current).toBe(svg);
    expect(Object.fromEntries([...svg.attributes].map(({ name, value }) => [name, value]))).toEqual(
      {
        class: "ic-icon spin",
        "data-icon": "add",
        "data-icon-tone": "info",
        fill: "currentColor",
        height: "24",
        role: "button",
        viewBox: "0 0 20 20",
        width: "9",
        xmlns: "http://www.w3.org/2000/svg",
      },
    );
  });

  it("lets the caller's data attributes win", () => {
    const svg = draw({ "data-icon": "inline-start", "data-icon-tone": "info", tone: "danger" });
    expect({ ...svg.dataset }).toEqual({ icon: "inline-start", iconName: "add", iconTone: "info" });
  });

  it("has no size of its own with size auto, and turns its flags into no other attribute", () => {
    const svg = draw({ size: "auto", mirror: false, baseline: true, inheritPaint: true });
    expect(svg.getAttributeNames().sort().join(" ")).toBe(
      "aria-hidden class data-icon data-icon-baseline data-icon-mirror fill stroke viewBox xmlns",
    );
    expect(draw({ size: "auto", width: 9 }).getAttribute("width")).toBe("9");
  });

  it("keeps its defaults when a wrapper passes undefined", () => {
    const blanks = { fill: undefined, width: undefined, size: undefined, "aria-hidden": undefined };
    expect(draw(blanks)).toEqual(draw({}));
  });

  it("reports an unknown name to a parent that listens from an effect", async () => {
    const listener = vi.fn();
    function App() {
      useEffect(() => onIconError(listener), []);
      return <Icon name={`unknown-${build}`} />;
    }
    render(<App />);
    await vi.waitFor(() => expect(listener).toHaveBeenCalledOnce());
  });
});
