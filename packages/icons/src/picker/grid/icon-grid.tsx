import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import { keyTarget } from "./key-target.js";
import { useWindow } from "./use-window.js";

export interface IconGroup<Name extends string> {
  /** A group without one has no heading. */
  label?: string;
  names: readonly Name[];
}

export interface IconGridProps<Name extends string> extends HTMLAttributes<HTMLDivElement> {
  groups: readonly IconGroup<Name>[];
  /** The heading for a group's label. */
  heading?: (label: string) => string;
  selected: Name | undefined;
  /** The contents, label and other props of a name's button. */
  option: (name: Name) => ButtonHTMLAttributes<HTMLButtonElement>;
  onChoose: (name: Name) => void;
  /** Called when a key moves the focus. With it, the grid also keeps `selected` in view. */
  onMove?: (name: Name) => void;
  /** Called for Up in the first row and for typing, which belong in a search field. */
  onLeave?: () => void;
  /** `false` keeps every row in the page, where the browser's Find can reach it. */
  windowed?: boolean;
}

/**
 * The picker's grid, for a picker of your own: a list box with one tab stop, of which only the
 * rows in view are in the page. It needs `picker.css`.
 *
 * @example
 * <IconGrid groups={groups} selected={icon} onChoose={setIcon} option={(name) => ({ children: name })} />
 */
export function IconGrid<Name extends string>(props: IconGridProps<Name>): ReactElement {
  const { groups, heading, selected, option, onChoose, onMove, onLeave, windowed, ...rest } = props;
  const list = useRef<HTMLDivElement>(null);
  const { columns, first, end } = useWindow(list, groups);
  const names = useMemo(
    () => groups.reduce<Name[]>((all, it) => all.concat(it.names), []),
    [groups],
  );

  // The tab stop is where the focus last was, until the selection changes.
  const [visit, setVisit] = useState<{ name: Name; selected: Name | undefined; byKey?: true }>();
  const positions = [visit?.selected === selected && visit?.name, selected].map((name) =>
    name ? names.indexOf(name) : -1,
  );
  const tabStop = positions.find((at) => at >= 0) ?? 0;

  // The option that a key leads to may not be in the page until the next render.
  useEffect(() => {
    if (!visit?.byKey) return;
    const target = list.current?.querySelector<HTMLElement>('[tabindex="0"]');
    target?.focus({ preventScroll: true });
    target?.scrollIntoView?.({ block: "nearest" });
  }, [visit]);

  const followed = onMove && columns > 0 && selected !== names[0] && selected;
  useEffect(() => {
    if (!followed) return;
    list.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }, [followed]);

  function move(event: KeyboardEvent<HTMLElement>, from: number): void {
    const { key, currentTarget } = event;
    if (event.altKey || event.metaKey) return;
    const height = Math.min(list.current?.clientHeight ?? 0, innerHeight);
    const to = keyTarget(key, from, {
      sizes: groups.map((group) => group.names.length),
      columns: columns || 1,
      pageRows: Math.max(1, Math.floor(height / currentTarget.offsetHeight) - 1 || 1),
      isRightToLeft: getComputedStyle(currentTarget).direction === "rtl",
    });
    // The letter lands in the field that has the focus once this handler returns.
    if (to === -1 || (/^\S$/u.test(key) && !event.ctrlKey)) onLeave?.();
    if (to === undefined) return;
    event.preventDefault();
    const name = names[to];
    if (!name) return;
    setVisit({ name, selected, byKey: true });
    onMove?.(name);
  }

  // The tab stop stays in the page wherever it is, or scrolling would take the focus away.
  const [from, to] = windowed === false ? [0, names.length] : [first, end];
  const shown = Array.from({ length: to - from }, (_, nth) => from + nth);
  if (tabStop < from) shown.unshift(tabStop);
  else if (tabStop >= to) shown.push(tabStop);

  let position = 0;
  return (
    // Firefox would make a scrolling element a tab stop of its own.
    <div role="listbox" tabIndex={-1} {...rest} ref={list} className="ic-grid">
      {groups.map(({ label, names: members }) => {
        const title = label && (heading?.(label) ?? label);
        const start = position;
        position += members.length;
        const rows = columns && Math.ceil(members.length / columns);
        return (
          <div key={label ?? start} role={title ? "group" : "none"} aria-label={title}>
            {title && (
              <div className="ic-grid-heading" aria-hidden>
                {title}
              </div>
            )}
            {/* A server writes no style, which a strict content security policy would refuse. */}
            <div
              className="ic-grid-cells"
              style={rows ? { gridTemplateRows: `repeat(${rows}, var(--ic-row))` } : undefined}
            >
              {shown.map((at) => {
                const nth = at - start;
                const name = members[nth];
                if (name === undefined) return null;
                const place = `${Math.floor(nth / columns) + 1} / ${(nth % columns) + 1}`;
                return (
                  <button
                    key={name}
                    type="button"
                    role="option"
                    className="ic-grid-option"
                    data-name={name}
                    aria-selected={name === selected}
                    aria-posinset={nth + 1}
                    aria-setsize={members.length}
                    tabIndex={at === tabStop ? 0 : -1}
                    style={columns ? { gridArea: place } : undefined}
                    onFocus={() => setVisit({ name, selected })}
                    onKeyDown={(event) => move(event, at)}
                    onClick={() => onChoose(name)}
                    {...option(name)}
                  />
                );
              })}
            </div>
          </div>
        );
      })}
    </div>
  );
}
