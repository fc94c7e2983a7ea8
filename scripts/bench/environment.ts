import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";
import config from "../../deno.json" with { type: "json" };
import { outputOf, which } from "./processes.ts";

/** Where and with what a run was made. */
export interface Environment {
  date: string;
  hardware: { cpu: string; cores: number; gigabytes: number; system: string };
  versions: { clarify: string; deno: string; wasmGraphviz: string; edgepaint: string | null };
}

export function environment(): Environment {
  // edgepaint has no flag for its version, which is that of the Graphviz that it came with.
  const graphviz = outputOf("dot", "-V").match(/version (\S+)/)?.[1] ?? "unknown";
  return {
    date: new Date().toISOString().slice(0, 10),
    hardware: {
      cpu: cpus()[0]?.model.trim() || "unknown CPU",
      cores: availableParallelism(),
      gigabytes: Math.round(totalmem() / 2 ** 30),
      system: `${platform()} ${arch()}`,
    },
    versions: {
      clarify: config.version,
      deno: Deno.version.deno,
      wasmGraphviz: config.imports["@hpcc-js/wasm-graphviz"].split("@").at(-1)!,
      edgepaint: which("edgepaint") ? graphviz : null,
    },
  };
}

/** One sentence, to stand beside a table. */
export function describe({ date, hardware, versions }: Environment, withPeer = false): string {
  const { cpu, cores, gigabytes, system } = hardware;
  const peer = withPeer && versions.edgepaint
    ? `, edgepaint of Graphviz ${versions.edgepaint}`
    : "";
  return `${date}; ${cpu}, ${cores} cores, ${gigabytes} GB, ${system}; Deno ${versions.deno}${peer}.`;
}
