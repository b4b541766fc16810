import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20',
  removeNodeProtocol: false,
  clean: true,
  // Without `paths`, other packages resolve to their built types, as they do for a user.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', paths: {}, stripInternal: true } },
})
