/** Whether a text is XML whose first element is `svg`. */
export function isSvg(text: string): boolean {
  return /^\s*</.test(text) && /^<(\w+:)?svg$/.test(/<[a-z][\w:]*/i.exec(text)?.[0] ?? "");
}
