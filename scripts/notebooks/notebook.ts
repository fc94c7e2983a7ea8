/** The parts of the .ipynb format that the runner touches. */
import { ClarifyError } from "../../lib/model/errors.ts";

export interface Notebook {
  cells: Cell[];
}

export interface Cell {
  cell_type: string;
  source: string | string[];
  execution_count?: number | null;
  outputs?: Output[];
}

export interface Output {
  output_type: string;
  execution_count?: number;
  evalue?: string;
  data?: Record<string, unknown>;
  metadata?: Record<string, unknown>;
}

export function parseNotebook(text: string): Notebook {
  try {
    const notebook = JSON.parse(text);
    if (Array.isArray(notebook?.cells)) return notebook;
  } catch { /* reported below */ }
  throw new ClarifyError("this is not a notebook: it should be JSON with a list of cells");
}

/** A notebook may hold a text as a list of lines. */
export function whole(text: string | string[]): string {
  return [text].flat().join("");
}

/** The `ts` blocks inside folded answers. */
export function answerCode({ cells }: Notebook): string[] {
  return cells
    .filter(({ cell_type }) => cell_type === "markdown")
    .flatMap(({ source }) => whole(source).match(/<details>.*?<\/details>/gs) ?? [])
    .flatMap((answer) => [...answer.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code));
}
