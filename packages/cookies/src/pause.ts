/// <reference lib="es2024.sharedmemory" />
import { MessageChannel } from 'node:worker_threads'

/** Waits without a timer, which a user's tests may have replaced with one that never fires. */
export async function pause(milliseconds: number): Promise<void> {
  // The wait alone would let the process end.
  const { port1 } = new MessageChannel()
  port1.ref()
  await Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds).value
  port1.close()
}
