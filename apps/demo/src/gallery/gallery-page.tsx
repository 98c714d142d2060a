import { Icon, iconNames } from "@icon-contract/icons";
import { useState, type ReactElement } from "react";
import { copyText } from "../shell/copy-text.js";
import { SiteHeader } from "../shell/site-header.js";
import { Toast, type Notice } from "../shell/toast.js";
import { linkProps, useUrlParams } from "../shell/url-state.js";
import { readGalleryState } from "./gallery-state.js";
import "./gallery.css";
import { IconBrowser } from "./icon-browser.js";
import { JsonChecker } from "./json-checker.js";

export function GalleryPage(): ReactElement {
  const state = readGalleryState(useUrlParams());
  const [notice, setNotice] = useState<Notice>();
  const isBrowsing = state.view === "browse";

  return (
    <>
      <SiteHeader />
      <main id="main" className="gallery">
        <div className="gallery-head">
          <div>
            <h1>Icon gallery</h1>
            <p className="muted">{iconNames.length} names. Choose by meaning, not by picture.</p>
          </div>
          <nav className="segmented" aria-label="Gallery views">
            <a aria-current={isBrowsing || undefined} {...linkProps({ view: undefined })}>
              <Icon name="grid" size="sm" />
              Browse
            </a>
            <a aria-current={!isBrowsing || undefined} {...linkProps({ view: "check" })}>
              <Icon name="json" size="sm" />
              Check JSON
            </a>
          </nav>
        </div>
        {isBrowsing && (
          <IconBrowser
            state={state}
            onCopy={(text, description) => void copyText(text, description).then(setNotice)}
          />
        )}
        {/* Hidden rather than unmounted, so that pasted text survives a look at an icon. */}
        <div hidden={isBrowsing}>
          <JsonChecker everyString={state.everyString} />
        </div>
      </main>
      <Toast notice={notice} onChange={setNotice} />
    </>
  );
}
