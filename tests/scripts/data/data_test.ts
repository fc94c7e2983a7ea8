import { deepStrictEqual, match, ok, rejects, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { CATALOGUE } from "../../../scripts/data/catalogue.ts";
import { downloadAdvice, obtain, Unavailable } from "../../../scripts/data/store.ts";
import { has, ROOT, SHARED } from "../../helpers/needs.ts";

// A triangle given in both directions, with a loop, and a smaller component.
const MATRIX = "%%MatrixMarket matrix coordinate pattern general\n5 5 6\n" +
  "1 2\n2 1\n2 3\n3 1\n1 1\n4 5\n";
const tarOf = (name, data) =>
  createTar([{ name: "tiny/tiny_nodename.txt", data: "a\nb\n" }, { name, data }]);
const TAR = tarOf("tiny/tiny.mtx", MATRIX), ARCHIVE = gzipSync(TAR);

/** A reply that sends the start of the archive, and then does what `end` does. */
const partly = (end) =>
  new Response(
    new ReadableStream({ start: (stream) => stream.enqueue(ARCHIVE.slice(0, 40)), pull: end }),
  );

const REPLIES = {
  "/good": () => new Response(ARCHIVE),
  "/moved": () => new Response(null, { status: 302, headers: { location: "/good" } }),
  "/encoded": () => new Response(ARCHIVE, { headers: { "content-encoding": "gzip" } }),
  "/plain": () => new Response("graph { a -- b -- c -- b }"),
  "/truncated": () => new Response(ARCHIVE.subarray(0, ARCHIVE.length - 20)),
  "/short-tar": () => new Response(gzipSync(TAR.subarray(0, 1560))),
  "/page": () => new Response("<!DOCTYPE html><h1>Application error</h1>"),
  "/empty": () => new Response(""),
  "/elsewhere": () => new Response(gzipSync(tarOf("other/other.mtx", MATRIX))),
  "/different": () => new Response(gzipSync(tarOf("tiny/tiny.mtx", MATRIX.replace("4 5", "4 3")))),
  "/circle": () => new Response(null, { status: 302, headers: { location: "/circle" } }),
  "/stalled": () => partly(() => new Promise(() => {})),
};

/** Gives a test an empty folder, and entries whose addresses are on a loopback server. */
async function withServer(test) {
  const folder = mkdtempSync(join(tmpdir(), "clarify-data-")), asked = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    asked.push(pathname);
    return REPLIES[pathname]?.() ?? new Response("no such matrix", { status: 404 });
  });
  const entry = (path) => ({
    name: "tiny",
    url: `http://127.0.0.1:${server.addr.port}${path}`,
    member: "tiny/tiny.mtx",
    file: "tiny.mtx",
    nodes: 3,
    edges: 3,
  });
  try {
    await test({ entry, folder, asked, store: { folder, downloads: true } });
  } finally {
    await server.shutdown();
    rmSync(folder, { recursive: true });
  }
}

for (const path of ["/good", "/moved", "/encoded"]) {
  Deno.test(`obtain unpacks ${path}, and asks only once`, () =>
    withServer(async ({ entry, folder, asked, store }) => {
      strictEqual((await obtain(entry(path), store)).graph.tails.length, 3);
      deepStrictEqual(readdirSync(folder), ["tiny.mtx"]);
      strictEqual(readFileSync(join(folder, "tiny.mtx"), "utf8"), MATRIX);
      const requests = asked.length;
      await obtain(entry(path), store);
      strictEqual(asked.length, requests);
    }));
}

Deno.test("obtain takes a DOT file as it comes, repeated edges included", () =>
  withServer(async ({ entry, store }) => {
    const plain = { ...entry("/plain"), member: undefined, file: "tiny.gv" };
    deepStrictEqual([...(await obtain(plain, store)).graph.heads], [1, 2, 1]);
  }));

const FAILURES = {
  "/missing": /said 404/,
  "/truncated": /cut short/,
  "/short-tar": /cut short/,
  "/page": /a web page/,
  "/empty": /has no tiny\/tiny.mtx/,
  "/elsewhere": /has no tiny\/tiny.mtx/,
  "/different": /4 nodes and 4 edges, where tiny has 3 and 3/,
  "/circle": /redirect/,
  "/stalled": /no whole reply in 0.2 s/,
};

for (const [path, reason] of Object.entries(FAILURES)) {
  Deno.test(`obtain explains ${path}, and leaves no file`, () =>
    withServer(async ({ entry, folder, store }) => {
      if (path === "/stalled") store.timeoutSeconds = 0.2;
      await rejects(obtain(entry(path), store), Unavailable);
      match(downloadAdvice(store), reason);
      ok(downloadAdvice(store).includes(entry(path).url));
      deepStrictEqual(readdirSync(folder), []);
    }));
}

Deno.test("a download that failed is not tried again in the same run", () =>
  withServer(async ({ entry, asked, store }) => {
    await rejects(obtain(entry("/missing"), store), Unavailable);
    await rejects(obtain(entry("/missing"), store), Unavailable);
    deepStrictEqual(asked, ["/missing"]);
  }));

Deno.test("a given folder is only read, and a wrong file in it is not merely unavailable", () =>
  withServer(async ({ entry, folder, asked }) => {
    const store = { folder, downloads: false };
    await rejects(obtain(entry("/good"), store), Unavailable);
    writeFileSync(join(folder, "tiny.mtx"), MATRIX.replace("3 1", "3 3"));
    await rejects(
      obtain(entry("/good"), store),
      (error) => !(error instanceof Unavailable) && /3 nodes and 2 edges/.test(error.message),
    );
    deepStrictEqual(asked, []);
  }));

function data(folder, ...args) {
  const command = ["run", "-A", "--deny-net", join(ROOT, "scripts/data.ts"), ...args];
  const env = { ...Deno.env.toObject(), CLARIFY_DATA: folder };
  return spawnSync(Deno.execPath(), command, { env, encoding: "utf8" });
}

Deno.test("the data task names a bad graph, flag or folder in one line", () => {
  const cases = [
    [data(tmpdir(), "harvard"), /no graph "harvard".*Harvard500/],
    [data(tmpdir(), "--all"), /--all.*--help/],
    [data(join(ROOT, "no-such-folder")), /CLARIFY_DATA.*not a folder/],
    [data(join(ROOT, "deno.json")), /CLARIFY_DATA.*not a folder/],
  ];
  for (const [{ status, stderr }, reason] of cases) {
    strictEqual(status, 1);
    match(stderr, reason);
    strictEqual(stderr.trim().split("\n").length, 1);
  }
});

Deno.test({
  name: "the real files have the catalogue's nodes and edges",
  ignore: !has.shared,
  async fn() {
    const folder = join(SHARED, "data"), files = readdirSync(folder);
    const present = CATALOGUE.filter(({ file }) => files.includes(file));
    ok(present.length >= 8);
    for (const entry of present) {
      const { graph } = await obtain(entry, { folder, downloads: false });
      deepStrictEqual([graph.names.length, graph.tails.length], [entry.nodes, entry.edges]);
    }
  },
});
