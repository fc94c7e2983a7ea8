/** The few calls on files that writing needs, under Deno and under Node: `host.ts` says why both. */
export interface Disk {
  /** With `follow`, of what a link leads to. Throws when there is nothing at the path. */
  stat(path: string, follow: boolean): Stat;
  readLink(path: string): string;
  realPath(path: string): string;
  /** `wx` makes a new file, and `a` adds to one. */
  write(path: string, bytes: Uint8Array, flag: "wx" | "a"): void;
  chmod(path: string, mode: number): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
  /** Whether this system's disks, as a rule, take two names that differ only in case for one. */
  ignoresCase: boolean;
}

export interface Stat {
  kind: Kind;
  mode: number;
  /** The file's number on its disk. Some disks have none. */
  inode: number | null;
}

type Kind = "file" | "folder" | "link" | "other";

function kindOf(file: boolean, folder: boolean, link: boolean): Kind {
  if (file) return "file";
  if (folder) return "folder";
  return link ? "link" : "other";
}

function denoDisk(): Disk {
  return {
    stat(path, follow): Stat {
      const stats = follow ? Deno.statSync(path) : Deno.lstatSync(path);
      const kind = kindOf(stats.isFile, stats.isDirectory, stats.isSymlink);
      return { kind, mode: stats.mode ?? 0o666, inode: stats.ino };
    },
    readLink: Deno.readLinkSync,
    realPath: Deno.realPathSync,
    write: (path, bytes, flag) =>
      Deno.writeFileSync(path, bytes, { createNew: flag === "wx", append: flag === "a" }),
    chmod: Deno.chmodSync,
    rename: Deno.renameSync,
    remove: Deno.removeSync,
    ignoresCase: ["darwin", "windows"].includes(Deno.build.os),
  };
}

function nodeDisk(): Disk {
  const fs = globalThis.process.getBuiltinModule("node:fs");
  return {
    stat(path, follow): Stat {
      const stats = follow ? fs.statSync(path) : fs.lstatSync(path);
      const kind = kindOf(stats.isFile(), stats.isDirectory(), stats.isSymbolicLink());
      return { kind, mode: stats.mode, inode: stats.ino };
    },
    readLink: (path) => fs.readlinkSync(path),
    realPath: (path) => fs.realpathSync(path),
    write: (path, bytes, flag) => fs.writeFileSync(path, bytes, { flag }),
    chmod: fs.chmodSync,
    rename: fs.renameSync,
    remove: fs.unlinkSync,
    ignoresCase: ["darwin", "win32"].includes(globalThis.process.platform),
  };
}

export const disk: Disk = "Deno" in globalThis ? denoDisk() : nodeDisk();
