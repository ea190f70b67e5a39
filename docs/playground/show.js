/**
 * Formats any value to look like JavaScript source. It calls no getters, and it shortens large values.
 * The function uses nothing outside itself, because its text is sent to the worker.
 */
function showValue(root) {
  const MOST_ITEMS = 100
  const DEEPEST = 8
  const WIDTH = 42
  const ancestors = []
  // Shared references can make a small value endless to write out.
  let valuesLeft = 2000

  const quote = text =>
    `'${JSON.stringify(text)
      .slice(1, -1)
      .replace(/\\.|'/g, found => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`

  function showKey(key) {
    if (typeof key === 'symbol') return `[${String(key)}]`
    return /^(?:[a-z_$][\w$]*|0|[1-9]\d*)$/i.test(key) ? key : quote(key)
  }

  function group(open, items, count, showItem, close) {
    const parts = []
    for (const item of items) {
      if (parts.length === MOST_ITEMS || valuesLeft <= 0) break
      parts.push(showItem(item))
    }
    if (parts.length < count) parts.push(`… ${count - parts.length} more`)
    if (!parts.length) return open + close
    const padding = close === '}' ? ' ' : ''
    const line = `${open}${padding}${parts.join(', ')}${padding}${close}`
    const isShort = line.length + 2 * ancestors.length <= WIDTH || (!padding && parts.every(part => part.length <= 12))
    if (isShort && !line.includes('\n')) return line
    return `${open}\n${parts.join(',\n').replace(/^/gm, '  ')}\n${close}`
  }

  function showProperty(object, key) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)
    if (!descriptor) return '<empty>'
    return 'value' in descriptor ? show(descriptor.value) : '[Getter]'
  }

  function showObject(value) {
    const name = Object.getPrototypeOf(value)?.constructor?.name
    if (value instanceof Error) return `[${value.name}: ${value.message}]`
    if (value instanceof RegExp) return String(value)
    if (value instanceof Date) return `new Date(${quote(value.toJSON() ?? 'invalid')})`
    if (value instanceof URL) return `new URL(${quote(value.href)})`
    if (value instanceof URLSearchParams) return `new URLSearchParams(${quote(String(value))})`
    if (value instanceof Promise) return 'Promise (await it to see its value)'
    if (value instanceof ArrayBuffer || value instanceof DataView) return `${name} (${value.byteLength} bytes)`
    if (value instanceof Map || value instanceof Set) return group(`new ${name}([`, value, value.size, show, '])')
    if (ArrayBuffer.isView(value)) return group(`new ${name}([`, value, value.length, show, '])')
    if (Array.isArray(value)) {
      return group('[', Array.prototype.keys.call(value), value.length, index => showProperty(value, index), ']')
    }
    const keys = Reflect.ownKeys(value).filter(key => Object.prototype.propertyIsEnumerable.call(value, key))
    const open = name && name !== 'Object' ? `${name} {` : '{'
    return group(open, keys, keys.length, key => `${showKey(key)}: ${showProperty(value, key)}`, '}')
  }

  function show(value) {
    valuesLeft--
    if (typeof value === 'string') return quote(value.length > 5000 ? `${value.slice(0, 5000)}…` : value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'function') return '[Function]'
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
    if (ancestors.includes(value)) return '[Circular]'
    if (ancestors.length === DEEPEST) return '…'
    ancestors.push(value)
    try {
      return showObject(value)
    } catch {
      // Such as a revoked Proxy, or an object that only inherits from Map.
      return '[Unreadable]'
    } finally {
      ancestors.pop()
    }
  }

  return show(root)
}
