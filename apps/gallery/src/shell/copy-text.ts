import type { Notice } from "./toast.js";

/** Copies to the clipboard, and says how it went. */
export async function copyText(text: string, description: string): Promise<Notice> {
  try {
    await navigator.clipboard.writeText(text);
    return { text: `Copied ${description}.` };
  } catch {
    return { text: "The browser refused access to the clipboard. Select the text and copy it." };
  }
}
