import { searchIcons, type CatalogEntry } from "#contract/catalog";
import { useState, type ReactElement } from "react";
import { count } from "../shell/count.js";
import { shorten } from "../shell/shorten.js";
import { entryOf } from "./entry-of.js";
import type { FoundValue } from "./find-icon-values.js";
import { ALL, type Group } from "./groups.js";
import { IconLink } from "./icon-link.js";

const MAX_ROWS = 500;
const PLACES_SHOWN = 3;

function Places({ paths }: Pick<FoundValue, "paths">): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const lines = (some: string[]): ReactElement[] =>
    some.map((path) => <p key={path}>{shorten(path) || "The whole document"}</p>);
  const rest = paths.slice(PLACES_SHOWN);
  return (
    <div className="muted">
      {lines(paths.slice(0, PLACES_SHOWN))}
      {rest.length > 0 && (
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{count(rest.length, "more place")}</summary>
          {isOpen && lines(rest)}
        </details>
      )}
    </div>
  );
}

interface VerdictProps {
  value: FoundValue["value"];
  entry: CatalogEntry | undefined;
  allowed: Group;
}

function Verdict({ value, entry, allowed }: VerdictProps): ReactElement {
  const isText = typeof value === "string";
  const suggestion =
    !entry && isText && value.trim()
      ? searchIcons(shorten(value)).find((it) => allowed.has(it) && it.deprecated === undefined)
      : undefined;
  return (
    <div className="unknown" data-tone="warning">
      {entry && <IconLink name={entry.name} />}
      {!entry && <span className="badge">{isText ? "Unknown" : "Not a string"}</span>}
      {entry && !allowed.has(entry) && <span className="badge">Not in the subset</span>}
      {entry?.deprecated !== undefined && <span className="badge">Deprecated</span>}
      {suggestion && (
        <span className="with-icon">
          <span className="muted">Try</span> <IconLink name={suggestion.name} />
        </span>
      )}
    </div>
  );
}

interface CheckResultsProps {
  found: FoundValue[];
  subset: Group | undefined;
}

export function CheckResults({ found, subset }: CheckResultsProps): ReactElement {
  const allowed = subset ?? ALL;
  const rows = found.map((it) => ({ ...it, entry: entryOf(it.value) }));
  const unknown = rows.filter(({ entry }) => !entry);
  const outside = rows.filter(({ entry }) => entry && !allowed.has(entry));
  const resolved = rows.filter(({ entry }) => entry && allowed.has(entry));
  const tally = [
    `${resolved.length.toLocaleString("en")} resolved`,
    `${unknown.length.toLocaleString("en")} unknown`,
    ...(subset ? [`${outside.length.toLocaleString("en")} not in the subset`] : []),
  ];

  return (
    <section className="card check-results" aria-label="Icon strings">
      <p role="status">
        {rows.length === 0
          ? "The JSON is valid, but has no icon strings. If your field has another name, check every string."
          : `${count(rows.length, "distinct value")}: ${tally.join(", ")}.`}
        {rows.length > MAX_ROWS && ` The first ${MAX_ROWS} are listed.`}
      </p>
      {rows.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th>Sent</th>
              <th>Resolves to</th>
            </tr>
          </thead>
          <tbody>
            {[...unknown, ...outside, ...resolved]
              .slice(0, MAX_ROWS)
              .map(({ value, paths, entry }) => (
                <tr key={JSON.stringify(value)}>
                  <td>
                    <code>{shorten(JSON.stringify(value))}</code>
                    <Places paths={paths} />
                  </td>
                  <td>
                    <Verdict {...{ value, entry, allowed }} />
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
