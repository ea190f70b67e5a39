// Each package of the table, for real: broken with the installed methods, fixed by `except`, and working under the rewrite.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { esbuild as rewrite } from 'dotscore/plugin'
import { build } from 'esbuild'
import { knownClashes } from '../../../scripts/clash-table.js'
import { browserSuite } from '../browser/site.js'
import { attemptCommand } from '../support/processes.js'
import { ecosystem, installed } from '../support/project.js'
import { commandFor } from '../support/runtimes.js'
import { inProject } from '../tools/project.js'

const { test, visit } = browserSuite('the known clashes')

const PAGE = '<div style="width: 400px; height: 300px"></div><p><canvas></canvas></p>'

async function inNode(source, way) {
  const flags = way === 'rewrite' ? ['--import', 'dotscore/register'] : []
  const main = `${source}\nconsole.log(JSON.stringify(await outcome())); process.exit()`
  const { stdout, stderr } = await inProject({ 'main.js': main }, cwd =>
    attemptCommand(commandFor('Node 20', ...flags, 'main.js'), { cwd }),
  )
  return stdout || stderr
}

async function inChromium(source, way) {
  const { outputFiles } = await build({
    stdin: { contents: `${source}\nwindow.outcome = outcome`, resolveDir: ecosystem },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: way === 'rewrite' ? [rewrite()] : [],
  })
  return visit({ html: PAGE }, async page => {
    await page.evaluate(
      code => import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))).then(() => {}),
      outputFiles[0].text,
    )
    return page.evaluate(() => window.outcome().then(JSON.stringify, String))
  })
}

// Every program passes what is left of a stock through its package, and gives it back.
const PROGRAMS = {
  '@hapi/hapi': { file: 'hapi.js', host: inNode },
  'chart.js': { file: 'chart.js', host: inChromium },
  echarts: { file: 'echarts.js', host: inChromium },
  leaflet: { file: 'leaflet.js', host: inChromium },
  'leaflet.markercluster': { file: 'markercluster.js', host: inChromium },
  'mapbox-gl': { file: 'mapbox.js', host: inChromium },
  'maplibre-gl': { file: 'maplibre.js', host: inChromium },
  rxdb: { file: 'rxdb.js', host: inNode },
}

const STOCK = '{ nails: 40, bolts: 0, nuts: 12 }'
const WORKED = '{"left":{"nails":40,"nuts":12},"isPatched":'

function outcomeOf({ package: title, name }, way) {
  const { file, host } = PROGRAMS[title]
  const start = {
    patch: `import 'dotscore/install'`,
    except: `import { install } from 'dotscore/install'; install({ except: ['${name}'] })`,
    // With a call of every method that clashes.
    rewrite: `import 'dotscore/install'; [1]._map(String)._keys()._$()._validate('string')`,
  }
  const source = `${start[way]}
    import { run } from ${JSON.stringify(join(ecosystem, 'coexistence/clashing', file))}
    const outcome = async () => ({ left: await run(${STOCK}), isPatched: '_pick' in {} })`
  return host(source, way)
}

for (const clash of knownClashes) {
  test(`${clash.package} breaks with the installed methods, as the table says`, async () => {
    const { version } = JSON.parse(readFileSync(installed(clash.package, 'package.json'), 'utf8'))
    assert.ok(clash.majors.includes(Number.parseInt(version, 10)), version)
    const outcome = await outcomeOf(clash, 'patch')
    // The bundler numbers the variables that share a name.
    assert.ok(outcome.replace(/(?<=[a-z])\d+\./g, '.').includes(clash.symptom), outcome)
  })

  test(`${clash.package} works with the installed methods without ${clash.name}`, async () => {
    assert.equal((await outcomeOf(clash, 'except')).trim(), `${WORKED}true}`)
  })

  test(`${clash.package} works under the rewrite`, async () => {
    assert.equal((await outcomeOf(clash, 'rewrite')).trim(), `${WORKED}false}`)
  })
}

test.run()
