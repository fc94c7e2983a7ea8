import { writeSync } from "node:fs";
import process from "node:process";

export interface ProgressLine {
  show(text: string): void;
  /** Erases the line; call it before printing anything else. */
  clear(): void;
}

/** One line on stderr that rewrites itself. It shows only on a terminal, and only after a second. */
export function progressLine(): ProgressLine {
  let due = performance.now() + 1000, visible = false;
  return {
    show(text): void {
      if (performance.now() < due) return;
      due = performance.now() + 100;
      if (!process.stderr.isTTY) return;
      writeSync(2, `\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
      visible = true;
    },
    clear(): void {
      if (visible) writeSync(2, "\r\x1b[K");
      visible = false;
    },
  };
}
