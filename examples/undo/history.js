import { clone, deleteAt, observe, setAt } from 'dotscore'

/** Reverts one change. The later changes are already reverted, so its path still leads to the same place. */
function revert(data, { path, previous, isNew, previousLength }) {
  // Deleting an item that was added past the end of an array would leave holes.
  if (previousLength !== undefined) setAt(data, [...path.slice(0, -1), 'length'], previousLength)
  else if (isNew) deleteAt(data, path)
  else setAt(data, path, previous)
}

/** Undo and redo for a tree of data, from its changes alone. All the changes of one `edit` are one step. */
export function createHistory(data) {
  const done = []
  const undone = []
  let step

  const live = observe(data, ({ path, previous, isNew, previousLength }) => {
    // The copy of a Set shares its members with the data, and they may go on changing.
    step?.push({ path, previous: previous instanceof Set ? clone(previous, -1) : previous, isNew, previousLength })
  })

  /** Runs `act`, and puts its changes on a stack. */
  function recordOn(stack, act) {
    step = []
    stack.push(step)
    try {
      act()
    } finally {
      step = undefined
    }
  }

  // Reverting a step is recorded like an edit. Redo reverts that edit.
  function revertLastStep(from, to) {
    const changes = from.pop()
    if (!changes) return
    recordOn(to, () => {
      for (const change of changes.reverse()) revert(live, change)
    })
  }

  return {
    edit(fn) {
      undone.length = 0
      recordOn(done, () => fn(live))
    },
    undo: () => revertLastStep(done, undone),
    redo: () => revertLastStep(undone, done),
  }
}
