import { HttpRequest, HttpResponse } from '@wirecall/core'
import { expect, test } from 'vitest'
import { nextLink } from './next-link.js'

const request = new HttpRequest('https://api.test/items')
const nextOf = (link) => nextLink(new HttpResponse({ request, status: 200, headers: { link } }))

test.each([
  ['</1>; rel="prev", </3>; rel="next"', '/3'],
  [['</1>; rel=prev', '</3>; rel=next'], '/3'],
  ['</3>;REL = "Last NEXT"', '/3'],
  ['</1>; rel=prev,</3>;rel=next,</9>;rel=last', '/3'],
  ['</3?ids=1,2;x=">; rel=next', '/3?ids=1,2;x="'],
  ['</1>; title="a, </2>; rel=next, \\" b"; rel=prev, </3>; title="x;y"; rel=next', '/3'],
  [' , ,</3>; crossorigin; rel=next,', '/3'],
  ['junk; rel=next, </3>; rel=next', '/3'],
  ['</2>; rel=next; anchor="#comments", </3>; rel=next; anchor="/items"', '/3'],
  ['</\xc3\xa9>; rel=next', '/%C3%A9'],
  ['</1>; rel=prev; rel=next', undefined],
  ['</1>; rel="next-archive"', undefined],
  ['</1>; title=next', undefined],
  ['</1>; title="unclosed, </2>; rel=next\\', undefined],
  ['<'.repeat(60_000), undefined],
  [[], undefined],
])('link header %# leads to the right page', (link, next) => {
  expect(nextOf(link)).toBe(next)
})
