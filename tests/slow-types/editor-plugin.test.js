// Talks to a real tsserver, as an editor does, in a project that names the plugin in its tsconfig.json.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { join } from 'node:path'
import { suite } from 'uvu'
import { root } from '../../scripts/project.js'
import { inFolder, LINKED } from '../support/folder.js'

const test = suite('dotscore/editor')

const CURSOR = '‸'

const tsconfig = JSON.stringify({
  compilerOptions: {
    strict: true,
    allowJs: true,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
    plugins: [{ name: 'dotscore/editor' }],
  },
})

/** Lends `use` a function that asks the server for the completions in a text, and for the details of one of them. */
function withServer(file, use) {
  return inFolder({ ...LINKED, 'tsconfig.json': tsconfig, [file]: '' }, async folder => {
    const flags = ['--useNodeIpc', '--disableAutomaticTypingAcquisition', '--pluginProbeLocations', folder]
    const server = fork(join(root, 'node_modules/typescript/lib/tsserver.js'), flags, { execArgv: [], stdio: 'ignore' })
    let seq = 0
    const ask = (command, args) =>
      new Promise((resolve, reject) => {
        const id = ++seq
        const onMessage = message => {
          if (message.request_seq !== id) return
          server.off('message', onMessage).off('exit', reject)
          resolve(message.body)
        }
        server.on('message', onMessage).once('exit', reject)
        server.send({ seq: id, type: 'request', command, arguments: args })
      })
    async function complete(text, name) {
      const lines = text.slice(0, text.indexOf(CURSOR)).split('\n')
      const at = { file: join(folder, file), line: lines.length, offset: lines.at(-1).length + 1 }
      await ask('updateOpen', { openFiles: [{ file: at.file, fileContent: text.replace(CURSOR, '') }] })
      const entries = (await ask('completionInfo', at))?.entries ?? []
      const [details] = name ? await ask('completionEntryDetails', { ...at, entryNames: [name] }) : []
      return { entries, names: entries.map(entry => entry.name), details }
    }
    try {
      await use(complete)
    } finally {
      server.kill()
    }
  })
}

const textOf = parts => parts.map(part => part.text).join('')
const methodsIn = ({ names }) => names.filter(name => name.startsWith('_'))

test('offers the declared methods after a dot, below the members, with their signatures and docs', () =>
  withServer('main.ts', async complete => {
    const head = "import 'dotscore/methods'\nconst stock = { nails: 1, /** @deprecated */ zinc: 2 };\n"
    const { entries, details } = await complete(`${head}stock.‸`, '_len')
    const sorted = entries.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(entry => entry.name)
    assert.deepEqual(sorted.slice(0, 2), ['nails', 'zinc'])
    assert.ok(sorted.includes('_pick') && sorted.includes('_withAt'))
    assert.match(textOf(details.displayParts), /^\(method\) _len<T>\(this: T, test\?.*\): number/)
    assert.match(textOf(details.documentation), /Counts/)

    for (const code of [
      'stock._pi‸',
      'stock._pick(n => n > 0).‸',
      "'text'.‸",
      'stock?.‸',
      ';[1].‸\nstock',
      'String(stock\n  .‸)',
    ]) {
      assert.ok((await complete(head + code)).names.includes('_map'), code)
    }
    for (const code of [
      'sto‸ck.nails',
      'stock‸',
      '// stock.‸',
      "'stock.‸'",
      'null.‸',
      '(stock as unknown).‸',
      'let a: Intl.‸',
    ]) {
      assert.deepEqual(methodsIn(await complete(head + code)), [], code)
    }

    const own = await complete(`${head}({ _map: 'mine' }).‸`, '_map')
    assert.equal(own.names.filter(name => name === '_map').length, 1)
    assert.match(textOf(own.details.displayParts), /_map: string/)

    assert.deepEqual(methodsIn(await complete("import { map } from 'dotscore'\n;({}).‸")), [])
    const except = 'declare global { interface DotscoreExcept { _eq: true } }'
    const core = await complete(`import 'dotscore/install/core'\n${except}\n;({}).‸`)
    assert.deepEqual(
      ['_map', '_eq', '_withAt'].map(name => core.names.includes(name)),
      [true, false, false],
    )
  }))

test('offers them in JavaScript too, once, though the file has the word already', () =>
  withServer('main.js', async complete => {
    const { entries, details } = await complete("import 'dotscore/methods'\nconst a = { b: 1 }\na._len()\na.‸", '_len')
    assert.deepEqual(
      entries.filter(entry => entry.name === '_len').map(entry => entry.kind),
      ['method'],
    )
    assert.match(textOf(details.documentation), /Counts/)
  }))

test.run()
