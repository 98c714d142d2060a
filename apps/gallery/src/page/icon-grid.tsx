import { Icon, type IconName } from "#contract";
import type { CatalogEntry } from "#contract/catalog";
import { memo, useEffect, useRef, type KeyboardEvent, type ReactElement } from "react";
import { updateUrl } from "../shell/url-state.js";
import type { Look } from "./gallery-state.js";
import { isDraft } from "./groups.js";

interface TileProps extends Look {
  name: IconName;
  draft: boolean;
  isSelected: boolean;
  isTabStop: boolean;
}

const Tile = memo(function Tile({
  name,
  draft,
  isSelected,
  isTabStop,
  size,
  variant,
  tone,
}: TileProps) {
  return (
    <button
      id={`icon-${name}`}
      className="tile"
      data-draft={draft || undefined}
      role="option"
      aria-selected={isSelected}
      tabIndex={isTabStop ? 0 : -1}
      onClick={() => updateUrl({ icon: name })}
    >
      <Icon name={name} size={size} variant={variant} tone={tone} />
      <span>{name}</span>
    </button>
  );
});

/** The index that a key leads to, which may be past either end. */
function targetIndex(key: string, from: number, grid: HTMLElement): number | undefined {
  const { gridTemplateColumns, direction } = getComputedStyle(grid);
  const columns = gridTemplateColumns.split(" ").length;
  const right = direction === "rtl" ? -1 : 1;
  return {
    ArrowRight: from + right,
    ArrowLeft: from - right,
    ArrowDown: from + columns,
    ArrowUp: from - columns,
    Home: 0,
    End: grid.children.length - 1,
  }[key];
}

interface IconGridProps {
  entries: CatalogEntry[];
  selected: IconName | undefined;
  look: Look;
}

/** One tab stop for all the icons. The arrow keys move the selection. */
export function IconGrid({ entries, selected, look }: IconGridProps): ReactElement {
  const grid = useRef<HTMLDivElement>(null);
  const selectedIndex = entries.findIndex(({ name }) => name === selected);
  const tabStop = Math.max(selectedIndex, 0);

  // A shared link may name an icon far down the list, and on a phone the details cover the end.
  useEffect(() => {
    if (selectedIndex > 0)
      grid.current?.children[selectedIndex]?.scrollIntoView({ block: "nearest" });
  }, [selectedIndex]);

  function move(event: KeyboardEvent<HTMLElement>): void {
    if (event.altKey || event.metaKey) return;
    const from = [...event.currentTarget.children].findIndex((tile) => tile === event.target);
    const to = targetIndex(event.key, from, event.currentTarget);
    if (to === undefined) return;
    event.preventDefault();
    const name = entries[to]?.name;
    if (!name) return;
    updateUrl({ icon: name }, "arrows");
    document.getElementById(`icon-${name}`)?.focus();
  }

  return (
    <div
      ref={grid}
      id="icons"
      className="icon-grid"
      data-size={look.size}
      role="listbox"
      aria-label="Icons"
      onKeyDown={move}
    >
      {entries.map((entry, index) => (
        <Tile
          key={entry.name}
          name={entry.name}
          draft={isDraft(entry)}
          isSelected={index === selectedIndex}
          isTabStop={index === tabStop}
          {...look}
        />
      ))}
    </div>
  );
}
