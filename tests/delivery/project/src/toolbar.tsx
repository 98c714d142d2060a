import { Icon as Glyph } from "@icon-contract/icons";

const ICONS = { find: "search" } as const;

export function Toolbar({ isLocked }: { isLocked: boolean }) {
  return (
    <nav title="Where the source map must lead">
      <Glyph name={ICONS.find} />
      <Glyph name={isLocked ? "lock" : "unlock"} />
    </nav>
  );
}
