// Re-executes the notebooks through the Deno kernel.
import { availableParallelism } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { ClarifyError, shown } from "../lib/model/errors.ts";
import { writeAtomically } from "./system/files.ts";
import { executeNotebook } from "./notebooks/execute.ts";
import { requireJupyter } from "./notebooks/nbconvert.ts";
import { inProject } from "./system/project.ts";

const FOLDER = inProject("notebooks");

const HELP = `Usage: deno task notebooks [--check] [NOTEBOOK...]

Runs the notebooks from top to bottom, and the code in their answers, and saves the outputs.

  NOTEBOOK  a number such as 3, or the path of an .ipynb file (default: all in notebooks/)
  --check   run them, but change no file`;

function choose(wanted: string[]): string[] {
  const names = [...Deno.readDirSync(FOLDER)].map(({ name }) => name)
    .filter((name) => name.endsWith(".ipynb")).sort();
  if (!wanted.length) return names.map((name) => join(FOLDER, name));
  return wanted.map((word) => {
    if (word.endsWith(".ipynb")) return resolve(Deno.env.get("INIT_CWD") ?? ".", word);
    const name = names.find((name) => name.startsWith(`${word}-`));
    if (name) return join(FOLDER, name);
    throw new ClarifyError(
      `${shown(word)} is neither a notebook nor an option: ` +
        `give a number from 1 to ${names.length}, an .ipynb file, --check or --help`,
    );
  });
}

async function run(path: string, save: boolean): Promise<void> {
  const before = await Deno.readTextFile(path).catch(() => {
    throw new ClarifyError("cannot read this file");
  });
  const after = await executeNotebook(before, dirname(path));
  if (save && after !== before) writeAtomically(path, after);
  const outcome = after === before ? "unchanged" : save ? "updated" : "its outputs would change";
  console.log(`${basename(path)}: ran, ${outcome}`);
}

function fail(error: unknown, subject: string): void {
  if (!(error instanceof ClarifyError)) throw error;
  console.error(`${subject}: ${error.message}`);
  Deno.exitCode = 1;
}

async function main(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);
  const paths = choose(args.filter((word) => word !== "--check"));
  await requireJupyter();
  await Promise.all(Array.from({ length: availableParallelism() }, async () => {
    for (let path; (path = paths.shift());) {
      const name = basename(path);
      await run(path, !args.includes("--check")).catch((error) => fail(error, name));
    }
  }));
}

await main(Deno.args).catch((error) => fail(error, "notebooks"));
