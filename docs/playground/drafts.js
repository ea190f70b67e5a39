/** Stores the reader's edits by key. If the browser blocks storage, they are kept only until the page is reloaded. */
function createDrafts() {
  const PREFIX = 'dotscore playground: '
  const thisVisit = new Map()

  function withStorage(use) {
    try {
      return use(localStorage)
    } catch {
      // Storage is switched off, or full.
      return undefined
    }
  }

  return {
    read: key => thisVisit.get(key) ?? withStorage(storage => storage.getItem(PREFIX + key)) ?? undefined,
    write(key, code) {
      thisVisit.set(key, code)
      withStorage(storage => storage.setItem(PREFIX + key, code))
    },
    forget(key) {
      thisVisit.delete(key)
      withStorage(storage => storage.removeItem(PREFIX + key))
    },
  }
}
