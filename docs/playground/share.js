/** The row that shows a link to the code, and copies it if the browser allows that. */
function createSharing() {
  const row = byId('shared')
  const field = byId('link')
  const note = byId('copied')

  return {
    async offer(link) {
      row.hidden = false
      field.value = link
      field.select()
      const reach = location.protocol === 'file:' ? ' It names a file, so it works only on this computer.' : ''
      note.textContent = `Copy this link.${reach}`
      try {
        await navigator.clipboard.writeText(link)
        note.textContent = `Link copied.${reach}`
      } catch {
        // There is no clipboard on plain http, or the browser said no. The link is selected, to copy by hand.
      }
    },
    withdraw() {
      row.hidden = true
    },
  }
}
