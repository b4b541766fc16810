import { mock } from 'node:test'

// Imported first, so that the fakes are there before the client loads.
export const { timers } = mock
timers.enable()
