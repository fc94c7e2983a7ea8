/** The fonts that come with Clarify. They have the widths of Helvetica, Courier and Times. */
export type Family = "Arimo" | "Cousine" | "Tinos";

/** The nearest family to the first recognisable name in a CSS list of fonts. */
export function familyFor(list: string): Family {
  for (const name of list.split(",")) {
    if (/mono(?!type)|courier|cousine|consol|menlo|monaco|code|typewriter|fixed/i.test(name)) {
      return "Cousine";
    }
    if (/sans|helvetica|arial|arimo/i.test(name)) return "Arimo";
    if (/serif|times|tinos|roman|georgia|palatino|garamond|book|cambria|century/i.test(name)) {
      return "Tinos";
    }
  }
  return "Arimo";
}
