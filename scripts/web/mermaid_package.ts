/**
 * Mermaid for the page. It brings a hundred other packages, which nobody who only runs the command
 * line should have to download. So it is not in deno.json, and has a lock file of its own.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inProject } from "../system/project.ts";
import { bundled, licensesOf } from "./bundle.ts";

const MERMAID = "npm:mermaid@11.17.2";
const ELK = "npm:@mermaid-js/layout-elk@0.2.3";
const FLAGS = ["--no-config", `--lock=${inProject("scripts/web/mermaid.lock")}`];

interface MermaidScripts {
  /** A classic script that defines `mermaid`. */
  mermaid: string;
  /** One that defines `elkLayouts`. */
  elk: string;
  licenses: string[];
}

export async function mermaidScripts(): Promise<MermaidScripts> {
  const folder = mkdtempSync(join(tmpdir(), "clarify-web-"));

  /** A module that makes a package's default export a global. */
  function entry(name: string, specifier: string): string {
    const path = join(folder, `${name}.js`);
    writeFileSync(path, `import value from "${specifier}"; self.${name} = value;`);
    return path;
  }

  try {
    const elkEntry = entry("elkLayouts", ELK);
    return {
      mermaid: await bundled(entry("mermaid", MERMAID), ...FLAGS),
      elk: await bundled(elkEntry, ...FLAGS),
      licenses: await licensesOf(elkEntry, ...FLAGS), // it depends on Mermaid
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
