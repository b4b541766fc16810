import type { Fault } from '../fault.js'

export const REDIRECTS: readonly Fault[] = [
  {
    rule: "A redirect to another origin takes no credential along, and that origin's 401 is not answered",
    guards: [
      {
        in: 'client/redirect',
        change: ['if (!isSameAudience(from, to))', 'if (false)'],
        fails: ['client/follow-up', 'another origin gets'],
      },
      {
        in: 'client/follow-up',
        change: [' && isSameAudience(chain.request.url, request.url)', ''],
        fails: ['client/follow-up', 'another origin gets'],
      },
      {
        in: 'auth/token-auth',
        change: ['answered.origin !== request.origin || ', ''],
        fails: ['auth/token-auth', 'a 401 from another origin'],
      },
    ],
  },
  {
    rule: 'A redirect to another scheme is not followed, and a loop ends after 20',
    guards: [
      {
        in: 'client/redirect',
        change: ["if (url.protocol !== 'http:' && url.protocol !== 'https:')", 'if (false)'],
        fails: ['client/follow-up', 'is not followed'],
      },
      {
        in: 'client/follow-up',
        change: ['MAX_FOLLOW_UPS = 20', 'MAX_FOLLOW_UPS = 200'],
        fails: ['client/follow-up', 'a loop ends'],
      },
    ],
  },
  {
    rule: 'After a POST, a redirect changes the method, the body and its headers together',
    guards: [
      {
        in: 'client/redirect',
        change: ['if (becomesGet) headers', 'if (false) headers'],
        fails: ['client/follow-up', 'is followed with'],
      },
      {
        in: 'client/redirect',
        change: ["{ method: 'GET', body: null }", '{ body: null }'],
        fails: ['client/follow-up', 'is followed with'],
      },
      {
        in: 'client/redirect',
        change: ["{ method: 'GET', body: null }", "{ method: 'GET' }"],
        fails: ['client/follow-up', 'is followed with'],
      },
    ],
  },
  {
    rule: 'A Location that is relative, or raw UTF-8, is resolved and escaped once',
    guards: [
      {
        in: 'client/redirect',
        change: ['URL.canParse(escaped, base)', 'URL.canParse(escaped)'],
        fails: ['client/follow-up', 'escaped once'],
      },
      { in: 'client/redirect', change: ['/[\\x80-\\xff]/g', '/\\0/g'], fails: ['client/follow-up', 'escaped once'] },
      {
        in: 'client/redirect',
        change: ['query === undefined ? url.href', 'true ? url.href'],
        fails: ['client/follow-up', 'escaped once'],
      },
    ],
  },
  {
    rule: 'A cookie set on a hop is stored, and sent on the next where it matches',
    guards: [
      {
        in: 'client/bridge',
        change: ['if (setCookies.length > 0)', 'if (response.ok)'],
        fails: ['cookies/cookie-store', 'set on a hop'],
      },
      {
        in: 'cookies/cookie',
        change: ['isForHost && pathMatch(path, cookie.path)', 'isForHost'],
        fails: ['cookies/cookie-store', 'set on a hop'],
      },
    ],
  },
]
