import { readFileSync } from "node:fs";
import { iconCatalog } from "@icon-contract/icons/catalog";
import { contractVersion, iconNames } from "@icon-contract/icons/contract";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { manifest, published } from "./test/published.js";

it("describes the same contract as the package's code", () => {
  const { version } = JSON.parse(readFileSync(published("package.json"), "utf8"));
  expect([manifest.contractVersion, contractVersion]).toEqual([version, version]);
  expect(manifest.icons.map(({ name }) => name)).toEqual(iconNames);
  expect(manifest.icons).toMatchObject(iconCatalog);
});

// Backends have readers like this one. Never change it: format 1 may only gain fields.
it("opens in a reader of format 1", () => {
  const [string, boolean] = [{ type: "string" }, { type: "boolean" }];
  const array = (items) => ({ type: "array", items });
  const map = (additionalProperties) => ({ type: "object", additionalProperties });
  const object = (properties, optional = {}) => ({
    type: "object",
    properties: { ...properties, ...optional },
    required: Object.keys(properties),
  });
  const source = object({ package: string, export: string }, { identical: array(string) });
  const icon = object({
    name: string,
    meaning: string,
    category: string,
    keywords: array(string),
    since: string,
    mirror: boolean,
    filled: boolean,
    multicolor: boolean,
    formerNames: array(string),
    source: object({}, { regular: source, filled: source }),
    equivalents: map(array(string)),
  });
  const validate = new Ajv2020({ strict: true }).compile(
    object({
      formatVersion: { const: 1 },
      contractVersion: string,
      icons: array(icon),
      formerNames: map(string),
    }),
  );
  validate(manifest);
  expect(validate.errors).toBeNull();
});
