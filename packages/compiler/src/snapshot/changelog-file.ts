export const CHANGELOG_FILE = "CHANGELOG.md";
