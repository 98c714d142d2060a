/** `trash-2` gives `Trash2`. The run time's `unpackSpellings` has the same rule. */
export function pascalCase(id: string): string {
  return id.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
}
