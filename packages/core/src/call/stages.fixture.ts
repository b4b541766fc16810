import { onTestFinished, vi } from 'vitest'
import { HttpRequest, HttpResponse } from '../index.js'
import { InterceptorCall } from '../internal.js'

export const newCall = (stages, init = {}, engine = {}) =>
  new InterceptorCall({ stages, timeouts: {}, ...engine }, new HttpRequest('https://a.test/', init))

export const answer = (body) => (chain) => new HttpResponse({ request: chain.request, status: 200, body })

export const hang = () => new Promise(() => {})

export const stalledSource = () => ({ read: hang, close: vi.fn() })

export function useFakeTimers() {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
}
