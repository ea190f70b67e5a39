// Each file exports `rows`, and the `group` of those that name none. A row has:
//   name
//   on                 the kind of samples that it takes: records, items, lists, documents or paths
//   subject(sample)    the first argument of each call, if that is not the sample's subject
//   argument(sample)   the second, for data alone. Both are made before timing
//   function, method   dotscore's two calls; there is no `method` where the timed call would be the same
//   peers              their calls, by name: each library's fastest public way to the same result
//   outcome(result, subject, argument)   what the contenders must agree on, if that is not the result
//   changesSubject     true if a call mutates it
//   renew(subject)     a copy for each call, if a second call on the same subject would have less to do
// Write each call out, with its callback, keys and path, as a program does. Calls that share a function also share
// V8's optimisations. A name such as `$id` stands for a key of the data set: see ../call-sites.js.
const NAMES = ['reading', 'making', 'lists', 'paths', 'deep', 'nested', 'keys', 'flow', 'describing', 'observing']

export const files = NAMES.map(name => new URL(`${name}.js`, import.meta.url))
