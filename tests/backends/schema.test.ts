import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import SwaggerParser from "@apidevtools/swagger-parser";
import { iconNames } from "@icon-contract/icons/contract";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it, onTestFinished } from "vitest";
import { manifest, published, schema } from "./test/published.js";

const compile = (source) => new Ajv2020({ strict: true }).compile(source);

it("is JSON Schema 2020-12 that accepts each current and former name, and no other", () => {
  const names = [...iconNames, ...Object.keys(manifest.formerNames)];
  const validate = compile(schema);
  expect(schema.$schema).toBe("https://json-schema.org/draft/2020-12/schema");
  expect(schema.enum).toEqual(names);
  expect(names.filter((name) => !validate(name))).toEqual([]);
});

it.each([["sing-out"], ["SIGN_OUT"], [" add"], [""], ["constructor"], [null], [3], [["add"]]])(
  "rejects %j",
  (value) => expect(compile(schema)(value)).toBe(false),
);

it("can be the $ref of a DTO in an OpenAPI 3.1 document", async () => {
  const folder = mkdtempSync(join(tmpdir(), "icons-openapi-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(published("schema.json"), join(folder, "icon-name.schema.json"));
  writeFileSync(
    join(folder, "openapi.yaml"),
    `openapi: 3.1.0
info: { title: Menu, version: 1.0.0 }
paths: {}
components:
  schemas:
    MenuItem:
      type: object
      properties:
        icon: { $ref: ./icon-name.schema.json }
`,
  );

  const api = await SwaggerParser.validate(join(folder, "openapi.yaml"), {
    resolve: { http: false },
  });
  const validate = compile(api.components.schemas.MenuItem);
  expect(validate({ icon: "sign-out" })).toBe(true);
  expect(validate({ icon: "sing-out" })).toBe(false);
  expect(validate.errors).toMatchObject([{ instancePath: "/icon", keyword: "enum" }]);
});
