// The entry for browsers and edge runtimes. It has every name of index.ts, so that one program bundles for both.

import { needsNode } from './fetch-client.js'

export { HttpClient } from './fetch-client.js'
export { CLIENT_OPTIONS } from './options.js'

export class ConnectionPool {
  constructor() {
    throw needsNode('ConnectionPool')
  }
}

export function unixSocket(): never {
  throw needsNode('unixSocket()')
}

export function compressRequests(): never {
  throw needsNode('compressRequests()')
}

export function decompress(): never {
  throw needsNode('decompress()')
}
