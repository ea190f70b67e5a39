import { entries } from 'dotscore'
import 'dotscore/install'

const inOrder = new Intl.Collator('en', { numeric: true }).compare

const countsOf = packages => ({
  all: packages._len(),
  production: packages._len(({ dev }) => !dev),
  dev: packages._len(({ dev }) => dev),
})

const columns = (cells, label) =>
  `${cells
    ._values()
    ._map(cell => String(cell).padStart(12))
    .join('')}  ${label}`

function licenceLines(packages) {
  const rows = entries(packages._groupBy('licence'))
    .sort(([a, withA], [b, withB]) => withB.length - withA.length || inOrder(a, b))
    ._map(([licence, group]) => columns(countsOf(group), licence))
  return [columns(['packages', 'production', 'dev'], 'licence'), ...rows]
}

function versionLines(packages) {
  const rows = entries(packages._groupBy('name'))
    ._map(([name, copies]) => ({ name, versions: [...new Set(copies._pluck('version'))].sort(inOrder) }))
    ._pick(({ versions }) => versions.length > 1)
    .sort((a, b) => inOrder(a.name, b.name))
    ._map(({ name, versions }) => `  ${name}: ${versions.join(', ')}`)
  return [`In several versions: ${rows.length || 'none'}`, ...rows]
}

/** The lines of the report. */
export function report(packages) {
  const summary = countsOf(packages)._$('Packages: $all ($production production, $dev dev)')
  return packages.length ? [summary, '', ...licenceLines(packages), '', ...versionLines(packages)] : [summary]
}
