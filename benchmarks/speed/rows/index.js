// A row has:
//   name
//   on                 the kind of samples that it takes: records, lists, documents or paths
//   subject(sample)    the first argument of each call, if that is not the sample's subject
//   argument(sample)   the second. Both are made before timing
//   function, method   dotscore's two calls; there is no `method` where the timed call would be the same
//   peers              their calls, by name: each library's fastest public way to the same result
//   outcome(result, subject, argument)   what the contenders must agree on, if that is not the result
//   changesSubject     true if a call does; 'once' if a second call would then have less to do
// Each call is written out, as a program has it: calls made by one factory would share V8's optimisations.
import { deep } from './deep.js'
import { describing } from './describing.js'
import { flow } from './flow.js'
import { lists } from './lists.js'
import { making } from './making.js'
import { nested } from './nested.js'
import { observers } from './observing.js'
import { paths } from './paths.js'
import { reading } from './reading.js'

export const rows = [reading, making, lists, paths, deep, nested, flow, describing, observers].flat()
