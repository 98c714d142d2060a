/** File contents by path, with forward slashes, from the package's root. */
export type OutputFiles = [path: string, content: string][];
