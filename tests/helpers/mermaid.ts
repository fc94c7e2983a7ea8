// Real Mermaid, for tests with `ignore: !hasMermaid`.
import { strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, run } from "./cli_helpers.ts";
import { has, which } from "./needs.ts";

export const hasMermaid = Boolean(has.chromium && which("mmdc"));

/** What `--mermaid-config` needs on this machine. */
export const PUPPETEER = JSON.stringify({ executablePath: has.chromium, args: ["--no-sandbox"] });

/** The SVG of each diagram. They go to mmdc as one Markdown file, so its browser starts once. */
export function drawnByMermaid(sources) {
  const markdown = sources.map((source) => `\`\`\`mermaid\n${source}\n\`\`\`\n`).join("\n");
  return inFolder({ "in.md": markdown, "settings.json": PUPPETEER }, (cwd) => {
    const args = ["-q", "-p", "settings.json", "-b", "transparent", "-i", "in.md", "-o", "out.svg"];
    const { status, err } = run(["mmdc", ...args], { cwd });
    strictEqual(status, 0, err);
    return sources.map((_, at) => readFileSync(join(cwd, `out-${at + 1}.svg`), "utf8"));
  });
}
