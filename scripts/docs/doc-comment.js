/** The parts of a declaration's doc comment. All are empty when it has none. */
export function readDocComment(declaration) {
  // The comment of `const name` belongs to the statement around it.
  const owner = declaration.parent.declarations ? declaration.parent.parent : declaration
  return parseDocComment(owner.jsDoc?.at(-1).getText() ?? '/** */')
}

/** Splits `{type} rest` at the brace that closes the type. The type can hold braces of its own. */
function splitType(tag, text) {
  let depth = 0
  for (let index = 0; text.startsWith('{') && index < text.length; index++) {
    if (text[index] === '{') depth++
    if (text[index] === '}' && --depth === 0) return { type: text.slice(1, index), rest: text.slice(index + 1).trim() }
  }
  throw new Error(`${tag} needs a type in braces: ${tag} ${text}`)
}

/** Reads `{type} name - text`. An optional name is in brackets, perhaps with its default: `[depth=1]`. */
function parseParameter(text) {
  const { type, rest } = splitType('@param', text)
  const [, optional, required, description = ''] = /^(?:\[(.+?)\](?= |$)|(\S*))(?: -)?(?: (.*))?$/.exec(rest)
  const [, name, byDefault] = /^(?:\.\.\.)?([^=]*)(?:=(.*))?$/.exec(optional ?? required)
  const isRest = type.startsWith('...') || (optional ?? required).startsWith('...')
  return { name, type: type.replace(/^\.\.\./, ''), isOptional: Boolean(optional), isRest, byDefault, description }
}

function parseResult(text) {
  const { type, rest } = splitType('@returns', text)
  return { type, description: rest.replace(/^- /, '') }
}

/** Reads the text itself, because the compiler takes an `@` within an example for the start of a tag. */
export function parseDocComment(text) {
  const body = text.slice('/**'.length, -'*/'.length).replace(/^[ \t]*\* ?/gm, '')
  const [description, ...tags] = body.split(/^ ?(?=@\w)/m)
  const textsOf = name => tags.filter(tag => tag.split(/\s/)[0] === name).map(tag => tag.slice(name.length).trim())
  const linesOf = name => textsOf(name).map(tag => tag.replace(/\s+/g, ' '))
  return {
    description: description.trim().replace(/(?<!\n)\n(?!\n|- ) */g, ' '),
    parameters: linesOf('@param').map(parseParameter),
    result: linesOf('@returns').map(parseResult)[0],
    example: textsOf('@example').join('\n'),
  }
}
