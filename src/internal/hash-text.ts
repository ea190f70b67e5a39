/** Combines two 32-bit numbers into one hash. Their order matters. */
export function mix(a: number, b: number): number {
  const stirred = Math.imul(Math.imul(a, 0x01000193) ^ b, 0x5bd1e995)
  return stirred ^ (stirred >>> 15)
}

/** A 32-bit hash of a whole string. V8 itself hashes a long string by its length alone. */
export function hashText(text: string, seed = 1): number {
  let hash = seed
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index) + 1)
  return hash
}
