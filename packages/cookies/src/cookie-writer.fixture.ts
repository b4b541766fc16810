import { CookieStore } from './index.js'

const [file, mode] = process.argv.slice(2)
const jar = new CookieStore({ file })
const setAll = (round) =>
  jar.save(
    'http://a.test/',
    Array.from({ length: 100 }, (_, i) => `c${i}=${round}-${'x'.repeat(4000)}`),
  )

setAll(0)
for (let round = 1; mode === 'until-killed' && round < 5000; round++) {
  await jar.flush()
  process.send?.(round)
  setAll(round)
}
