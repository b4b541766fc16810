/** Values that show their key and version in every part, so that a mixed or cut entry cannot pass for a whole one. */
export function valuesFor(key: string, version: number): [string, string] {
  const stamp = `${key} ${version};`
  return [stamp, stamp.repeat(version % 17 === 0 ? 20_000 : 1 + (version % 5))]
}
