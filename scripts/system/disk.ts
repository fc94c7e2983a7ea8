/** The few calls on files that writing needs, under Deno and under Node: `host.ts` says why both. */
export interface Disk {
  /** With `follow`, of what a link leads to. Throws when there is nothing at the path. */
  stat(path: string, follow: boolean): { kind: Kind; mode: number };
  readLink(path: string): string;
  realPath(path: string): string;
  /** `wx` makes a new file, and `a` adds to one. */
  write(path: string, bytes: Uint8Array, flag: "wx" | "a"): void;
  chmod(path: string, mode: number): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
}

type Kind = "file" | "folder" | "link" | "other";

function kindOf(file: boolean, folder: boolean, link: boolean): Kind {
  return file ? "file" : folder ? "folder" : link ? "link" : "other";
}

function denoDisk(): Disk {
  return {
    stat(path, follow): ReturnType<Disk["stat"]> {
      const { isFile, isDirectory, isSymlink, mode } = (follow ? Deno.statSync : Deno.lstatSync)(
        path,
      );
      return { kind: kindOf(isFile, isDirectory, isSymlink), mode: mode ?? 0o666 };
    },
    readLink: Deno.readLinkSync,
    realPath: Deno.realPathSync,
    write: (path, bytes, flag) =>
      Deno.writeFileSync(path, bytes, { createNew: flag === "wx", append: flag === "a" }),
    chmod: Deno.chmodSync,
    rename: Deno.renameSync,
    remove: Deno.removeSync,
  };
}

function nodeDisk(): Disk {
  const fs = globalThis.process.getBuiltinModule("node:fs");
  return {
    stat(path, follow): ReturnType<Disk["stat"]> {
      const stats = follow ? fs.statSync(path) : fs.lstatSync(path), { mode } = stats;
      return { kind: kindOf(stats.isFile(), stats.isDirectory(), stats.isSymbolicLink()), mode };
    },
    readLink: (path) => fs.readlinkSync(path),
    realPath: (path) => fs.realpathSync(path),
    write: (path, bytes, flag) => fs.writeFileSync(path, bytes, { flag }),
    chmod: fs.chmodSync,
    rename: fs.renameSync,
    remove: fs.unlinkSync,
  };
}

export const disk: Disk = "Deno" in globalThis ? denoDisk() : nodeDisk();
