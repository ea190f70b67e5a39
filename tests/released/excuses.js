/**
 * Separates the failures that have an excuse from the others. An excuse that nothing needs is a failure too.
 * `failures` holds `{ name, details }`, and `excuses` holds `{ reason, names }`.
 */
export function applyExcuses(failures, excuses, { useExcuses, reportStale }) {
  const names = useExcuses ? (excuses ?? []).flatMap(excuse => excuse.names) : []
  const unexcused = failures.filter(({ name }) => !names.includes(name))
  const stale = reportStale ? names.filter(name => !failures.some(failure => failure.name === name)) : []
  return {
    excused: failures.length - unexcused.length,
    failures: [
      ...unexcused.map(({ name, details }) => `${name}\n${details}`),
      ...stale.map(name => `Stale excuse, remove it: ${name}`),
    ],
  }
}
