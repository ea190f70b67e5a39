/** An array cut into chunks, so that inserting or removing an item moves only the items of one chunk. */
export type Chunks = unknown[][]

/** Finds the chunk that has an index, and the offset in it. The end of the array is in the last chunk. */
export function locate(chunks: Chunks, index: number): { chunk: unknown[]; offset: number } {
  let offset = index
  for (let position = 0; ; ) {
    const chunk = chunks[position]
    if (offset >= chunk.length && position < chunks.length - 1) {
      offset -= chunk.length
      position++
    } else if (chunk.length > 256 + 8 * chunks.length) {
      // Split a long chunk. The more chunks there are, the longer each may be, so that finding one stays cheap.
      chunks.splice(position + 1, 0, chunk.splice(chunk.length >> 1))
    } else return { chunk, offset }
  }
}

/** Replaces the items of an array with those of the chunks, and keeps their holes. */
export function joinInto(array: unknown[], chunks: Chunks): void {
  array.length = 0
  for (const chunk of chunks) {
    const start = array.length
    chunk.forEach((item, offset) => {
      array[start + offset] = item
    })
    array.length = start + chunk.length
  }
}
