import { RecentMap } from '@wirecall/core/internal'

export const MAX_HOSTS = 10_000

/** State by host, which forgets the host that was set longest ago rather than grow without bound. */
export class HostStates<State> extends RecentMap<string, State> {
  constructor() {
    super(MAX_HOSTS)
  }
}
