import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// What the tests expect is read from the SVG files, which no React code has a hand in.
const { resolve } = createRequire(import.meta.url);
const read = (path: string): string =>
  readFileSync(resolve(`@icon-contract/icons/${path}`), "utf8");

const icons: { name: string; multicolor: boolean }[] = JSON.parse(read("contract.json")).icons;

export const allNames = icons.map(({ name }) => name);

const markup = new Map(allNames.map((name) => [name, read(`svg/${name}.svg`)]));

/** The `d` of each path of an icon's regular artwork. */
export function pathsOf(name: string): string[] {
  return [...(markup.get(name) ?? "").matchAll(/ d="([^"]+)"/g)].map(([, d = ""]) => d);
}

/** The icons whose artwork is in a bundle or a response. */
export function glyphsIn(text: string): string[] {
  // Whole strings only, because one icon's path can be a part of another's.
  const strings = new Set(text.split(/\\*["'`]/));
  return allNames.filter((name) => {
    const paths = pathsOf(name);
    return paths.length > 0 && paths.every((d) => strings.has(d));
  });
}

export function gradientIcon(): string {
  const icon = icons.find(
    ({ name, multicolor }) => multicolor && markup.get(name)?.includes("url(#"),
  );
  if (!icon)
    throw new Error("These tests need an icon with a gradient, and the contract has none.");
  return icon.name;
}
