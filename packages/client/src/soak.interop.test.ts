import { test } from 'vitest'
import { soak } from './soak.fixture.js'

test(
  '100,000 calls to a server that misbehaves at random leave nothing wrong, and nothing behind',
  () => soak(100_000),
  600_000,
)
