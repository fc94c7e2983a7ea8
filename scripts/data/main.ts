import process from "node:process";
import { ClarifyError } from "../../lib/model/errors.ts";

/**
 * Runs a task that says whether it succeeded. Bad input, a bad flag and a refusal by the system
 * each end it with one line; anything else is a bug, and keeps its stack trace.
 */
export async function runTask(name: string, task: () => Promise<boolean>): Promise<void> {
  try {
    if (!await task()) process.exitCode = 1;
  } catch (error) {
    if (!(error instanceof ClarifyError || (error instanceof Error && "code" in error))) {
      throw error;
    }
    const badFlag = "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS");
    const message = badFlag ? `${error.message.split(/\.\s/)[0]}: see --help` : error.message;
    console.error(`${name}: ${message}`);
    process.exitCode = 1;
  }
}
