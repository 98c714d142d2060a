/** Where a build in the mode `endpoint` asks for its glyphs. */
export const ENDPOINT = "/icons";
