import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from '../presets/source-aliases.js'
import { changedSource } from '../testing/src/source-change.js'

// For the runs that src/run-tests.ts starts.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: { alias: sourceAliases },
  plugins: [{ name: 'source-change', enforce: 'pre', transform: (code, file) => changedSource(file, code) }],
  test: {
    execArgv: ['--expose-gc'],
    include: ['packages/*/src/*.test.ts'],
    // Without its guard a test often hangs, and so takes all of this.
    testTimeout: 8000,
    hookTimeout: 8000,
  },
})
