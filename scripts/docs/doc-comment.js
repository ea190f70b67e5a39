/** The description and the examples in a declaration's doc comment. Both are empty when it has none. */
export function readDocComment(declaration) {
  // The comment of `const name` belongs to the statement around it.
  const owner = declaration.parent.declarations ? declaration.parent.parent : declaration
  return parseDocComment(owner.jsDoc?.at(-1).getText() ?? '/** */')
}

/** Reads the text itself, because the compiler takes an `@` within an example for the start of a tag. */
export function parseDocComment(text) {
  const body = text.slice('/**'.length, -'*/'.length).replace(/^[ \t]*\* ?/gm, '')
  const [description, ...tags] = body.split(/^ ?(?=@\w)/m)
  return {
    description: description.trim().replace(/(?<!\n)\n(?!\n|- ) */g, ' '),
    example: tags
      .filter(tag => /^@example\b/.test(tag))
      .map(tag => tag.slice('@example'.length).trim())
      .join('\n'),
  }
}
