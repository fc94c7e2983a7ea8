/** The fenced code blocks of a Markdown text. */

export interface Block {
  /** The first word after the opening fence, in lower case. */
  language: string;
  /** Where the code starts and ends. Both are at the start of a line, or at the text's end. */
  start: number;
  end: number;
}

export function hasFence(text: string): boolean {
  return (text.includes("```") || text.includes("~~~")) && !blocksOf(text).next().done;
}

/** As in CommonMark, a block that is never closed runs to the end. */
export function* blocksOf(text: string): Generator<Block> {
  const fences = text.matchAll(/^[ \t]*(`{3,}|~{3,})([^\r\n]*)(?:\r\n?|\n)?/gm);
  let open: { fence: string; language: string; start: number } | undefined;
  for (const { 0: line, 1: fence, 2: info, index } of fences) {
    // That is code within a line.
    if (fence[0] === "`" && info.includes("`")) continue;
    if (!open) {
      const language = /[\w-]+/.exec(info)?.[0].toLowerCase() ?? "";
      open = { fence, language, start: index + line.length };
    } else if (fence.startsWith(open.fence) && !info.trim()) {
      yield { language: open.language, start: open.start, end: index };
      open = undefined;
    }
  }
  if (open) yield { language: open.language, start: open.start, end: text.length };
}
