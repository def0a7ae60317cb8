import { readFile } from 'node:fs/promises'

/** The first TypeScript block of a page in docs/guides/. */
export async function exampleOf(page) {
  const text = await readFile(`${import.meta.dirname}/../../../../docs/guides/${page}`, 'utf8')
  return /```ts\n(.*?)```/s.exec(text)[1]
}
