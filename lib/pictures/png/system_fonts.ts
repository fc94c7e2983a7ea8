import { coverage } from "./coverage.ts";
import { nodeProcess, outputOf, readFile } from "./machine.ts";

/** Fonts of wide coverage on the systems that have no fontconfig. */
function wellKnownFonts(): string[] {
  const { platform, env } = nodeProcess();
  if (platform === "darwin") {
    return ["Supplemental/Arial Unicode.ttf", "Apple Symbols.ttf", "Hiragino Sans GB.ttc"]
      .map((name) => `/System/Library/Fonts/${name}`);
  }
  if (platform !== "win32") return [];
  return ["segoeui.ttf", "seguisym.ttf", "msyh.ttc", "msgothic.ttc", "malgun.ttf", "Nirmala.ttf"]
    .map((name) => `${env.WINDIR ?? "C:\\Windows"}\\Fonts\\${name}`);
}

const MOST_LOOKUPS = 16;

/** Finds installed fonts for some characters, and says which characters it found none for. */
export function systemFonts(codes: number[]): { fonts: Uint8Array[]; missing: number[] } {
  if (codes.length === 0) return { fonts: [], missing: [] };
  const fonts: Uint8Array[] = [], tried = new Set<string>(), askedBlocks = new Set<number>();
  let missing = codes, lookups = 0;

  function tryFont(path: string | undefined): void {
    if (!path || tried.has(path) || missing.length === 0) return;
    tried.add(path);
    try {
      const font = readFile(path), has = coverage(font);
      if (missing.some(has)) fonts.push(font);
      missing = missing.filter((code) => !has(code));
    } catch {
      // Absent, or in a format that resvg cannot read either.
    }
  }

  wellKnownFonts().forEach(tryFont);
  for (const code of codes) {
    if (!missing.includes(code) || askedBlocks.has(code >> 7)) continue;
    if (lookups++ === MOST_LOOKUPS) break;
    tryFont(askFontconfig(code));
    if (missing.includes(code)) askedBlocks.add(code >> 7); // its neighbours would fail as well
  }
  return { fonts, missing };
}

function askFontconfig(code: number): string | undefined {
  const pattern = `sans-serif:color=false:charset=${code.toString(16)}`;
  return outputOf("fc-match", ["--format=%{file}", pattern]);
}
