import { strictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";

/** Decodes an 8-bit RGBA PNG, the kind that Clarify writes. `at(x, y)` is a pixel's four bytes. */
export function readPng(bytes) {
  const file = Buffer.from(bytes), chunks = [];
  strictEqual(file.toString("latin1", 1, 4), "PNG");
  strictEqual(file.readUInt16BE(24), 0x0806);
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    if (file.toString("latin1", at + 4, at + 8) !== "IDAT") continue;
    chunks.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  const width = file.readUInt32BE(16), height = file.readUInt32BE(20);
  const rows = inflateSync(Buffer.concat(chunks)), stride = 4 * width + 1; // a filter leads each row
  for (let at = 0; at < rows.length; at++) {
    const column = at % stride;
    if (column === 0) continue;
    const left = column > 4 ? rows[at - 4] : 0, up = rows[at - stride] ?? 0;
    const corner = column > 4 ? rows[at - stride - 4] ?? 0 : 0;
    const miss = (value) => Math.abs(left + up - corner - value);
    const paeth = [left, up, corner].reduce((best, next) => miss(next) < miss(best) ? next : best);
    rows[at] += [0, left, up, (left + up) >> 1, paeth][rows[at - column]];
  }
  const at = (x, y) => [...rows.subarray(y * stride + 1 + 4 * x, y * stride + 5 + 4 * x)];
  return { width, height, at };
}
