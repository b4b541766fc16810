import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/presets/source-aliases.js'

const everywhere = (pattern: string) => [`{packages,apps,tooling}/*/src/**/${pattern}`]

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    execArgv: ['--expose-gc'],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: everywhere('*.test.ts'),
          exclude: everywhere('*.{interop,packaging,guards}.test.ts'),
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
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        extends: true,
        test: { name: 'guards', include: everywhere('*.guards.test.ts'), testTimeout: 600_000, maxConcurrency: 3 },
      },
    ],
  },
})
