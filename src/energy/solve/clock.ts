/** The time allowed for some work. */
export class Clock {
  private readonly startMs = performance.now();

  constructor(private readonly limitS: number) {}

  get elapsedS(): number {
    return (performance.now() - this.startMs) / 1000;
  }

  get leftS(): number {
    return Math.max(0, this.limitS - this.elapsedS);
  }

  /** A clock for one stage, which may take a fraction of the time that is left. */
  part(fraction: number): Clock {
    return new Clock(fraction * this.leftS);
  }
}
