import { readFile } from 'node:fs/promises'

/** The first TypeScript block of a page in docs/. */
export async function exampleOf(page) {
  const text = await readFile(`${import.meta.dirname}/../../../../docs/${page}`, 'utf8')
  return /```ts\n(.*?)```/s.exec(text)[1]
}
