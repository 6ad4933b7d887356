import { linked } from './lattice.ts';

/** Scores are held within this, so that no product of potentials overflows or vanishes. */
const BOUND = 60;

/** The forward-backward algorithm over the cells of a lattice (see `SentenceSink`), in buffers that it reuses. */
export class Chain {
  /** For each cell, the probability that the right path goes through it. Valid until the next `solve`. */
  marginals = new Float64Array(0);
  /** For each token, its first cell. */
  readonly starts: number[] = [];
  #potentials = new Float64Array(0);
  #forward = new Float64Array(0);
  #backward = new Float64Array(0);

  /**
   * `scale` turns the scores into nats. A cell whose score is -Infinity is barred. Each token must have a candidate
   * that is not.
   */
  solve(widths: readonly number[], scores: ArrayLike<number>, cells: number, scale = 1): void {
    if (this.marginals.length < cells) {
      this.marginals = new Float64Array(cells * 2);
      this.#potentials = new Float64Array(cells * 2);
      this.#forward = new Float64Array(cells * 2);
      this.#backward = new Float64Array(cells * 2);
    }
    const potentials = this.#potentials;
    for (let cell = 0; cell < cells; cell++) {
      const score = scores[cell] * scale;
      potentials[cell] = score === 0 ? 1 : score === -Infinity ? 0 : Math.exp(Math.max(-BOUND, Math.min(BOUND, score)));
    }
    this.#runForward(widths);
    this.#runBackward(widths);
  }

  #runForward(widths: readonly number[]): void {
    const potentials = this.#potentials;
    const forward = this.#forward;
    let start = 0;
    for (let token = 0; token < widths.length; token++) {
      const width = widths[token];
      const leftWidth = token > 0 ? widths[token - 1] : 0;
      const left = token > 0 ? this.starts[token - 1] : 0;
      const paired = linked(leftWidth, width);
      const pairs = start + width;
      this.starts[token] = start;
      if (width === 1) {
        forward[start] = 1;
        start = paired ? pairs + leftWidth : pairs;
        continue;
      }
      let total = 0;
      for (let b = 0; b < width; b++) {
        let reach = paired ? 0 : 1;
        if (paired) for (let a = 0; a < leftWidth; a++) reach += forward[left + a] * potentials[pairs + a * width + b];
        forward[start + b] = reach * potentials[start + b];
        total += forward[start + b];
      }
      for (let b = 0; b < width; b++) forward[start + b] /= total;
      start = paired ? pairs + leftWidth * width : pairs;
    }
  }

  #runBackward(widths: readonly number[]): void {
    const { marginals, starts } = this;
    const potentials = this.#potentials;
    const forward = this.#forward;
    const backward = this.#backward;
    for (let token = widths.length - 1; token >= 0; token--) {
      const start = starts[token];
      const width = widths[token];
      const rightWidth = token + 1 < widths.length ? widths[token + 1] : 0;
      const paired = linked(width, rightWidth);
      if (width === 1 && !paired) {
        backward[start] = marginals[start] = 1;
        continue;
      }
      const right = paired ? starts[token + 1] : 0;
      const pairs = right + rightWidth;
      let total = 0;
      for (let a = 0; a < width; a++) {
        let onward = paired ? 0 : 1;
        for (let b = 0; paired && b < rightWidth; b++) {
          const step = potentials[pairs + a * rightWidth + b] * potentials[right + b] * backward[right + b];
          marginals[pairs + a * rightWidth + b] = forward[start + a] * step;
          onward += step;
        }
        backward[start + a] = onward;
        total += forward[start + a] * onward;
      }
      for (let a = 0; a < width; a++) {
        backward[start + a] /= total;
        marginals[start + a] = forward[start + a] * backward[start + a];
      }
      if (paired) for (let pair = 0; pair < width * rightWidth; pair++) marginals[pairs + pair] /= total;
    }
  }
}
