import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { Icon } from "../server.js";
import { emulate } from "./emulate.js";

const make = (provider, defaults = {}, name = "add") =>
  emulate({ provider, displayNames: { add: { "": "Plus", filled24: "Plus24Filled" } } })(
    Icon,
    name,
    defaults,
  );

it.each([
  [{ size: "ignored" }, { size: 9, id: "a" }, { id: "a" }],
  [{ alt: { prop: "id" } }, { id: "a", alt: "b" }, { id: "a" }],
  [{ alt: { prop: "id", wins: true } }, { alt: "b", id: "a" }, { id: "b" }],
  [{ size: { prop: "size", values: { small: 16 } } }, { size: "small" }, { size: 16 }],
  [{ size: { prop: "size", values: { small: 16 } } }, { size: 9 }, { size: 9 }],
  [{ mirrored: { prop: "transform", values: { false: null } } }, { mirrored: false }, {}],
  [
    { color: { style: "color" } },
    { color: "red", style: { top: 0 } },
    { style: { color: "red", top: 0 } },
  ],
  [{}, { name: "delete" }, {}],
])("with the rules %j, takes %j as %j", (props, given, expected) => {
  const Add = make({ props });
  expect(renderToStaticMarkup(<Add {...given} />)).toBe(
    renderToStaticMarkup(<Icon name="add" {...expected} />),
  );
});

it("is a function only where the provider's component was, or a call asks", () => {
  const functions = { isFunction: true, props: {} };
  expect(renderToStaticMarkup(make(functions)())).toBe(renderToStaticMarkup(<Icon name="add" />));
  expect(typeof make(functions, { emulate: false })).toBe("object");
  expect(typeof make(undefined, { callable: true })).toBe("function");
  expect(typeof make({ props: {}, isPairFunction: true })).toBe("object");
  expect(typeof make({ props: {}, isPairFunction: true }, { variant: "auto" })).toBe("function");
});

it("has the displayName of the drawing that it shows", () => {
  const components = [
    make(undefined, { size: 24 }),
    make(undefined, { size: 24, variant: "filled" }),
    make(undefined, {}, "sign-out"),
  ];
  expect(components.map((it) => it.displayName)).toEqual(["Plus", "Plus24Filled", "SignOut"]);
});

it("draws both halves of a pair, and hides the one that is not asked for", () => {
  const Pair = make(undefined, { variant: "auto", halves: "half" });
  const shown = (element) =>
    renderToStaticMarkup(element)
      .match(/<svg[^>]*>/g)
      .map((svg) => [/half-\w+ own/.exec(svg)[0], !svg.includes('display="none"')]);
  expect(shown(<Pair className="own" filled />)).toEqual([
    ["half-filled own", true],
    ["half-regular own", false],
  ]);
  expect(shown(<Pair className="own" />).map(([, isShown]) => isShown)).toEqual([false, true]);
});
