export interface User {
  readonly id: number
}

/** About 800 bytes of JSON. */
export function userJson(id: string): string {
  const repos = Array.from({ length: 8 }, (_, i) => ({
    name: `repository-${i}`,
    stars: i * 37,
    private: i % 2 === 0,
    language: 'TypeScript',
  }))
  const rest = {
    login: 'user-1',
    email: 'user-1@example.com',
    createdAt: '2024-01-01T00:00:00Z',
    bio: 'lorem ipsum '.repeat(7),
    repos,
  }
  return `{"id":${id},${JSON.stringify(rest).slice(1)}`
}

export const POSTED = { title: 'A small JSON body', labels: ['bug', 'help wanted'], draft: false }
export const DOWNLOAD_BYTES = 2 ** 30
/** By name on the server. Memory is compared between the two sizes. */
export const LARGE_FILES = { medium: DOWNLOAD_BYTES / 4, large: DOWNLOAD_BYTES }
export const COLD_ENTRIES = 10_000
export const OPENED_ENTRIES = 100_000
