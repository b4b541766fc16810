export const MAX_HOSTS = 10_000

/** State by host, which forgets the host that was set longest ago rather than grow without bound. */
export class HostStates<State> {
  readonly #states = new Map<string, State>()

  get(host: string): State | undefined {
    return this.#states.get(host)
  }

  set(host: string, state: State): void {
    this.#states.delete(host)
    this.#states.set(host, state)
    if (this.#states.size > MAX_HOSTS) this.#states.delete(this.#states.keys().next().value as string)
  }

  delete(host: string): void {
    this.#states.delete(host)
  }
}
