import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from '../../tooling/presets/source-aliases.js'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

// The tests of HTTP/1.1, with undici 8 in place of 7, so that an upgrade cannot change us in silence. It needs Node 24.
export default defineConfig({
  root: here('..'),
  resolve: { alias: [...sourceAliases, { find: /^undici\//, replacement: here('node_modules/undici8/') }] },
  test: {
    include: [
      'pool/src/{http1,proxy,exchange,wire}/*.test.ts',
      'pool/src/{connection-pool,header-limits}.test.ts',
      'client/src/{bodies,events,follow-up}.test.ts',
    ],
    exclude: ['**/*.interop.test.ts'],
    testNamePattern: /^(?!.*over h2)/,
    env: { UNDICI_MAJOR: '8' },
    execArgv: ['--expose-gc'],
    isolate: false,
    testTimeout: 30_000,
  },
})
