import { readdir, readlink } from 'node:fs/promises'

/**
 * Whether process `pid` may still have the file called `name` open. Linux can tell, which matters in a container: there
 * a program that is started again gets the id that it had before. Elsewhere, any living process with that id counts.
 */
export async function isOpenIn(pid: number, name: string): Promise<boolean> {
  const folder = `/proc/${pid}/fd`
  const descriptors = process.platform === 'linux' ? await readdir(folder).catch(() => undefined) : undefined
  if (descriptors) {
    const paths = await Promise.all(descriptors.map((fd) => readlink(`${folder}/${fd}`).catch(() => '')))
    return paths.some((path) => path.endsWith(name))
  }
  try {
    process.kill(pid, 0)
    return true
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
