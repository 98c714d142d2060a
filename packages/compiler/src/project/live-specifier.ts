import { packageManagerOf, usesModernYarn } from "@icon-contract/project/package-manager";
import { pathBetween } from "./workspace.js";

/** The dependency that gives `app` the folder `root` itself, and not a copy that no build reaches. */
export function liveSpecifier(app: string, root: string, isMember: boolean): string {
  const manager = packageManagerOf(app);
  if (!isMember) return `${manager === "npm" ? "file" : "link"}:${pathBetween(app, root)}`;
  const lacksProtocol = manager === "npm" || (manager === "yarn" && !usesModernYarn(app));
  return lacksProtocol ? "*" : "workspace:*";
}
