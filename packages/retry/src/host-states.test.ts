import { expect, test } from 'vitest'
import { HostStates, MAX_HOSTS } from './host-states.js'

test('past its bound it forgets the host that was set longest ago', () => {
  const states = new HostStates()
  for (let i = 0; i < MAX_HOSTS; i++) states.set(`host-${i}`, i)
  states.set('host-0', 'again')
  states.set('one-more', true)

  expect(['host-0', 'host-1', 'host-2'].map((host) => states.get(host))).toEqual(['again', undefined, 2])
})
