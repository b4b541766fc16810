// Under an older compatibility date, workerd has no weak references. A dropped body then lasts until its call ends.

export interface Weak<T> {
  deref(): T | undefined
}

export function weakly<T extends object>(target: T): Weak<T> {
  return typeof WeakRef === 'function' ? new WeakRef(target) : { deref: () => target }
}

export function finalizer<T>(onCollected: (held: T) => void): FinalizationRegistry<T> | undefined {
  return typeof FinalizationRegistry === 'function' ? new FinalizationRegistry(onCollected) : undefined
}
