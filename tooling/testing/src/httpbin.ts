import { freePort, startServer } from './server-process.js'

/** Debian's httpbin under gunicorn. */
export async function startHttpbin(): Promise<{ url: string; stop(): Promise<void> }> {
  const port = await freePort()
  const args = ['--bind', `127.0.0.1:${port}`, '--threads', '8', '--graceful-timeout', '1', 'httpbin:app']
  const server = await startServer('gunicorn', args, port)
  const url = `http://127.0.0.1:${port}`
  // The port opens before the worker has loaded the application.
  await (await fetch(`${url}/status/200`)).arrayBuffer()
  return { url, stop: () => server.stop() }
}
