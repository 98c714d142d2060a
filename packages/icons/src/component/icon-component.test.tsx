// @vitest-environment jsdom
import { createRef } from "react";
import { render } from "@testing-library/react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import * as browser from "../index.js";
import * as reactServer from "../react-server.js";
import * as server from "../server.js";

await browser.preload(["add", "commit"]);

describe.each([
  ["browser", browser],
  ["server", server],
  ["Server Component", reactServer],
])("iconComponent in the %s build", (_, { Icon, iconComponent }) => {
  const markup = (element) => render(element).container.firstElementChild;

  it.each([
    ["add", undefined, { className: "a" }, { className: "a" }],
    [
      "add",
      { size: 24, tone: "danger" },
      { size: undefined, tone: "info" },
      { size: 24, tone: "info" },
    ],
    [
      "add",
      undefined,
      { name: "delete", primaryFill: "red", alt: "New" },
      { fill: "red", title: "New" },
    ],
    ["add", { variant: "auto" }, { filled: true }, { variant: "filled" }],
    ["add", undefined, { filled: true }, {}],
    ["add", undefined, { weight: "fill" }, { variant: "filled" }],
    [
      "add",
      { fixed: true, size: 20 },
      { size: 9, width: 9, fill: "red", title: "New" },
      { size: 20, "aria-label": "New" },
    ],
    ["commit", undefined, { stroke: 3 }, { strokeWidth: 3 }],
    [
      "commit",
      { strokeGrid: 40 },
      { stroke: "3", color: "red" },
      { strokeWidth: 1.5, color: "red", stroke: "red", inheritPaint: true, baseline: true },
    ],
    [
      "commit",
      { strokeGrid: 40 },
      { size: 10, absoluteStrokeWidth: true },
      { size: 10, strokeWidth: 4, inheritPaint: true, baseline: true },
    ],
  ])("draws %s with the defaults %j and the props %j", (name, defaults, given, expected) => {
    const Component = iconComponent(name, defaults);
    const [actual, wanted] = [
      markup(<Component {...given} />),
      markup(<Icon name={name} {...expected} />),
    ];
    expect(actual.isEqualNode(wanted), `${actual.outerHTML}\n${wanted.outerHTML}`).toBe(true);
  });

  it("gives one component for equal calls, and hands on its ref", () => {
    const Add = iconComponent("add", { size: 24, tone: "info" });
    expect(iconComponent("add", { tone: "info", size: 24 })).toBe(Add);
    expect(iconComponent("add", { size: 16, tone: "info" })).not.toBe(Add);
    expect(iconComponent("add", { onClick() {} })).not.toBe(iconComponent("add", { onClick() {} }));
    const ref = createRef();
    expect(markup(<Add ref={ref} />)).toBe(ref.current);
  });
});

it("hands a wrapper no component from a Server Component, which could not cross to the client", () => {
  let given;
  function Wrapper(props) {
    given = props;
    return <svg viewBox="0 0 24 24">{props.children}</svg>;
  }
  const Add = reactServer.iconComponent("add", { wrapper: Wrapper, variant: "filled" });
  const inner = renderToStaticMarkup(<server.Icon name="add" variant="filled" size="100%" />);
  expect(renderToStaticMarkup(<Add fontSize="small" />)).toBe(
    `<svg viewBox="0 0 24 24"><g>${inner}</g></svg>`,
  );
  expect(given).toMatchObject({ fontSize: "small" });
  expect(given).not.toHaveProperty("component");
});
