/**
 * Reads which characters a TrueType or OpenType font (or the first of a collection) can draw, from
 * the ranges in its `cmap` table. A font with no outlines, as for colour emoji, can draw none.
 */
export function coverage(font: Uint8Array): (code: number) => boolean {
  const view = new DataView(font.buffer, font.byteOffset, font.byteLength);
  const tag = (at: number): string => String.fromCharCode(...font.subarray(at, at + 4));
  const start = tag(0) === "ttcf" ? view.getUint32(12) : 0;
  const tables = new Map<string, number>();
  for (let table = 0, at = start + 12; table < view.getUint16(start + 4); table++, at += 16) {
    tables.set(tag(at), view.getUint32(at + 8));
  }
  const cmap = tables.get("cmap");
  const outlined = ["glyf", "CFF ", "CFF2"].some((name) => tables.has(name));
  if (cmap === undefined || !outlined || tables.has("sbix")) return () => false;

  const ranges: [first: number, last: number][] = [];
  for (let subtable = 0; subtable < view.getUint16(cmap + 2); subtable++) {
    const at = cmap + view.getUint32(cmap + 8 + 8 * subtable), format = view.getUint16(at);
    if (format === 4) {
      const bytes = view.getUint16(at + 6); // of the array of last codes, and of first codes after it
      for (let last = at + 14; last < at + 14 + bytes; last += 2) {
        ranges.push([view.getUint16(last + bytes + 2), view.getUint16(last)]);
      }
    } else if (format === 12) {
      for (let group = 0; group < view.getUint32(at + 12); group++) {
        ranges.push([view.getUint32(at + 16 + 12 * group), view.getUint32(at + 20 + 12 * group)]);
      }
    }
  }
  return (code) => ranges.some(([first, last]) => first <= code && code <= last);
}
