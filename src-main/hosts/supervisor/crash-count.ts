const MOST_CRASHES = 4;
const WITHIN_MS = 30_000;

/** Tells a crash worth recovering from apart from a loop of them. */
export class CrashCount {
  private times: number[] = [];

  /** Records a crash. False when there have been too many of late to try again. */
  allowsRestart(): boolean {
    const now = Date.now();
    this.times = [...this.times.filter((time) => now - time < WITHIN_MS), now];
    return this.times.length <= MOST_CRASHES;
  }
}
