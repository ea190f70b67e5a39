// The page's address is `#name`, or `#name?code=…` for shared code. The code is in base64url, because chat programs
// cut a link at a bracket or a quote. The part after `#` is never sent to a server.

function encodeCode(code) {
  const bytes = Array.from(new TextEncoder().encode(code), byte => String.fromCharCode(byte))
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function decodeCode(text) {
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), byte => byte.charCodeAt(0))
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
}

const linkTo = (name, code) => new URL(`#${name}?code=${encodeCode(code)}`, location.href).href

/** The `name` in the address, with its `code` if it has any, or `isDamaged` if that cannot be read. */
function readAddress() {
  const [name, encoded] = location.hash.slice(1).split('?code=')
  try {
    return { name, code: encoded === undefined ? undefined : decodeCode(encoded) }
  } catch {
    return { name, isDamaged: true }
  }
}
