import { request as octokit } from '@octokit/request'
import { test } from '@wirecall/testing'
import OpenAI, { toFile } from 'openai'
import { expect } from 'vitest'
import { toFetch } from './index.js'

const event = (content) => `data: ${JSON.stringify({ choices: [{ index: 0, delta: { content } }] })}\n\n`
const chat = { model: 'test', messages: [{ role: 'user', content: 'Hi' }], stream: true }
const headers = { 'content-type': 'text/event-stream' }
const openai = (server, client) => new OpenAI({ apiKey: 'key-1', baseURL: server.url('/v1'), fetch: toFetch(client) })

test('openai streams a reply, piece by piece', async ({ server, client }) => {
  let onPiece = () => {}
  async function* reply() {
    // The rest is held back until the SDK has delivered the first piece.
    const delivered = new Promise((resolve) => (onPiece = resolve))
    yield event('Hel')
    await delivered
    yield `${event('lo')}data: [DONE]\n\n`
  }
  server.enqueue({ headers, body: reply() })

  const pieces = []
  for await (const chunk of await openai(server, client).chat.completions.create(chat)) {
    pieces.push(chunk.choices[0].delta.content)
    onPiece()
  }

  expect(pieces).toEqual(['Hel', 'lo'])
  expect(server.requests[0]).toMatchObject({ path: '/v1/chat/completions', headers: { authorization: 'Bearer key-1' } })
  expect(JSON.parse(server.requests[0].text)).toEqual(chat)
})

test('leaving an openai stream ends the exchange', async ({ server, client }) => {
  server.enqueue({ headers, body: [event('Hel')], fault: 'stall-during-body' })

  for await (const _chunk of await openai(server, client).chat.completions.create(chat)) break

  expect(await server.requests[0].aborted).toBe(true)
})

test('openai uploads a file, retrying by its own rules', async ({ server, client }) => {
  server.enqueue({ status: 429, headers: { 'retry-after-ms': '1' } }, { json: { id: 'file-1' } })

  const file = await toFile(Buffer.from('{"a":1}'), 'data.jsonl')
  const { id } = await openai(server, client).files.create({ file, purpose: 'batch' })

  const sent = server.requests[1]
  const form = await new Response(sent.body, { headers: sent.headers }).formData()
  expect([id, form.get('purpose'), await form.get('file').text()]).toEqual(['file-1', 'batch', '{"a":1}'])
})

test('@octokit/request follows a moved repository, and reports an error', async ({ server, client }) => {
  server.enqueue({ status: 307, headers: { location: '/repositories/1/issues' } }, { status: 201, json: { number: 7 } })
  server.enqueue({ status: 404, json: { message: 'Not Found' } })
  const request = octokit.defaults({ baseUrl: server.url('/').slice(0, -1), request: { fetch: toFetch(client) } })

  const made = await request('POST /repos/{owner}/{repo}/issues', { owner: 'user-1', repo: 'r', title: 'é' })

  expect(made).toMatchObject({ status: 201, url: server.url('/repositories/1/issues'), data: { number: 7 } })
  expect(server.requests[1].text).toBe('{"title":"é"}')
  await expect(request('GET /missing')).rejects.toMatchObject({ status: 404, message: 'Not Found' })
})
