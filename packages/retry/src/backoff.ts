/** The wait after try number `attempt`: it doubles up to `maxDelay`, and `random` takes off up to half. */
export function backoff(attempt: number, baseDelay: number, maxDelay: number, random = Math.random()): number {
  // The exponent is bounded because 0 × Infinity is NaN.
  const ceiling = Math.min(baseDelay * 2 ** Math.min(attempt - 1, 64), maxDelay)
  return Math.round(ceiling * (1 - random / 2))
}
