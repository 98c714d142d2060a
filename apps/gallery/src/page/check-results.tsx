import { Icon, parseIconName, type IconName } from "#contract";
import { searchIcons } from "#contract/catalog";
import type { ReactElement } from "react";
import { count } from "../shell/count.js";
import { linkProps } from "../shell/url-state.js";
import type { FoundValue } from "./find-icon-values.js";

const MAX_ROWS = 500;
const MAX_TEXT = 120;

function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function IconLink({ name }: { name: IconName }): ReactElement {
  return (
    <a
      className="with-icon icon-link"
      {...linkProps({
        icon: name,
        view: undefined,
        q: undefined,
        category: undefined,
        drafts: undefined,
      })}
    >
      <Icon name={name} size={20} />
      {name}
    </a>
  );
}

function Unknown({ value }: Pick<FoundValue, "value">): ReactElement {
  const isText = typeof value === "string";
  const suggestion = isText && value.trim() ? searchIcons(shorten(value))[0] : undefined;
  return (
    <div className="unknown" data-tone="warning">
      <span className="badge">{isText ? "Unknown" : "Not a string"}</span>
      {suggestion && (
        <span className="with-icon">
          <span className="muted">Try</span> <IconLink name={suggestion.name} />
        </span>
      )}
    </div>
  );
}

export function CheckResults({ found }: { found: FoundValue[] }): ReactElement {
  const rows = found.map((entry) => ({ ...entry, name: parseIconName(entry.value) }));
  const unknown = rows.filter(({ name }) => !name);
  const resolved = rows.filter(({ name }) => name);

  return (
    <section className="card check-results" aria-label="Icon strings">
      <p role="status">
        {rows.length === 0
          ? "The JSON is valid, but has no icon strings. If your field has another name, check every string."
          : `${count(rows.length, "distinct value")}: ${resolved.length.toLocaleString("en")} resolved, ${unknown.length.toLocaleString("en")} unknown.`}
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
            {[...unknown, ...resolved].slice(0, MAX_ROWS).map(({ value, path, uses, name }) => (
              <tr key={JSON.stringify(value)}>
                <td>
                  <code>{shorten(JSON.stringify(value))}</code>
                  <p className="muted">
                    {shorten(path) || "The whole document"}
                    {uses > 1 && ` and ${uses - 1} more`}
                  </p>
                </td>
                <td>{name ? <IconLink name={name} /> : <Unknown value={value} />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
