import { obtain } from '../internal/cache.js'
import type { AnyClass } from '../internal/types.js'
import { checkClass, globalTable } from './declarations.js'
import { HANDLES, type Handles } from './handles.js'

/**
 * Declares that the instances of a class and of its subclasses work only as themselves, as streams and database clients
 * do. The deep functions then keep them by reference and compare them by identity, and `serialize` throws on them.
 * A codec for the exact class wins over this. Every copy of the package sees the declaration.
 *
 * @param {Class} Class - Any class but `Object` and `Array`.
 * @returns {() => void} A function that undoes the declaration.
 * @example
 * class Pool { idle = [] }
 * const pool = new Pool(), undo = defineHandle(Pool)
 * clone({ pool }, -1).pool === pool // => true
 * undo()
 */
export function defineHandle(Class: AnyClass): () => void
export function defineHandle(Class: unknown): () => void {
  checkClass('defineHandle', Class)
  const declarations = obtain(globalTable<Handles>(HANDLES), Class.prototype, () => new Set())
  const undo = (): void => {
    declarations.delete(undo)
  }
  declarations.add(undo)
  return undo
}
