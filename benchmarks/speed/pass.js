// Imported anew for each contender, so that V8 optimises this loop for that contender alone.

/** Each result is stored here, so that V8 cannot skip the work that makes it. */
export const sink = { result: undefined }

export function pass(call, cases) {
  for (let index = 0; index < cases.length; index++) sink.result = call(cases[index].subject, cases[index].argument)
}
