/** Makes a subset's `iconNamesIn`. `since` has the version in which each of `names` joined it. */
export function namesInVersion<Name>(
  names: readonly Name[],
  since: readonly string[],
): (version: string) => Name[] {
  return (version) =>
    names.filter((_, at) => version.localeCompare(since[at] ?? "", "en", { numeric: true }) >= 0);
}
