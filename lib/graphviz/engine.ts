import { ClarifyError } from "../model/errors.ts";

/** Runs Graphviz on one graph, and returns its output. */
export type RunGraphviz = (dot: string, engine: string, format: "dot" | "xdot" | "svg") => string;

/** Loads Graphviz's WebAssembly build. Each call gets a new instance, as only those repeat a layout. */
export async function loadGraphviz(): Promise<RunGraphviz> {
  const { Graphviz } = await import("@hpcc-js/wasm-graphviz");
  Graphviz.unload();
  const graphviz = await Graphviz.load();
  return (dot, engine, format) => {
    let cause = "it wrote nothing";
    try {
      const output = graphviz.layout(dot, format as "dot", engine as "dot"); // its types list fewer
      if (output) return output;
    } catch (error) {
      cause = String(error instanceof Error ? error.message : error).trim().split("\n").pop()!;
    }
    throw new ClarifyError(
      engine === "nop2"
        ? `Graphviz could not draw this graph (${cause}): write DOT or JSON instead`
        : `Graphviz's ${engine} could not lay this graph out (${cause}): try another layout engine`,
    );
  };
}
