import { formerNamePairs, type CompiledIcon } from "../model/contract.js";

/**
 * The JSON Schema of a field that holds one of `icons`. Former and deprecated names stay in the
 * enum, so that stored values validate and generated constants remain. The description marks them,
 * because strict validators refuse unknown keywords and code generators need one plain enum.
 */
export function nameSchema(icons: CompiledIcon[], title: string, owner: string): string {
  const pairs = formerNamePairs({ icons });
  const deprecations = [
    ...pairs.map(([former, current]) => `${former} (now ${current})`),
    // Generators copy the description into a comment, which the reason's text must not end.
    ...icons.flatMap(({ name, deprecated }) =>
      deprecated ? `${name} (${deprecated.replace(/\s+|\*\/|["\\]/g, " ").trim()})` : [],
    ),
  ].join(", ");
  const names = [...icons.map(({ name }) => name), ...pairs.map(([former]) => former)];
  const summary = `An icon name of ${owner}.`;
  const schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title,
    description: deprecations ? `${summary} Deprecated: ${deprecations}.` : summary,
    type: "string",
    // Validators refuse an empty enum.
    ...(names.length > 0 ? { enum: names } : { not: {} }),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
