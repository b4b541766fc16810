/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed) {
  let state = seed
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
}

/** Mostly small, and now and then large enough to stream. */
export function bodyFor(id) {
  return `<${id}>`.repeat(id % 51 === 0 ? 30_000 : 10)
}

/** Each with its chance, and whether the server has then acted on a POST. */
const ANSWERS = [
  [0.003, true, () => ({ fault: 'drop-before-response' })],
  [0.002, true, (body) => ({ body, fault: 'drop-during-body', chunked: true })],
  [0.005, true, (body) => ({ body, fault: 'reset-during-body' })],
  [0.002, true, (body) => ({ body, fault: 'drop-after-response' })],
  [0.005, true, () => ({ fault: 'stall' })],
  [0.005, true, (body) => ({ body, fault: 'stall-during-body' })],
  [0.03, true, (_body, path) => ({ status: 303, headers: { location: path } })],
  [0.03, true, () => ({ status: 429, headers: { 'retry-after': '0' } })],
  [0.03, true, () => ({ status: 503 })],
  [0.03, false, (_body, path) => ({ status: 307, headers: { location: path } })],
  [0.03, false, () => ({ status: 401 })],
  [0.01, false, () => ({ status: 503, headers: { 'retry-after': '0' } })],
  [0.05, true, (body) => ({ body, bodyDelay: 2 })],
  [1, true, (body) => ({ body })],
]

/** A handler that misbehaves at random, and notes each POST that comes again after it was acted on. */
export function unreliable(seed, repeatedPosts) {
  const random = seeded(seed)
  const actedOn = new Set()
  return ({ method, path }) => {
    let roll = random()
    const [, acts, answer] = ANSWERS.find(([chance]) => {
      roll -= chance
      return roll < 0
    })
    if (method === 'POST' && actedOn.has(path)) repeatedPosts.push(path)
    if (method === 'POST' && acts) actedOn.add(path)
    return answer(bodyFor(Number(path.slice(1))), path)
  }
}
