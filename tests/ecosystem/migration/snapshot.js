const isObject = value => Object(value) === value

/** Every value that can be reached from `value` through own properties, itself included. */
export function reachable(value, found = new Set()) {
  if (found.has(value)) return found
  found.add(value)
  if (isObject(value)) for (const [, child] of contentOf(value)) reachable(child, found)
  return found
}

function contentOf(object) {
  const keys = Reflect.ownKeys(object).filter(key => Object.prototype.propertyIsEnumerable.call(object, key))
  const held = object instanceof Map || object instanceof Set ? [...object.entries()] : []
  return [...held, ...keys.map(key => [key, object[key]])]
}

/**
 * Returns a function that writes a value as text, with its class, its symbol keys and the order of its keys.
 * An object of the `inputs` is written with its number, so a copy of it reads differently from the object itself.
 */
export function snapshotter(inputs) {
  const numbers = new Map([...reachable(inputs)].map((value, index) => [value, `#${index}`]))
  function write(value) {
    if (!isObject(value)) return typeof value === 'string' ? `'${value}'` : String(value)
    const prototype = Object.getPrototypeOf(value)
    const type = numbers.get(prototype) ?? (prototype === Object.prototype ? '' : prototype?.constructor.name)
    const inner = value instanceof Date ? `(${value.getTime()})` : Array.isArray(value) ? `(${value.length})` : ''
    const entries = contentOf(value).map(([key, child]) => `${String(key)}:${write(child)}`)
    return `${numbers.get(value) ?? ''}${type}${inner}{${entries}}`
  }
  return write
}
