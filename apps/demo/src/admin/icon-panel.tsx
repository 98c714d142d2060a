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
  const requests = useGlyphRequests().toSorted((a, b) => a.name.localeCompare(b.name));
  const total = requests.reduce((sum, { bytes }) => sum + bytes, 0);
  const isFetched = (name: IconName): boolean => requests.some((request) => request.name === name);
  const bundled = icons.loaded.filter((name) => !isFetched(name));
  const failed = icons.failed.filter((name) => !isFetched(name));
  const spellings = (name: IconName): string =>
    [...new Set(sent.filter((value) => parseIconName(value) === name))]
      .map((value) => JSON.stringify(value))
      .join(" ");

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
          <dt>Modules</dt>
          <dd>
            {requests.length} <small>of {iconNames.length}</small>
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
              <th>Fetched module</th>
              <th>Sent as</th>
              <th>Bytes</th>
            </tr>
          </thead>
          <tbody>
            {requests.map(({ name, url, bytes }) => (
              <tr key={name}>
                <td>
                  <span className="with-icon" title={url}>
                    <Icon name={name} size="sm" />
                    {name}
                  </span>
                </td>
                <td className="muted">
                  <code>{spellings(name) || "no longer sent"}</code>
                </td>
                <td>{bytes.toLocaleString("en")}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <p className="muted">
          Bytes are as sent, after compression.
          {bundled.length > 0 &&
            ` Icons that came with the page: ${bundled.map((name) => `“${name}”`).join(", ")}.`}
        </p>
      </div>
    </aside>
  );
}
