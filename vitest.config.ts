import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/presets/source-aliases.js'

const everywhere = (pattern: string) => [`{packages,apps,tooling}/*/src/**/${pattern}`]

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    execArgv: ['--expose-gc'],
    // Tests wait on sockets for much of their time. By default, two cores would get one worker.
    maxWorkers: availableParallelism() + 1,
    // Starting a process and loading the source anew for each file took a third of the time.
    isolate: false,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.{fixture,test-d}.ts'],
      reporter: ['text', 'html'],
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: everywhere('*.test.ts'),
          exclude: everywhere('*.{interop,packaging}.test.ts'),
          testTimeout: 30_000,
        },
      },
      {
        extends: true,
        test: { name: 'interop', include: everywhere('*.interop.test.ts'), testTimeout: 180_000, hookTimeout: 300_000 },
      },
      {
        extends: true,
        test: {
          name: 'packaging',
          include: everywhere('*.packaging.test.ts'),
          globalSetup: 'tooling/checks/src/pack.fixture.ts',
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
