import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import * as core from './index.js'

const request = new core.HttpRequest('https://a.test/b')
const response = new core.HttpResponse({ request, status: 404, message: 'Not Found' })
const KINDS = {
  NetworkError: ['network', 'problem'],
  TimeoutError: ['timeout', 'read', 5],
  CanceledError: ['canceled'],
  HttpError: ['http', response, 'body'],
  ConversionError: ['conversion', 'problem'],
  LimitError: ['limit', 'problem'],
  UsageError: ['usage', 'problem'],
}

async function bundleAnotherCopy() {
  const entryPoints = [fileURLToPath(new URL('./index.ts', import.meta.url))]
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: 'cjs', write: false })
  const module = { exports: {} }
  new Function('module', outputFiles[0].text)(module)
  return module.exports
}

test('instanceof tells the kinds apart, across two copies of the package', async () => {
  const other = await bundleAnotherCopy()
  expect(other.WirecallError).not.toBe(core.WirecallError)

  for (const [maker, asker] of [
    [core, other],
    [other, core],
    [core, core],
  ]) {
    for (const [name, [kind, ...args]] of Object.entries(KINDS)) {
      const error = new maker[name](...args)
      expect([error.name, error.kind, error instanceof asker.WirecallError, error instanceof Error]).toEqual([
        name,
        kind,
        true,
        true,
      ])
      expect(Object.keys(KINDS).filter((each) => error instanceof asker[each])).toEqual([name])
    }
  }
})

test("one copy's call runs another's request, response and shared tags", async () => {
  const other = await bundleAnotherCopy()
  const foreign = new other.HttpRequest('https://a.test/', {
    headers: { a: '1' },
    tags: [other.ClientIdentity.of('id')],
  })
  const answer = (chain) => {
    const copy = new core.HttpRequest(chain.request)
    return new other.HttpResponse({
      request: copy,
      status: 200,
      body: copy.headers.get('a') + copy.tag(core.ClientIdentity),
    })
  }

  const { body } = await new core.InterceptorCall(
    { stages: core.checkInterceptors('', [answer]), timeouts: {} },
    foreign,
  ).execute()

  expect(await body.text()).toBe('1id')
})

test('look-alikes are not instances, and a subclass matches only its own', () => {
  class Own extends core.NetworkError {}

  for (const value of [null, undefined, 'network', { kind: 'network' }, new Error()]) {
    expect(value instanceof core.WirecallError).toBe(false)
  }
  expect([new Own('') instanceof Own, new Own('') instanceof core.NetworkError]).toEqual([true, true])
  expect(new core.NetworkError('') instanceof Own).toBe(false)
})

test('the message names the method, URL, phase and what to change', () => {
  const error = new core.TimeoutError('read', 5, { request, phase: 'waiting' })

  expect(error.message).toMatch(/^GET https:\/\/a.test\/b failed while waiting: .* 5 ms .*timeouts\.read/)
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({
    kind: 'timeout',
    code: 'READ_TIMEOUT',
    message: error.message,
  })
})

test('an HttpError whose body has a 64-bit id can be turned to JSON', () => {
  expect(JSON.stringify(new core.HttpError(response, { id: 2n ** 63n }))).toContain('"status":404')
})

test("the stack of our errors shows the caller, and a user's error is left alone", async () => {
  const failLater = (make) => () => new Promise((_resolve, reject) => setImmediate(() => reject(make())))
  async function theCaller(make) {
    await new core.InterceptorCall({ stages: [failLater(make)], timeouts: {} }, request).execute()
  }

  expect((await theCaller(() => new core.NetworkError('lost')).catch((error) => error)).stack).toContain('theCaller')
  expect((await theCaller(() => new Error('own')).catch((error) => error)).stack).not.toContain('theCaller')
})
