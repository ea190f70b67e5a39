// Runs as the page's own script: code that a test driver evaluates is exempt from the page's policy.
import { tour } from './tour.js'

const violations = []
document.addEventListener('securitypolicyviolation', event => violations.push(event.blockedURI))

globalThis.finished = tour(dotscore).then(async results => {
  await dotscore.wait({}, 0.05)
  const violationsInTour = [...violations]
  const text = dotscore.serialize({ next: n => n + 1 }, { functions: true })
  const compiled = text._try(
    () => dotscore.deserialize(text, { functions: true }).next(1),
    error => error.message,
  )
  return { results, violationsInTour, compiled }
})
