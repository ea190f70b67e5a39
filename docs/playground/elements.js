// All that the page shows is built here, from text nodes. Nothing is ever parsed as HTML.

const TOKEN =
  /(\/\/.*|\/\*[\s\S]*?\*\/)|('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|(\b\d[\w.]*|\b(?:true|false|null|undefined|NaN|Infinity)\b)|((?<![.\w$])(?:async|await|break|catch|class|const|delete|else|extends|finally|for|from|function|if|import|in|instanceof|interface|let|new|of|return|this|throw|try|typeof|while)\b(?!:))|((?<=\.)_[\w$]+)|[\w$]+|[^\w$]/g
const TOKEN_KINDS = ['comment', 'string', 'constant', 'keyword', 'method']

const byId = id => document.getElementById(id)

/** A link to a page of the manual, such as `plugin.md`. */
const manualLink = (file, text) => element('a', { href: `../${file.replace(/\.md$/, HOST.pageExtension)}` }, text)

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

/** A doc comment's text, with its Markdown for code and for bold text applied. */
const prose = text =>
  text.split(/(`[^`]*`|\*\*.+?\*\*)/).map((part, index) => {
    if (index % 2 === 0) return part
    if (part.startsWith('`')) return element('code', { className: 'quoted' }, part.slice(1, -1))
    return element('strong', {}, ...prose(part.slice(2, -2)))
  })

/** A doc comment's first sentence, and the rest of it. */
function splitSummary(description) {
  const end = description.search(/(?<=\.)\s/)
  return end < 0
    ? { summary: description, rest: '' }
    : { summary: description.slice(0, end), rest: description.slice(end).trim() }
}

/** Code as coloured pieces, in a list for each line. */
function paintLines(code) {
  const lines = [[]]
  for (const [text, ...groups] of code.matchAll(TOKEN)) {
    const className = TOKEN_KINDS[groups.findIndex(Boolean)]
    for (const [index, piece] of text.split('\n').entries()) {
      if (index) lines.push([])
      const line = lines.at(-1)
      if (className) line.push(element('span', { className }, piece))
      else if (typeof line.at(-1) === 'string') line[line.length - 1] += piece
      else line.push(piece)
    }
  }
  return lines
}

const paint = code => paintLines(code).flatMap((line, index) => (index ? ['\n', ...line] : line))
