/** The anchor of a Markdown heading, as GitHub writes it. The site uses the same anchors. */
export const anchorOf = heading =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')
