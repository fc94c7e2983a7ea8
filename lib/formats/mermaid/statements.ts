import { FRONT_MATTER } from "./recognize.ts";

/** A diagram's text with spaces for its front matter, directives and comments. Every offset stays. */
export function statementsOf(text: string): string {
  const blank = (part: string): string => part.replace(/[^\r\n]/g, " ");
  return text
    .replace(FRONT_MATTER, blank)
    .replace(/%%\{[^]*?\}%%/g, blank)
    .replace(/^[ \t]*%%.*/gm, blank);
}
