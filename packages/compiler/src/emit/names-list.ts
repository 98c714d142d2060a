import { isDraft, type CompiledIcon, type Contract } from "../model/contract.js";

function section(category: string, icons: CompiledIcon[]): string[] {
  const meant = icons.filter(({ meaning }) => meaning !== "");
  const pictures = icons.filter(({ meaning }) => meaning === "").map(({ name }) => name);
  if (icons.length === 0) return [];
  return [
    "",
    `# ${category}`,
    ...meant.map(({ name, meaning }) => `${name}: ${meaning.replace(/\s+/g, " ")}`),
    ...(pictures.length > 0 ? [`Named for what they show: ${pictures.join(" ")}`] : []),
  ];
}

/** `names.txt`: the names that new code may use, compact enough to go into an assistant's prompt. */
export function namesList({ name, version, categories, icons }: Contract): string {
  const usable = icons.filter((icon) => !isDraft(icon) && icon.deprecated === undefined);
  const lines = [
    `The icon names of ${name} ${version}, for <Icon name="…" />.`,
    "Choose by meaning. Use only these names: any other draws nothing.",
    ...categories.flatMap((category) =>
      section(
        category,
        usable.filter((icon) => icon.category === category),
      ),
    ),
  ];
  return `${lines.join("\n")}\n`;
}
