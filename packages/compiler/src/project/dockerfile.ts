import { posix } from "node:path";

export interface Instruction {
  /** In capitals. */
  keyword: string;
  /** The rest, on one line. */
  text: string;
  line: number;
}

export interface Copy {
  /** The stage that it copies from, if it does not copy from the build's context. */
  from: string | undefined;
  sources: string[];
  target: string;
}

export interface Stage {
  /** Its name, or else its number: either is what `--from` takes. */
  name: string;
  base: string;
  instructions: Instruction[];
}

function readInstructions(dockerfile: string): Instruction[] {
  const instructions: Instruction[] = [];
  let open: Instruction | undefined;
  let heredocEnd: string | undefined;
  for (const [index, raw] of dockerfile.split(/\r?\n/).entries()) {
    const line = raw.trim();
    if (line === "" || line.startsWith("#")) continue;
    const text = line.replace(/\s*\\$/, "");
    if (open) open.text += `${heredocEnd ? ";" : ""} ${text}`;
    else {
      const [keyword = "", ...words] = text.split(/\s+/);
      open = { keyword: keyword.toUpperCase(), text: words.join(" "), line: index + 1 };
      instructions.push(open);
    }
    heredocEnd = line === heredocEnd ? undefined : (heredocEnd ?? /<<-?["']?(\w+)/.exec(line)?.[1]);
    if (text === line && !heredocEnd) open = undefined;
  }
  return instructions;
}

export function readStages(dockerfile: string): Stage[] {
  const stages: Stage[] = [];
  for (const instruction of readInstructions(dockerfile)) {
    if (instruction.keyword !== "FROM") stages.at(-1)?.instructions.push(instruction);
    else {
      const words = instruction.text.toLowerCase().split(" ");
      const [base = "", , name = String(stages.length)] = words.filter(
        (it) => !it.startsWith("--"),
      );
      stages.push({ name, base, instructions: [] });
    }
  }
  return stages;
}

export function readCopy({ keyword, text }: Instruction): Copy | undefined {
  if (keyword !== "COPY" && keyword !== "ADD") return undefined;
  const paths = text.replace(/^(--\S+ )*/, "");
  const words = paths.startsWith("[")
    ? [...paths.matchAll(/"([^"]*)"/g)].map(([, word = ""]) => word)
    : paths.split(" ");
  const sources = words.map((word) => posix.normalize(word).replace(/(?<=.)\/$/, ""));
  const target = sources.pop() ?? ".";
  return { from: /--from=(\S+)/.exec(text)?.[1]?.toLowerCase(), sources, target };
}
