import {
  copyText,
  count,
  downloadText,
  type Notice,
  updateUrl,
  useUrlParams,
} from "@icon-contract/gallery/shell";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Command, Screen } from "../../server/screen-schema.js";
import { BackendIcon } from "./backend-icon.js";
import { Sidebar } from "./sidebar.js";
import { StatusList } from "./status-list.js";
import { inSection, isProblem, statusLine } from "./statuses.js";
import { useStatusRows } from "./use-status-rows.js";
import { viewIn } from "./views.js";

interface ConsoleProps {
  screen: Screen;
  error: ReactNode;
  onRefresh: () => void;
  onNotice: (notice: Notice) => void;
}

/** The part of the page that the backend describes. */
export function Console({ screen, error, onRefresh, onNotice }: ConsoleProps): ReactElement {
  const params = useUrlParams();
  const [isSignedOut, setSignedOut] = useState(false);
  const rows = useStatusRows(screen.statuses);

  const view = viewIn(params, screen);
  const problemsOnly = params.get("only") === "problems";
  const inView = inSection(rows.remaining, view?.section);
  const problems = inView.filter(isProblem);
  const shown = problemsOnly ? problems : inView;
  const selected = shown.filter((status) => rows.selected.has(status));

  function run({ action, label }: Command): void {
    const targets = selected.length > 0 ? selected : shown;
    const amount = count(targets.length, "status", "statuses");
    switch (action) {
      case "refresh":
        return onRefresh();
      case "filter":
        return updateUrl({ only: problemsOnly ? undefined : "problems" });
      case "copy":
        return void copyText(targets.map(statusLine).join("\n"), amount).then(onNotice);
      case "export":
        downloadText("statuses.json", "application/json", JSON.stringify(targets, null, 2));
        return onNotice({ text: `Exported ${amount}.` });
      case "dismiss":
        if (selected.length === 0) return onNotice({ text: "Select the rows to dismiss first." });
        rows.dismiss(selected);
        return onNotice({ text: `Dismissed ${amount}.` });
      case "sign-out":
        return setSignedOut(true);
      default:
        return onNotice({ text: `“${label}” has no action in the data file.` });
    }
  }

  if (isSignedOut) {
    return (
      <main id="main" className="signed-out empty">
        {error}
        <h1>Signed out</h1>
        <p>The demo has no accounts, so there is no password to enter.</p>
        <button className="button" autoFocus onClick={() => setSignedOut(false)}>
          Sign in again
        </button>
      </main>
    );
  }

  return (
    <>
      <Sidebar screen={screen} current={view} statuses={rows.remaining} onRun={run} />
      <main id="main" className="console">
        {error}
        <div>
          <h1>{view?.label ?? "Status"}</h1>
          <p className="muted">
            {count(inView.length, "status", "statuses")}, {count(problems.length, "problem")}
          </p>
        </div>
        <div className="toolbar" role="group" aria-label="Actions">
          {screen.toolbar.map((command, index) => (
            <button
              key={index}
              className="button"
              aria-pressed={command.action === "filter" ? problemsOnly : undefined}
              onClick={() => run(command)}
            >
              <BackendIcon value={command.icon} size={18} variant="auto" />
              <bdi>{command.label}</bdi>
            </button>
          ))}
        </div>
        <StatusList statuses={shown} rows={rows} />
      </main>
    </>
  );
}
