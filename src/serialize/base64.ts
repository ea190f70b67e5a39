/** Whole groups of three bytes, and few enough to pass as arguments. */
const CHUNK = 6144

export function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK)))
  }
  return text
}

/** Stricter than `atob`, which ignores spaces and missing padding. */
export const isBase64 = (text: unknown): boolean =>
  typeof text === 'string' && text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(text.replace(/==?$/, ''))

export function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes.buffer
}
