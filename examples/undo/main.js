// Run with: node examples/undo/main.js
import { format } from 'dotscore'
import { createHistory } from './history.js'

const board = { todos: [{ text: 'plan' }], tags: new Set() }
const { edit, undo, redo } = createHistory(board)

const actions = [
  ['add', () => edit(({ todos }) => todos.unshift({ text: 'shop' }))],
  ['finish', () => edit(({ todos }) => Object.assign(todos[1], { done: true }))],
  ['tag', () => edit(({ tags }) => tags.add('home'))],
  ['undo', undo],
  ['undo', undo],
  ['undo', undo],
  ['redo', redo],
  ['redo', redo],
]

for (const [name, act] of actions) {
  act()
  console.log(name.padEnd(7) + format(board))
}
