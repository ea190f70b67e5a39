export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n')

export const paragraphs = (...parts) => parts.filter(Boolean).join('\n\n')

export const count = value => value.toLocaleString('en-US')

export const megabytes = bytes => `${(bytes / 1e6).toFixed(1)} MB`

export function duration(seconds) {
  const units = Object.entries({ s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9 })
  const [unit, size] = units.find(([, size]) => seconds >= size) ?? units.at(-1)
  return `${Number((seconds / size).toPrecision(3))} ${unit}`
}
