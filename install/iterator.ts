// Types only: `import type {} from 'dotscore/install/iterator'` belongs with `install({ iterator: true })`.
export {}

declare global {
  interface Object {
    // Not `unknown`, which would leak into the inference of every `Iterable` and break `new Map(list.map(toPair))`.
    /** The object's values. A loop or a spread cannot know their type, so `_values()` has a more exact type. */
    [Symbol.iterator]<T>(this: T): IterableIterator<T[keyof T]>
  }
}
