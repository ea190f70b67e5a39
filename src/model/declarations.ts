// What `defineCodec` and `defineHandle` share.
import { fail } from '../internal/check.js'
import { classIdOf } from '../internal/class.js'
import { type AnyObject, isFunction, isObject } from '../internal/value.js'
import { define } from '../internal/write.js'

export function checkClass(name: string, Class: unknown): asserts Class is { name: string; prototype: AnyObject } {
  if (!isFunction(Class) || !isObject(Class.prototype)) fail(name, 'a class')
  const id = classIdOf(Class.prototype)
  if (id === 'Object' || id === 'Array') fail(name, `a class other than ${id}, whose instances are plain data`)
}

/** The WeakMap under a symbol of the global object. The first declaration creates it. */
export function globalTable<Table>(key: symbol): Table {
  if (!(key in globalThis)) define(globalThis, key, new WeakMap(), false)
  return (globalThis as AnyObject)[key] as Table
}
