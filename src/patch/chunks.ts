/** A list in pieces, so that putting an item in or taking one out moves only the items of one piece. */
export type Chunks = unknown[][]

/** The piece that has an index, and the index within it. The end of the list is in the last piece. */
export function locate(chunks: Chunks, index: number): { chunk: unknown[]; offset: number } {
  let offset = index
  for (let place = 0; ; ) {
    const chunk = chunks[place]
    if (offset >= chunk.length && place < chunks.length - 1) {
      offset -= chunk.length
      place++
    } else if (chunk.length > 256 + 8 * chunks.length) {
      // Pieces may grow with their number, which keeps finding one as cheap as moving its items.
      chunks.splice(place + 1, 0, chunk.splice(chunk.length >> 1))
    } else return { chunk, offset }
  }
}

/** Makes a list hold the items of the pieces, and keeps their holes. */
export function joinInto(list: unknown[], chunks: Chunks): void {
  list.length = 0
  for (const chunk of chunks) {
    const start = list.length
    chunk.forEach((item, offset) => {
      list[start + offset] = item
    })
    list.length = start + chunk.length
  }
}
