/** The commit of each release, oldest first. */
export const RELEASES = ['d03f630', '1954b98']
