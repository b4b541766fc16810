import type { Route } from '@wirecall/core'
import { RecentMap } from './recent-map.js'

const MAX_ROUTES = 1024

const keyOf = ({ address, port }: Route) => `${address} ${port}`

/** Remembers the routes that failed, until they work again. */
export class FailedRoutes {
  readonly #failed = new RecentMap<string, true>(MAX_ROUTES)

  add(route: Route): void {
    this.#failed.set(keyOf(route), true)
  }

  delete(route: Route): void {
    this.#failed.delete(keyOf(route))
  }

  has(route: Route): boolean {
    return this.#failed.has(keyOf(route))
  }

  /** In the same order, but with the failed ones last. */
  sort(routes: readonly Route[]): Route[] {
    return routes.toSorted((a, b) => Number(this.has(a)) - Number(this.has(b)))
  }
}
