import ts from 'typescript'

const MOST_PARAMETERS = 6

/** A rest parameter that is typed as a tuple with names, as in `...rest: Given & [fn?: F]`, becomes its elements. */
function spelledOut(parameter) {
  const { dotDotDotToken, type } = parameter
  const tuple = dotDotDotToken && (ts.isIntersectionTypeNode(type) ? type.types : [type]).find(ts.isTupleTypeNode)
  return tuple?.elements.every(ts.isNamedTupleMember) ? tuple.elements : [parameter]
}

const parametersOf = ({ declaration }) =>
  declaration.parameters
    .filter(parameter => parameter.name.getText() !== 'this')
    .flatMap(spelledOut)
    .map(({ name, dotDotDotToken, questionToken }) => ({
      name: `${dotDotDotToken ? '...' : ''}${name.getText()}`,
      isOptional: Boolean(questionToken),
    }))

const isRest = parameter => parameter.name.startsWith('...')
const startsWith = (form, start) => start.every(({ name }, index) => form[index]?.name === name)

/**
 * The ways to call a function, as lists of parameter names such as `['subject', 'test?']`. Overloads that differ
 * only in their types, or in how many parameters they take, make one form.
 */
export function callForms(signatures) {
  const overloads = signatures.map(parametersOf)
  const longest = overloads.filter(
    form => !overloads.some(other => other.length > form.length && startsWith(other, form)),
  )
  // A function such as `pipe` has one overload for each number of arguments. Show only the one with the rest parameter.
  const last = overloads.at(-1)
  const isSpelledOut = longest.some(form => form.length > MOST_PARAMETERS) && last.some(isRest)
  const forms = (isSpelledOut ? [last] : longest).map(form => {
    const shorter = overloads.filter(other => startsWith(form, other))
    return form.map((parameter, index) => {
      const isOptional = !isRest(parameter) && shorter.some(other => other[index]?.isOptional ?? true)
      return isOptional ? `${parameter.name}?` : parameter.name
    })
  })
  return [...new Map(forms.map(form => [form.join(), form])).values()]
}
