import { useEffect, useState, useSyncExternalStore, type ReactElement } from "react";
import { rows } from "../../generated/picker-data.js";
import { pageLoaders } from "../../generated/picker-loaders.js";
import { iconNames } from "../../icon-names.generated.js";
import { importDefault } from "../delivery/import-default.js";
import { TIMEOUT_MS, unlessStalled } from "../delivery/unless-stalled.js";
import { cacheEntry, hasGlyph, keepGlyph } from "../glyphs/glyph-cache.js";
import { Icon } from "../icon/icon.js";
import type { PictureProps } from "./create-picker.js";
import { PICTURE_SIZE } from "./picture-size.js";

const requests: Promise<void>[] = [];

/** Never rejects: when a page fails, `<Icon>` asks the app's delivery, which retries and reports. */
function loadPage(page: number): Promise<void> {
  return (requests[page] ??= unlessStalled(
    importDefault(pageLoaders[page]).then((glyphs) => {
      for (const [name, data] of Object.entries(glyphs ?? {})) keepGlyph(name, data);
    }),
    TIMEOUT_MS,
  ).catch(() => {}));
}

const subscribe = () => (): void => {};

// React does not touch the children of an element with this prop, so the server's drawing stays.
const UNTOUCHED = { __html: "" };

/** Holds `<Icon>` back until its page is in, since on its own it would make a request per icon. */
export function PagedPicture({ name, page }: PictureProps): ReactElement {
  const isHydrated = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  const [isSettled, setSettled] = useState(false);
  const isReady = isSettled || hasGlyph(cacheEntry(name).state);
  // Started in the render, so that the request is under way while the rest of the grid mounts.
  const request =
    isHydrated && !isReady && loadPage(page ?? rows[iconNames.indexOf(name)]?.[1] ?? 0);
  useEffect(() => {
    if (request) void request.then(() => setSettled(true));
  }, [request]);

  return isHydrated && isReady ? (
    <span key="drawn">
      <Icon name={name} size={PICTURE_SIZE} />
    </span>
  ) : (
    <span dangerouslySetInnerHTML={UNTOUCHED} suppressHydrationWarning />
  );
}
