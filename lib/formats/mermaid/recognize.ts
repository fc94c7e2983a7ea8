/** Whether a text starts as a Mermaid flowchart does. */
export function isMermaid(text: string): boolean {
  return /^\s*flowchart\b/.test(text);
}
