/** The files of the web page. */
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import states from "us-atlas/states-albers-10m.json" with { type: "json" };
import { explorerHtml } from "../explorer/build.ts";
import { inProject, ROOT } from "../system/project.ts";
import { bundled, licenseIn, licensesOf } from "./bundle.ts";
import { mermaidScripts } from "./mermaid_package.ts";
import type { PartName } from "./page/parts.ts";

const GRAPHVIZ = "@viz-js/viz";

const here = (name: string): string => inProject(`scripts/web/${name}`);
const read = (name: string): string => readFileSync(here(name), "utf8");

/** The text of each file, by its path in the site. */
export async function siteFiles(): Promise<Map<string, string>> {
  const { mermaid, elk, licenses } = await mermaidScripts();
  const parts: Record<PartName, string> = {
    worker: await workerScript(),
    graphviz: await bundled(here("page/graphviz.ts")),
    mermaid,
    elk,
    examples: JSON.stringify(examples()),
  };
  const partFiles = Object.entries(parts).map(([name, text]): [string, string] => [
    `parts/${name}.js`,
    `document.currentScript.payload = ${JSON.stringify(text)};\n`,
  ]);
  const atlasFolder = dirname(fileURLToPath(import.meta.resolve("us-atlas/package.json")));
  const allLicenses = new Set([
    licenseIn(ROOT, "Clarify"),
    ...await licensesOf(here("page/worker.ts")),
    licenseIn(atlasFolder, "us-atlas"),
    ...licenses,
  ]);
  return new Map([
    ["index.html", read("page/index.html")],
    ["style.css", read("page/style.css")],
    ["main.js", await bundled(here("page/main.ts"))],
    ...partFiles,
    ["explorer.html", await explorerHtml()],
    ["licenses.txt", [...allLicenses].join("\n")],
  ]);
}

/** The library without Graphviz, for which the worker asks the page when the library wants it. */
async function workerScript(): Promise<string> {
  const script = await bundled(here("page/worker.ts"), `--external=${GRAPHVIZ}`);
  const lazyImport = `import("${GRAPHVIZ}")`;
  if (!script.includes(lazyImport)) throw new Error(`the library no longer has ${lazyImport}`);
  return script.replaceAll(lazyImport, "self.importGraphviz()");
}

/** By the file names that the page's buttons give. */
function examples(): Record<string, string> {
  const files = ["newsroom.mmd", "compiler.gv", "wiring.svg", "ferries.json"];
  return {
    ...Object.fromEntries(files.map((name) => [name, read(`examples/${name}`)])),
    "states.topojson": JSON.stringify({ ...states, objects: { states: states.objects.states } }),
  };
}
