import { Icon, iconNames, parseIconName, type IconName } from "@icon-contract/icons";
import type { ReactElement } from "react";
import "./icon-panel.css";
import type { LoadedScreen } from "./load-screen.js";
import { useGlyphRequests } from "./use-glyph-requests.js";

interface IconPanelProps {
  loaded: LoadedScreen;
  onRefresh: () => void;
}

function NameList({ title, names }: { title: string; names: string[] }): ReactElement {
  return (
    <ul className="name-list" aria-label={title} data-tone="warning">
      {names.map((name) => (
        <li key={name}>
          <code className="chip">{JSON.stringify(name)}</code>
        </li>
      ))}
    </ul>
  );
}

/** What the backend's icon strings cost, and which of them were not names. */
export function IconPanel({ loaded, onRefresh }: IconPanelProps): ReactElement {
  const { file, sent, icons } = loaded;
  const requests = useGlyphRequests().toSorted((a, b) =>
    String(a.names).localeCompare(String(b.names)),
  );
  const fetched = new Set(requests.flatMap(({ names }) => names));
  const isBatched = fetched.size > requests.length;
  const total = requests.reduce((sum, { bytes }) => sum + bytes, 0);
  const bundled = icons.loaded.filter((name) => !fetched.has(name));
  const failed = icons.failed.filter((name) => !fetched.has(name));
  const spellings = (name: IconName): string =>
    [...new Set(sent.filter((value) => parseIconName(value) === name))]
      .map((value) => JSON.stringify(value))
      .join(" ");
  // The pack holds every name, of which only those that were sent are worth a row.
  const rowsOf = (names: readonly IconName[]): readonly IconName[] =>
    names.length === iconNames.length ? names.filter(spellings) : names;

  return (
    <aside className="icon-panel" aria-labelledby="icon-panel-title">
      <div className="panel-source">
        <h2 id="icon-panel-title">Icons on this page</h2>
        <p className="muted">
          Edit the backend's data file, then{" "}
          <button className="text-button" onClick={onRefresh}>
            read it again
          </button>
          .
        </p>
        <p>
          <code className="chip">{file}</code>
        </p>
      </div>

      <dl className="figures">
        <div>
          <dt>{isBatched ? "Glyphs" : "Modules"}</dt>
          <dd>
            {fetched.size} <small>of {iconNames.length}</small>
          </dd>
        </div>
        <div>
          <dt>Downloaded</dt>
          <dd>
            {(total / 1000).toFixed(1)} <small>kB</small>
          </dd>
        </div>
        <div>
          <dt>Unknown</dt>
          <dd>{icons.unknown.length}</dd>
        </div>
      </dl>

      {icons.unknown.length > 0 && (
        <div>
          <h3>Unknown names</h3>
          <p className="muted">Not in the contract, so the label stands alone.</p>
          <NameList title="Unknown names" names={icons.unknown} />
        </div>
      )}
      {failed.length > 0 && (
        <div>
          <h3>Failed to load</h3>
          <NameList title="Failed to load" names={failed} />
        </div>
      )}

      <div>
        <table className="table modules" aria-label="Fetched modules">
          <thead>
            <tr>
              <th>{isBatched ? "Fetched glyph" : "Fetched module"}</th>
              <th>Sent as</th>
              <th>Bytes</th>
            </tr>
          </thead>
          <tbody>
            {requests.flatMap(({ names, url, bytes }) =>
              rowsOf(names).map((name, at, rows) => (
                <tr key={url + name}>
                  <td>
                    <span className="with-icon" title={url}>
                      <Icon name={name} size="sm" />
                      {name}
                    </span>
                  </td>
                  <td className="muted">
                    <code>{spellings(name) || "no longer sent"}</code>
                  </td>
                  <td>
                    {at === 0
                      ? `${bytes.toLocaleString("en")}${rows.length > 1 ? " in all" : ""}`
                      : ""}
                  </td>
                </tr>
              )),
            )}
          </tbody>
        </table>
        <p className="muted">
          Bytes are as sent, after compression.
          {isBatched && ` Requests: ${requests.length}.`}
          {bundled.length > 0 &&
            ` Icons that came with the page: ${bundled.map((name) => `“${name}”`).join(", ")}.`}
        </p>
      </div>
    </aside>
  );
}
