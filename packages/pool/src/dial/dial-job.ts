import type { Chain } from '@wirecall/core'
import type { ProxyChoice } from '../proxy/proxy-server.js'
import type { ConnectionSettings } from './connection-settings.js'
import type { Target } from './target.js'

/** The call that needs a connection, and where to. */
export interface DialJob {
  readonly settings: ConnectionSettings
  readonly chain: Chain
  readonly target: Target
  /** What a selector has already chosen. */
  readonly selected: ProxyChoice | undefined
}
