import { SiteHeader, Toast, type Notice } from "@icon-contract/gallery/shell";
import { useState, type ReactElement } from "react";
import { SITE } from "../site.js";
import "./admin.css";
import { Console } from "./console.js";
import { IconPanel } from "./icon-panel.js";
import { FieldWarning, LoadError } from "./load-problems.js";
import { useScreen } from "./use-screen.js";

export function AdminPage(): ReactElement {
  const { loaded, failure, reload } = useScreen();
  const [notice, setNotice] = useState<Notice>();

  async function refresh(): Promise<void> {
    setNotice(undefined);
    if (await reload()) setNotice({ text: "Read the data file again." });
  }

  const error = failure ? (
    <LoadError failure={failure} onRetry={refresh} />
  ) : (
    loaded?.warning && <FieldWarning loaded={loaded} />
  );
  return (
    <>
      <SiteHeader {...SITE} />
      {loaded ? (
        <div className="admin">
          <Console screen={loaded.screen} error={error} onRefresh={refresh} onNotice={setNotice} />
          <IconPanel loaded={loaded} onRefresh={refresh} />
        </div>
      ) : (
        <main id="main" className="message-page" aria-busy={!failure}>
          <h1 className="visually-hidden">Admin demo</h1>
          {error ?? <p className="loading muted">Loading…</p>}
        </main>
      )}
      <Toast notice={notice} onChange={setNotice} />
    </>
  );
}
