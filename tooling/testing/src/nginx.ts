import { chmod, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CertificateAuthority } from '@wirecall/mock-server'
import { freePort, startServer } from './server-process.js'

export interface Nginx extends AsyncDisposable {
  /** Base URLs, with no last slash. `tls` offers HTTP/2 and HTTP/1.1. */
  readonly urls: { readonly http: string; readonly h2c: string; readonly tls: string }
  readonly ca: string
  /** Holds `cert.pem`, `key.pem`, and `www`, which is served. A relative path in `locations` starts here. */
  readonly directory: string
  reload(): void
  stop(): Promise<void>
}

/** Debian's nginx on 127.0.0.1, with `locations` as the body of its server block. */
export async function startNginx(locations = ''): Promise<Nginx> {
  const directory = await mkdtemp(join(tmpdir(), 'wirecall-nginx-'))
  // Under root, the worker runs as another user.
  await chmod(directory, 0o755)
  await mkdir(join(directory, 'www'))
  const authority = await CertificateAuthority.create()
  const { cert, key } = await authority.issue({ names: ['localhost', '127.0.0.1'] })
  const [http, h2c, tls] = await Promise.all([freePort(), freePort(), freePort()])
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`)
  const config = `
    daemon off;
    pid nginx.pid;
    events { worker_connections 4096; }
    http {
      ${temporary.join(' ')}
      access_log off;
      sendfile on;
      keepalive_requests 100000000;
      default_type application/json;
      server {
        listen 127.0.0.1:${http} backlog=4096;
        listen 127.0.0.1:${h2c} http2;
        listen 127.0.0.1:${tls} ssl http2;
        ssl_protocols TLSv1.2 TLSv1.3;
        ssl_certificate cert.pem;
        ssl_certificate_key key.pem;
        root www;
        ${locations}
      }
    }`
  const files = { 'cert.pem': cert, 'key.pem': key, 'nginx.conf': config }
  for (const [name, text] of Object.entries(files)) await writeFile(join(directory, name), text)

  const server = await startServer('nginx', ['-p', directory, '-c', 'nginx.conf', '-e', 'stderr'], tls)
  const stop = async () => {
    await server.stop()
    await rm(directory, { recursive: true, force: true })
  }
  return {
    urls: { http: `http://127.0.0.1:${http}`, h2c: `http://127.0.0.1:${h2c}`, tls: `https://127.0.0.1:${tls}` },
    ca: authority.cert,
    directory,
    reload: () => void server.child.kill('SIGHUP'),
    stop,
    [Symbol.asyncDispose]: stop,
  }
}
