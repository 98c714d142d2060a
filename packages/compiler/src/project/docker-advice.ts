import { posix } from "node:path";
import { usesTool } from "./app-scripts.js";
import { readCopy, readStages, type Copy, type Instruction } from "./dockerfile.js";
import { findInstall } from "./install-commands.js";

/** The folders that an image needs, from the root of the build's context. */
export interface Needs {
  contract: string;
  tarballs: readonly string[];
  /** What the project types to run the compiler. */
  program: string;
}

/** What a stage has at some line. */
interface State {
  workdir: string;
  /** Paths from the working folder. `.` is everything. */
  has: Set<string>;
  /** Whether the contract here has been built. */
  isBuilt: boolean;
  /** Whether NODE_ENV has npm leave out the development dependencies. */
  isProduction: boolean;
}

const BUILD = /\b(npm run|pnpm|yarn|bun run|turbo|nx)\b[^;&|]*\bbuild\b/;

const covers = ({ has }: State, path: string): boolean =>
  [...has].some((it) => it === "." || it === path || path.startsWith(`${it}/`));

function copyLine(source: string, target: string, from?: string): string {
  const paths = [source, `./${target}`];
  const words = /[\s"'$\\]/.test(source) ? JSON.stringify(paths) : paths.join(" ");
  return `COPY ${from === undefined ? "" : `--from=${from} `}${words}`;
}

/** Follows the stages of a Dockerfile, and notes each line that they lack. */
class Walk {
  readonly missing = new Map<number, { place: string; lines: string[] }>();
  readonly #ends = new Map<string, State>();
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  #note({ keyword, text, line }: Instruction, where: "Before" | "After", added: string): void {
    const entry = this.missing.get(line) ?? {
      place: `${where} line ${line}, \`${keyword} ${text}\``,
      lines: [],
    };
    entry.lines.push(added);
    this.missing.set(line, entry);
  }

  #copyFromContext(state: State, at: Instruction, path: string): void {
    if (covers(state, path)) return;
    this.#note(at, "Before", copyLine(path, path));
    state.has.add(path);
  }

  /** Gives whether an earlier stage had the built contract to copy. */
  #copyBuilt(state: State, at: Instruction, where: "Before" | "After"): boolean {
    const { contract } = this.#needs;
    const [name, builder] = [...this.#ends].findLast(([, it]) => it.isBuilt) ?? [];
    if (!builder) return false;
    this.#note(at, where, copyLine(posix.join(builder.workdir, contract), contract, name));
    state.has.add(contract);
    state.isBuilt = true;
    return true;
  }

  #copy(state: State, { from, sources, target }: Copy): void {
    const other = from === undefined ? undefined : this.#ends.get(from);
    for (const source of sources) {
      // What `turbo prune` writes has every package of the workspace, and none of the tarballs.
      if (other && /\bout\/(json|full)$/.test(source)) state.has.add(this.#needs.contract);
      const path = other
        ? posix.relative(other.workdir, posix.resolve("/", source)) || "."
        : source;
      const isManifest = path === `${this.#needs.contract}/package.json`;
      if (isManifest) state.has.add(path);
      if (posix.resolve(state.workdir, target) !== posix.resolve(state.workdir, path)) continue;
      if (other && path === ".") for (const it of other.has) state.has.add(it);
      else state.has.add(path);
      const isContract = covers({ ...state, has: new Set([path]) }, this.#needs.contract);
      state.isBuilt ||= isContract && (other?.isBuilt ?? false);
    }
  }

  #run(state: State, at: Instruction): void {
    const { contract, tarballs, program } = this.#needs;
    const install = findInstall(at.text);
    if (install) for (const folder of tarballs) this.#copyFromContext(state, at, folder);
    if (install && (install.isProduction ?? (state.isProduction && /\bnpm\b/.test(at.text)))) {
      if (state.isBuilt || this.#copyBuilt(state, at, "Before")) return;
      this.#copyFromContext(state, at, contract);
      this.#note(
        at,
        "Before",
        `# This install has no compiler. First install everything, and run: ${program} build`,
      );
      return;
    }
    const builds = BUILD.test(at.text);
    const onlyLinks = install && !builds && covers(state, `${contract}/package.json`);
    if ((install && !onlyLinks) || builds || usesTool(at.text))
      this.#copyFromContext(state, at, contract);
    const isInstalled = install !== undefined && !install.skipsScripts && covers(state, contract);
    if (!install && !builds && usesTool(at.text) && !state.isBuilt) {
      this.#note(at, "Before", `RUN ${program} build`);
      state.isBuilt = true;
    }
    state.isBuilt ||= builds || isInstalled;
  }

  follow(dockerfile: string): void {
    const stages = readStages(dockerfile);
    for (const stage of stages) {
      const base = this.#ends.get(stage.base);
      const state = {
        workdir: "/",
        isBuilt: false,
        isProduction: false,
        ...base,
        has: new Set(base?.has),
      };
      let modules: Instruction | undefined;
      for (const instruction of stage.instructions) {
        const copy = readCopy(instruction);
        if (copy) this.#copy(state, copy);
        if (copy?.from && copy.sources.some((it) => it.endsWith("node_modules")))
          modules = instruction;
        if (instruction.keyword === "WORKDIR")
          state.workdir = posix.resolve(state.workdir, instruction.text);
        const mode =
          instruction.keyword === "ENV" && /\bNODE_ENV[= ]"?(\w+)/.exec(instruction.text);
        if (mode) state.isProduction = mode[1] === "production";
        if (instruction.keyword === "RUN") this.#run(state, instruction);
      }
      // In node_modules the contract is only a link to its folder.
      if (stage === stages.at(-1) && modules && !state.isBuilt)
        this.#copyBuilt(state, modules, "After");
      this.#ends.set(stage.name, state);
    }
  }
}

/** The lines that a Dockerfile lacks, each group under the place where it belongs. */
export function missingDockerLines(dockerfile: string, needs: Needs): string[] {
  const walk = new Walk(needs);
  walk.follow(dockerfile);
  return [...walk.missing]
    .sort(([a], [b]) => a - b)
    .flatMap(([, { place, lines }]) => [`  ${place}:`, ...lines.map((it) => `    ${it}`)]);
}
