import { test } from 'vitest'
import { soak } from './soak.fixture.js'

test(
  '5,000 calls to a server that misbehaves at random leave nothing wrong, and nothing behind',
  () => soak(5000),
  300_000,
)
