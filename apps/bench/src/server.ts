import { truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { type Nginx, startNginx } from '@wirecall/testing/nginx'
import { LARGE_FILES, userJson } from './measured/payload.js'

/** nginx, answering with a user whose id is the one in the path. Only requests for `/cached` are logged. */
export async function startBenchServer(): Promise<Nginx> {
  const answer = `return 200 '${userJson('$1')}';`
  const nginx = await startNginx(`
    keepalive_timeout 600s;
    open_file_cache max=8;
    location ~ ^/users/(\\d+)$ { ${answer} }
    location ~ ^/cached/(\\d+)$ { access_log cached.log; add_header cache-control max-age=86400; ${answer} }
    location = /zipped/0 { sendfile off; etag off; add_header content-encoding gzip; alias www/zipped; }`)
  await writeFile(join(nginx.directory, 'www/zipped'), gzipSync(userJson('0')))
  for (const [name, bytes] of Object.entries(LARGE_FILES)) {
    await writeFile(join(nginx.directory, 'www', name), '')
    await truncate(join(nginx.directory, 'www', name), bytes)
  }
  return nginx
}
