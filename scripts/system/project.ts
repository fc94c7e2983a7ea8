import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The clone's top folder. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function inProject(path: string): string {
  return join(ROOT, path);
}
