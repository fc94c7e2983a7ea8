#!/usr/bin/env -S deno run -A
/** The command line: flags, then read, colour, and write. */
import config from "../deno.json" with { type: "json" };
import { ClarifyError } from "../lib/model/errors.ts";
import { encode } from "../lib/text/decode.ts";
import type { Progress } from "../lib/model/options.ts";
import { parseFlags, type Request } from "./cli/flags.ts";
import { HELP } from "./cli/help.ts";
import { readInput } from "./cli/input.ts";
import { runJob } from "./cli/job.ts";
import { askedFormat, bytesOf, checkDestinations, deliver } from "./cli/output.ts";
import { reportLines, shortfall } from "./cli/words.ts";
import { host } from "./system/host.ts";
import { progressLine } from "./system/progress.ts";

const STAGES = {
  read: "reading",
  layout: "laying out",
  collisions: "finding collisions",
  search: "choosing colours",
  write: "writing",
};

const line = progressLine();

function say(message: string): void {
  line.clear();
  // A name from the file must not be able to steer the terminal.
  host.tell(`clarify: ${message.replace(/\p{Cc}/gu, "?")}\n`);
}

function onProgress({ stage, fraction }: Progress): void {
  const share = fraction ? ` ${Math.floor(100 * fraction)}%` : "";
  line.show(`clarify: ${STAGES[stage]}${share}`, stage === "layout");
}

async function clarify(request: Request): Promise<void> {
  if (request.help) return host.write(encode(HELP));
  if (request.version) return host.write(encode(`clarify ${config.version}\n`));
  const asked = askedFormat(request);
  checkDestinations(request);
  const input = await readInput(request.files);
  const blame = (error: unknown): never => {
    throw error instanceof ClarifyError ? input.blame(error) : error;
  };

  if (input.kind === "json" && input.encoding === "latin-1") {
    say(`${input.name} is not UTF-8, as JSON should be: it is read as Latin-1`);
  }
  const job = await runJob(input, { ...request, onWarning: say, onProgress }).catch(blame);
  const format = asked ?? job.usual;
  if (format !== "dot" && format !== "json") line.show("clarify: drawing", true);
  const bytes = await bytesOf(job, format, input, say).catch(blame);
  line.clear();
  const stats = encode(`${JSON.stringify(job.report, null, 2)}\n`);
  await deliver([...request.stats ? [[request.stats, stats] as const] : [], [
    request.output,
    bytes,
  ]]);

  const warning = shortfall(job);
  if (warning) say(warning);
  if (request.verbose) reportLines(job).forEach(say);
}

let request: Request | undefined;
try {
  await clarify(request = parseFlags(host.args));
} catch (error) {
  say(
    error instanceof ClarifyError ? error.message : `an internal error, please report it: ${error}`,
  );
  host.exit(request ? 1 : 2);
}
