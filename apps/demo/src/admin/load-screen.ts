import { preload, type PreloadResult } from "@icon-contract/icons";
import type { ParsedScreen, ScreenResponse } from "../../server/screen-schema.js";

export interface LoadedScreen extends ParsedScreen {
  file: string;
  /** Every icon value as the backend sent it. */
  sent: unknown[];
  icons: PreloadResult;
}

export interface LoadFailure {
  file?: string;
  error: string;
}

async function fetchScreen(): Promise<ScreenResponse | LoadFailure> {
  try {
    const response = await fetch("/api/screen");
    return await response.json();
  } catch {
    return { error: "The demo's server did not answer. Start it again with npm start." };
  }
}

/** Fetches the screen, then its glyphs, so that labels and icons appear in one commit. */
export async function loadScreen(): Promise<LoadedScreen | LoadFailure> {
  const response = await fetchScreen();
  if ("error" in response) return response;

  const { navigation, toolbar, statuses } = response.screen;
  const sent = [...navigation, ...toolbar, ...statuses].map((item) => item.icon);
  return { ...response, sent, icons: await preload(sent) };
}
