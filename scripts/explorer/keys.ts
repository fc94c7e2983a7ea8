/** The keyboard, for the search as a whole. A neighbour that has the focus takes its own keys. */

/** The button that each key presses. A presenter's clicker sends Page Up and Page Down. */
const KEYS: Record<string, string> = {
  Home: "first",
  ArrowLeft: "back",
  PageUp: "back",
  " ": "play",
  ArrowRight: "next",
  PageDown: "next",
  End: "last",
  Delete: "remove",
  s: "keep",
  q: "keep",
  p: "prune",
  t: "leaf",
  "+": "closer",
  "=": "closer",
  "-": "farther",
};

export function listenToKeys(): void {
  // A control reached with Tab keeps its own keys. One that was clicked leaves them to the search.
  let tabbing = false;
  document.addEventListener("pointerdown", () => tabbing = false);
  document.addEventListener("keydown", (event) => {
    const { key, target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (key === "Tab") tabbing = true;
    const owner = key === " " ? "button:not(#square *), select, input" : "input, select";
    if (altKey || ctrlKey || metaKey || defaultPrevented) return;
    const moves = key.length > 1 || key === " ";
    if (tabbing && moves && (target as Element).matches(owner)) return;
    if (!(key in KEYS)) return;
    event.preventDefault();
    document.getElementById(KEYS[key])!.click();
  });
}
