import { readdirSync } from "node:fs";
import { join } from "node:path";

/** How to build one public app, and what to look at in it. */
export interface KnownApp {
  /** The folders to adopt. */
  sources: string[];
  /** The module that gets the import of the stylesheet. */
  entry: string;
  /** Versions to take in place of those that the app asks for, by the version that it asks for. */
  replacedVersions?: Record<string, string>;
  /** Whether it imports packages that only its dependencies ask for. */
  needsHoisting?: boolean;
  /** The programs that check and build it, each with its arguments. */
  build: [string, ...string[]][];
  /** The folder that the build writes. */
  site: string;
  routes(site: string): string[];
}

/** By the name in the app's package.json. */
export const APPS: Record<string, KnownApp | undefined> = {
  "shadcn-admin": {
    sources: ["src"],
    entry: "src/main.tsx",
    build: [
      ["tsc", "-b"],
      ["vite", "build"],
    ],
    site: "dist",
    // The pages under /clerk all show one notice, unless the app has a key for that service.
    routes: () =>
      `/ /tasks /apps /chats /users /help-center /settings /settings/account /settings/appearance
      /settings/notifications /settings/display /sign-in /sign-in-2 /sign-up /forgot-password /otp
      /401 /403 /404 /500 /503 /errors/not-found /clerk/sign-in`.split(/\s+/),
  },
  "mantine-next-template": {
    sources: ["components", "data", "lib", "pages"],
    entry: "pages/_app.tsx",
    // The alpha cannot be installed.
    replacedVersions: { "9.0.0-alpha.7": "9.9.1" },
    needsHoisting: true,
    build: [["next", "build"]],
    site: "out",
    routes: (site) => ["/", ...readdirSync(join(site, "category")).map((it) => `/category/${it}/`)],
  },
};
