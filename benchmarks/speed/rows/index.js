// A row has:
//   name, target      the target is a multiple of the fastest peer's speed
//   subjects()        the data; a pass calls the contender on each subject
//   argument(subject, index, subjects)   the second argument of that call, made before timing
//   function, method  dotscore's two calls; there is no `method` where the timed call would be the same
//   peers             their calls, by name
//   isRight(result, subject, argument)   a check besides that of all results being equal
//   awkward(objects)  makes subjects of the seasoning objects, where those are not subjects as they are
//   freshOnly         leaves out the seasoned runs
// A call is `(subject, argument) => result`, or `{ prepare, call }` where the subject is first wrapped, untimed.
import { collections } from './collections.js'
import { deep } from './deep.js'
import { describing } from './describing.js'
import { observing } from './observing.js'
import { paths } from './paths.js'

export const rows = [...collections, ...paths, ...deep, ...describing, ...observing]
