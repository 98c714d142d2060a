import type { ReactElement } from "react";
import type { Status } from "../../server/screen-schema.js";
import { BackendIcon } from "./backend-icon.js";
import type { StatusRows } from "./use-status-rows.js";

const BADGES: Record<NonNullable<Status["tone"]>, string> = {
  success: "Healthy",
  warning: "Degraded",
  danger: "Failing",
  info: "Update",
  discovery: "New",
  subtle: "Note",
};

interface StatusListProps {
  statuses: Status[];
  rows: StatusRows;
}

export function StatusList({ statuses, rows }: StatusListProps): ReactElement {
  const selected = statuses.filter((status) => rows.selected.has(status)).length;
  const dismissed = rows.all.length - rows.remaining.length;

  return (
    <section className="card status-list" aria-label="Statuses">
      <div className="status-head">
        <label>
          <input
            type="checkbox"
            checked={selected > 0 && selected === statuses.length}
            ref={(box) => {
              if (box) box.indeterminate = selected > 0 && selected < statuses.length;
            }}
            onChange={(event) => rows.select(statuses, event.target.checked)}
          />
          Select all
        </label>
        {selected > 0 && <bdi>{selected} selected</bdi>}
        {dismissed > 0 && (
          <button className="text-button" onClick={rows.restore}>
            Restore {dismissed} dismissed
          </button>
        )}
      </div>
      {statuses.length === 0 && <p className="empty">Nothing to show here.</p>}
      <ul>
        {statuses.map((status, index) => {
          const tone = status.tone ?? "subtle";
          return (
            <li key={index} data-tone={tone}>
              <label className="status">
                <input
                  type="checkbox"
                  checked={rows.selected.has(status)}
                  onChange={(event) => rows.select([status], event.target.checked)}
                />
                <span className="status-icon">
                  <BackendIcon value={status.icon} size={22} tone={tone} />
                </span>
                <span className="status-text">
                  <bdi>{status.label}</bdi> <bdi className="muted">{status.detail}</bdi>
                </span>
                <span className="badge">{BADGES[tone]}</span>
              </label>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
