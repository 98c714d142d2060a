import { renderToStaticMarkup } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { onIconError } from "../errors/icon-errors.js";
import { iconNameOr } from "../errors/icon-name-or.js";
import { componentTable } from "./component-table.js";
import { dynamicIcon } from "./dynamic-icon.js";
import { importTable } from "./import-table.js";

const TABLE = { Trash2: "delete" } as const;
const make = (name: string) => (props: object) => <svg data-icon={name} {...props} />;

async function reportsOf(work: () => unknown) {
  const listener = vi.fn();
  onTestFinished(onIconError(listener));
  work();
  await Promise.resolve();
  return listener.mock.calls.flat();
}

test("a table inherits no key", () => {
  const table = componentTable(TABLE, make);
  expect(["Trash2", "constructor", "toString"].map((key) => key in table)).toEqual([
    true,
    false,
    false,
  ]);
});

test("a dynamic icon draws its fallback for an unknown name, and reports that once", async () => {
  const DynamicIcon = dynamicIcon(TABLE, make);
  const draw = (name) =>
    renderToStaticMarkup(<DynamicIcon name={name} id="a" fallback={() => "?"} />);
  const reports = await reportsOf(() =>
    expect(["Trash2", "Trash3", "Trash3", undefined].map(draw)).toEqual([
      '<svg data-icon="delete" id="a"></svg>',
      "?",
      "?",
      "?",
    ]),
  );
  expect(reports).toEqual([{ name: "Trash3", reason: "unknown" }]);
});

test("an import rejects if its glyph does not arrive", async () => {
  const failing = async () => ({ loaded: [], failed: ["delete"], unknown: [] });
  await expect(importTable(TABLE, make, failing).Trash2()).rejects.toThrow("failed to load");
});

test("iconNameOr reports an unknown stored value once, and an empty one never", async () => {
  const values = ["SIGN_OUT", "from-a-newer-backend", "from-a-newer-backend", null, ""];
  const reports = await reportsOf(() =>
    expect(values.map((it) => iconNameOr(it, "folder"))).toEqual([
      "sign-out",
      ...Array(4).fill("folder"),
    ]),
  );
  expect(reports).toEqual([{ name: "from-a-newer-backend", reason: "unknown" }]);
});
