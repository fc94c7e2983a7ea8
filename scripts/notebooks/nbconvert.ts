/** Starts nbconvert with the Deno that is running as its kernel. */
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { ClarifyError } from "../../lib/model/errors.ts";

const NBCONVERT = "jupyter-nbconvert";
const NO_JUPYTER = `cannot find ${NBCONVERT}, which runs the notebooks. Install it with one of:
  sudo apt install jupyter-nbconvert   (Debian, Ubuntu)
  pipx install nbconvert               (anywhere with Python)`;

/** Says what to install, unless nbconvert can be started. */
export async function requireJupyter(): Promise<void> {
  try {
    await new Deno.Command(NBCONVERT, { args: ["--version"] }).output();
  } catch {
    throw new ClarifyError(NO_JUPYTER);
  }
}

/** Makes the running Deno a kernel of any Jupyter that has `home` as its JUPYTER_PATH. */
export async function registerKernel(home: string): Promise<void> {
  const kernel = join(home, "kernels", "deno");
  const argv = [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"];
  await Deno.mkdir(kernel, { recursive: true });
  await Deno.writeTextFile(
    join(kernel, "kernel.json"),
    JSON.stringify({ argv, display_name: "Deno", language: "typescript" }),
  );
}

/**
 * Executes the text of a notebook. The kernel is registered in a temporary folder, so the user's
 * own Jupyter stays as it is.
 */
export async function nbconvert(input: string, cwd: string): Promise<string> {
  const home = await Deno.makeTempDir({ prefix: "clarify-jupyter-" });
  try {
    await registerKernel(home);
    const child = new Deno.Command(NBCONVERT, {
      args: [
        ...["--to", "notebook", "--execute", "--stdin", "--stdout", "--log-level", "ERROR"],
        "--ExecutePreprocessor.kernel_name=deno",
        "--ExecutePreprocessor.record_timing=False",
        "--ExecutePreprocessor.timeout=600",
      ],
      cwd,
      env: { JUPYTER_PATH: home, JUPYTER_RUNTIME_DIR: home, NO_COLOR: "1", PYTHONUTF8: "1" },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    // If nbconvert dies before it has read everything, its own message says more than the pipe's.
    const sent = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
    const [{ success, stdout, stderr }] = await Promise.all([child.output(), sent]);
    if (!success) throw new ClarifyError(failure(new TextDecoder().decode(stderr)));
    return new TextDecoder().decode(stdout);
  } finally {
    await Deno.remove(home, { recursive: true });
  }
}

/** The failing cell and its error, without Python's traceback before them. */
function failure(stderr: string): string {
  const text = stripVTControlCharacters(stderr).trim();
  return text.split("CellExecutionError: ")[1] ?? `nbconvert failed: ${text.split("\n").at(-1)}`;
}
