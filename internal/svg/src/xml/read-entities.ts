import { createBudget, enforceLimit } from "../limits.js";
import { SvgError, type Problem } from "../svg-error.js";

const PREDEFINED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ATTLIST|<!ENTITY\s+(%\s+)?([^\s"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** Defines the entities of a DOCTYPE on `table`. Each is expanded when used, within a limit. */
export function readEntities(
  doctype: string,
  firstLine: number,
  table: Record<string, string>,
  problems: Problem[],
): void {
  const declared = new Map<string, { value: string; line: number }>();
  let line = firstLine;
  let counted = 0;
  for (const match of doctype.matchAll(DECLARATION)) {
    line += doctype.slice(counted, match.index).split("\n").length - 1;
    counted = match.index;
    const [text, parameter, name] = match;
    const value = match[3] ?? match[4];
    if (text === "<!ATTLIST") {
      const message = "<!ATTLIST> sets attributes from the DOCTYPE. Write them on the elements.";
      problems.push({ line, message });
    }
    if (name === undefined || declared.has(name) || Object.hasOwn(PREDEFINED, name)) continue;
    if (value === undefined) {
      const message = `The external entity "${name}" is an outside reference. Remove it.`;
      problems.push({ line, message });
    } else if (parameter) {
      problems.push({ line, message: `The parameter entity "${name}" is not read. Remove it.` });
    }
    declared.set(name, { value: value ?? "", line });
  }

  const spend = createBudget("entities");
  function expand(name: string, open: string[]): string {
    const entity = declared.get(name);
    const refuse = (fault: string): SvgError =>
      new SvgError([
        ...problems,
        {
          line: (entity ?? declared.get(open.at(-1) ?? ""))?.line,
          message: `The entity "${name}" ${fault}. Write its content in place.`,
        },
      ]);
    if (!entity) throw refuse("is not defined");
    if (open.includes(name)) throw refuse("refers to itself");
    if (entity.value.includes("<")) throw refuse("holds markup");
    enforceLimit("depth", open.length, entity.line);
    spend(entity.value.length, entity.line);
    return entity.value.replace(/&(#x?)?([^\s&;]+);/g, (_, numeric: unknown, inner: string) => {
      if (numeric === undefined) {
        return Object.hasOwn(PREDEFINED, inner)
          ? (PREDEFINED[inner] ?? "")
          : expand(inner, [...open, name]);
      }
      const code = parseInt(inner, numeric === "#x" ? 16 : 10);
      if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
      throw refuse("has an invalid character reference");
    });
  }
  for (const name of declared.keys()) {
    Object.defineProperty(table, name, { get: () => expand(name, []), configurable: true });
  }
}
