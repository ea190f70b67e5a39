/** A transparent textarea over a coloured copy of its text. So typing, undo and Tab work as usual. */
function createEditor(onEdit) {
  const input = byId('code')

  function repaint() {
    byId('painted').replaceChildren(...paintLines(input.value).map(line => element('div', {}, ...line)))
  }

  input.addEventListener('input', () => {
    repaint()
    onEdit(input.value)
  })

  return {
    read: () => input.value,
    write(code) {
      input.value = code
      repaint()
    },
    focus: () => input.focus(),
  }
}
