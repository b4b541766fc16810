import { CookieStore } from './index.js'

// Sets each cookie that it is sent. It answers, once that is flushed, with all that its jar then holds.
const jar = new CookieStore({ file: process.argv[2] })

process.on('disconnect', () => process.exit())
process.on('message', async (cookies: string[]) => {
  jar.save('https://example.com/', cookies)
  await jar.flush()
  process.send?.(Object.fromEntries(jar.list().map(({ name, value }) => [name, value])))
})
process.send?.('ready')
