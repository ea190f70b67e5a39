/** The names that are excused in a release. Each excuse is `{ releases, reason, names }`. */
export const excusedIn = (excuses, release) =>
  excuses.filter(excuse => excuse.releases.includes(release)).flatMap(excuse => excuse.names)

/** Removes the excused names from `failures`, each `{ name, details }`. An excuse that nothing needs is a failure. */
export function applyExcuses(failures, excusedNames, { useExcuses, reportStale }) {
  const names = useExcuses ? excusedNames : []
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
