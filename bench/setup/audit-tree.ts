import type { FluentIcon } from "./read-icons.js";
import type { Files } from "./write-files.js";

export const FILE_COUNT = 1120;
export const REFERENCE_COUNT = 6281;

/** A component with some state and markup round its icons, as an app's files have. */
function component(index: number, icons: FluentIcon[], isMigrated: boolean): string {
  const imports = isMigrated
    ? 'import { Icon } from "@icon-contract/icons";'
    : `import { ${icons.map(({ component }) => component).join(", ")} } from "@fluentui/react-icons";`;
  const buttons = icons.map(
    ({
      name,
      component,
    }) => `      <button type="button" disabled={busy} onClick={() => void run("${name}")}>
        ${isMigrated ? `<Icon name="${name}" />` : `<${component} />`} {labels["${name}"]}
      </button>`,
  );
  return `import { useCallback, useState } from "react";
${imports}

interface Panel${index}Props {
  title: string;
  labels: Record<string, string>;
  onAction(action: string): Promise<void>;
}

export function Panel${index}({ title, labels, onAction }: Panel${index}Props) {
  const [busy, setBusy] = useState(false);
  const run = useCallback(
    async (action: string) => {
      setBusy(true);
      await onAction(action).finally(() => setBusy(false));
    },
    [onAction],
  );
  return (
    <section aria-busy={busy}>
      <h2>{title}</h2>
${buttons.join("\n")}
    </section>
  );
}
`;
}

/** A source tree in mid-migration: one file in five still imports from Fluent. */
export function auditTree(icons: FluentIcon[]): Files {
  const files: Files = {};
  const referencesBefore = (file: number): number =>
    Math.floor((file * REFERENCE_COUNT) / FILE_COUNT);
  for (let file = 0; file < FILE_COUNT; file++) {
    const count = referencesBefore(file + 1) - referencesBefore(file);
    const first = referencesBefore(file) % (icons.length - count);
    const own = icons.slice(first, first + count);
    files[`src/feature-${file % 40}/panel-${file}.tsx`] = component(file, own, file % 5 !== 0);
  }
  return files;
}
