// The export conditions that Wrangler asks for.
export default {
  build: { ssr: 'worker.js', outDir: 'dist-worker' },
  ssr: { target: 'webworker', noExternal: true, resolve: { conditions: ['workerd', 'worker', 'browser'] } },
}
