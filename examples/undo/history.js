import { at, clone, deleteAt, hasAt, observe, setAt } from 'dotscore'

function apply(target, { type, path, value }) {
  if (type === 'set') setAt(target, path, clone(value, -1))
  else deleteAt(target, path)
}

/** The change that takes another back, given the data from before it. */
function inverseOf({ path, previous }, before) {
  if (hasAt(before, path)) return { type: 'set', path, value: clone(previous, -1) }
  const holderPath = path.slice(0, -1)
  const holder = at(before, holderPath)
  // Deleting an item that was added to the end of a list would leave a hole.
  return Array.isArray(holder) && path.at(-1) >= holder.length
    ? { type: 'set', path: [...holderPath, 'length'], value: holder.length }
    : { type: 'delete', path }
}

/** Undo and redo for a tree of data. All the changes of one `edit` are one step. */
export function createHistory(data) {
  // Always one change behind, which tells a new key from one that held undefined.
  const before = clone(data, -1)
  const done = []
  const undone = []
  let step

  const live = observe(data, change => {
    step?.unshift(inverseOf(change, before))
    apply(before, change)
  })

  /** Runs `act`, and puts the changes that would take it back on a stack. */
  function recordOn(stack, act) {
    step = []
    stack.push(step)
    try {
      act()
    } finally {
      step = undefined
    }
  }

  // Taking a step back is an edit too, and its own inverse is what redoes it.
  function takeBack(from, to) {
    const changes = from.pop()
    if (!changes) return
    recordOn(to, () => {
      for (const change of changes) apply(live, change)
    })
  }

  return {
    edit(fn) {
      undone.length = 0
      recordOn(done, () => fn(live))
    },
    undo: () => takeBack(done, undone),
    redo: () => takeBack(undone, done),
  }
}
