/** A place in a text. Both numbers start at 1. */
export interface Place {
  line: number;
  column: number;
}

/** Bad input or a bad option. The message is written for the person who supplied it. */
export class ClarifyError extends Error {
  override name = "ClarifyError";
  /** Where in the input the trouble is, when it has one place. */
  readonly place?: Place;

  constructor(message: string, place?: Place) {
    super(place ? `line ${place.line}, column ${place.column}: ${message}` : message);
    this.place = place;
  }
}

/** An error that names options. The command line words it again, with their flags. */
export class OptionError extends ClarifyError {
  constructor(readonly worded: (spell: (option: string) => string) => string) {
    super(worded((option) => option));
  }
}

/** Where the character at `offset` of `text` is. A line ends with LF, CR LF or a bare CR. */
export function placeAt(text: string, offset: number): Place {
  let line = 1, lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] !== "\n" && (text[at] !== "\r" || text[at + 1] === "\n")) continue;
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** The error for the character at `offset` of `text`. */
export function errorAt(text: string, offset: number, message: string): ClarifyError {
  return new ClarifyError(message, placeAt(text, offset));
}

/** An error's message without its place. */
export function problemOf({ message, place }: ClarifyError): string {
  return place ? message.slice(message.indexOf(": ") + 2) : message;
}

/** A user's value as it appears in a message: quoted, on one line, and short. */
export function shown(value: unknown): string {
  // An object with a text of its own, such as a number too long for JSON, shows as that text.
  const bare = typeof value === "number" || typeof value === "bigint" ||
    typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === "function";
  const text = bare ? String(value) : asJson(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

function asJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? String(value);
  } catch { // it holds itself, or is nested too deeply
    return Array.isArray(value) ? "a list" : "an object";
  }
}
