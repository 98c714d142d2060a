import { format, resolveConfig, type Options } from "prettier";

async function optionsFor(file: string): Promise<Options> {
  try {
    // Plugins are the project's, for its own version of Prettier, and may not load in ours.
    return { ...(await resolveConfig(file, { editorconfig: true })), plugins: [] };
  } catch {
    // Formatting is a courtesy, so a config that cannot be read does not stop a command.
    return {};
  }
}

export async function formatFile(filepath: string, text: string): Promise<string> {
  return format(text, { ...(await optionsFor(filepath)), filepath });
}
