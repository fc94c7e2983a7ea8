/** Times the stages of a run. */
export class Stopwatch {
  private readonly stages: Record<string, number> = {};
  private last: number = performance.now();

  /** Adds the time since the last lap to a stage. */
  readonly lap = (stage: string): void => {
    const now = performance.now();
    this.stages[stage] = (this.stages[stage] ?? 0) + (now - this.last) / 1000;
    this.last = now;
  };

  /** Seconds by stage, and their `total`. */
  seconds(): Record<string, number> {
    const total = Object.values(this.stages).reduce((sum, seconds) => sum + seconds, 0);
    return Object.fromEntries(
      Object.entries({ ...this.stages, total }).map(([stage, s]) => [stage, Number(s.toFixed(4))]),
    );
  }
}
