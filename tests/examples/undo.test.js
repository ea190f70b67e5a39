import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { suite } from 'uvu'

const test = suite('the undo example')

test('undoes and redoes each edit', () => {
  const output = execFileSync(process.execPath, ['examples/undo/main.js'], { encoding: 'utf8' })
  assert.deepEqual(output.trimEnd().split('\n'), [
    'add    {todos:[{text:"shop"},{text:"plan"}],tags:Set{}}',
    'finish {todos:[{text:"shop"},{text:"plan",done:true}],tags:Set{}}',
    'tag    {todos:[{text:"shop"},{text:"plan",done:true}],tags:Set{"home"}}',
    'undo   {todos:[{text:"shop"},{text:"plan",done:true}],tags:Set{}}',
    'undo   {todos:[{text:"shop"},{text:"plan"}],tags:Set{}}',
    'undo   {todos:[{text:"plan"}],tags:Set{}}',
    'redo   {todos:[{text:"shop"},{text:"plan"}],tags:Set{}}',
    'redo   {todos:[{text:"shop"},{text:"plan",done:true}],tags:Set{}}',
  ])
})

test.run()
