// Writes an experiment's outcome: always to the results folder, and on request into the project.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execPath } from "node:process";
import { ClarifyError } from "../../lib/model/errors.ts";
import { plotToSvg, SCHEMA } from "../../lib/plots/render.ts";
import { writeAtomically } from "../system/files.ts";
import { ROOT } from "../system/project.ts";
import { describe, type Environment } from "./environment.ts";
import type { Outcome } from "./experiment.ts";
import { allNotes, toCsv, toLatex, toMarkdown, verdictOn } from "./table.ts";

/** An outcome, and how it came about. */
export interface Result extends Outcome {
  name: string;
  command: string;
  environment: Environment;
}

/** Drops the digits that no measurement has. */
function rounded(result: Result): Result {
  const short = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? +value.toPrecision(6) : value;
  return { ...result, rows: JSON.parse(JSON.stringify(result.rows, short)) };
}

function toJson(result: Result): string {
  const { name, title, command, environment, seeds, rows, claims } = rounded(result);
  const notes = allNotes({ ...result, claims: [] });
  const fields = { name, title, command, ...environment, seeds, rows, notes, claims };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

function toSection(result: Result): string {
  const setting = describe(result.environment, result.name === "peer");
  return `\`${result.command}\`: ${setting}\n\n${toMarkdown(result)}`;
}

export async function writeResult(result: Result, folder: string): Promise<void> {
  const files: Record<string, string> = {
    md: `# ${result.title}\n\n${toSection(result)}`,
    json: toJson(result),
    csv: toCsv(rounded(result)),
    tex: toLatex(result),
  };
  if (result.plot && result.rows.some((row) => !row.missing)) {
    files.svg = await plotToSvg(result.plot);
    files["vl.json"] = `${JSON.stringify({ $schema: SCHEMA, ...result.plot }, null, 2)}\n`;
  } else {
    // An earlier run's figure would pass for this one's.
    for (const end of ["svg", "vl.json"]) {
      rmSync(join(folder, `${result.name}.${end}`), { force: true });
    }
  }
  for (const [end, text] of Object.entries(files)) {
    writeAtomically(join(folder, `${result.name}.${end}`), text);
  }
}

/** Replaces what stands between `<!-- bench NAME -->` and the next `<!-- end -->`. */
export function replaceSection(page: string, name: string, section: string): string {
  const opening = `<!-- bench ${name} -->`;
  const from = page.indexOf(opening), to = page.indexOf("<!-- end -->", from);
  if (from < 0 || to < 0) throw new ClarifyError(`the page lacks ${opening} … <!-- end -->`);
  return `${page.slice(0, from)}${opening}\n\n${section}\n${page.slice(to)}`;
}

/** A table of the verdicts in these results, each with a link to its evidence. */
function claimsSection(results: readonly Pick<Result, "name" | "claims">[]): string {
  const lines = results.flatMap(({ name, claims = [] }) =>
    claims.map((claim) => `| ${claim.claim} | ${verdictOn(claim)} | [${name}](#${name}) |\n`)
  );
  return `| Claim | Verdict | Evidence |\n| --- | --- | --- |\n${lines.join("")}`;
}

/**
 * Makes a result the project's current one, in the docs and in data/results. `names` are all the
 * experiments, in the page's order.
 */
export function record(result: Result, names: readonly string[]): void {
  const page = join(ROOT, "docs", "benchmarks.md"), folder = join(ROOT, "data", "results");
  const fileOf = (name: string): string => join(folder, `${name}.json`);
  const text = replaceSection(readFileSync(page, "utf8"), result.name, toSection(result));
  mkdirSync(folder, { recursive: true });
  writeAtomically(fileOf(result.name), toJson(result));
  const results = names.map(fileOf).filter(existsSync)
    .map((file) => JSON.parse(readFileSync(file, "utf8")));
  writeAtomically(page, replaceSection(text, "claims", claimsSection(results)));
  spawnSync(execPath, ["fmt", "--quiet", page, fileOf(result.name)], {
    cwd: ROOT,
    stdio: "inherit",
  });
}
