// Offline search. VitePress sends these functions to the browser as text, so they can use nothing outside themselves.

/**
 * Splits text into words, without their common endings, so that "copy" finds "copies".
 * Each pair of neighbouring words is a term too, so the exact phrase "deep copy" ranks above the two words apart.
 * A pair starts with a space, so that a single word is never a prefix of it.
 */
function tokenize(text) {
  const words = (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map(word =>
    word.replace(/(?<=...)ies$/, 'y').replace(/(?<=....)ly$|(?<=..[^s])s$/, ''),
  )
  return [...words, ...words.slice(1).map((word, index) => ` ${words[index]} ${word}`)]
}

/** Favours a page whose file is named for the word, the top of a guide, and the functions of the reference. */
function boostDocument(id, term, { titles }) {
  if (id.startsWith(`/${term}.html`)) return titles.length ? 3 : 6
  if (id.startsWith('/reference.html#')) return titles.length === 2 ? 1.5 : 0.5
  return titles.length ? 1 : 2
}

export const search = {
  provider: 'local',
  options: {
    miniSearch: {
      options: { tokenize },
      searchOptions: { boostDocument, fuzzy: term => (term.length > 5 && !term.startsWith(' ') ? 0.2 : false) },
    },
  },
}
