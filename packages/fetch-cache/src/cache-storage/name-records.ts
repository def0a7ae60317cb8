import { afterEffects, randomId, type Change } from '../model/change.js'
import { FORMAT, keyOfId, type Entry } from '../model/entry.js'
import { candidatesFor } from '../model/patterns/terms.js'
import type { Limits } from '../model/public/options.js'
import type { Connection } from '../model/store.js'
import { FOR_EVER } from './cached-response.js'

// A store holds only entries, so a cache's name is kept as one without a body. Its key is the name
// as JSON, and its id ends with the name's place in the order of creation. Two tabs may create one
// name at once: each writes its own record, and the earlier counts.

const ALL = Number.MAX_SAFE_INTEGER
export const NO_LIMITS: Limits = { memoryBytes: ALL, storeBytes: ALL, entries: ALL, bodyBytes: ALL }

function nameOfKey(key: string | undefined): string | undefined {
  try {
    const name: unknown = JSON.parse(key ?? '')
    return typeof name === 'string' ? name : undefined
  } catch {
    return undefined
  }
}

/** Each stored name, with its place. */
export async function listNames(connection: Connection): Promise<Map<string, number>> {
  const all = candidatesFor([{}])
  const ids = (await connection.ids?.(all)) ?? (await connection.list(all)).map(({ id }) => id)
  const names = new Map<string, number>()
  for (const id of ids) {
    const key = keyOfId(String(id))
    const name = nameOfKey(key)
    if (name === undefined) continue
    names.set(name, Math.min(Number(id.slice(key.length + 1)) || 0, names.get(name) ?? Infinity))
  }
  return names
}

/** @returns `false` if the log has moved past `revision`, and nothing was written */
export async function addName(
  connection: Connection,
  { name, order, storedAt }: { name: string; order: number; storedAt: number },
  revision: number,
): Promise<boolean> {
  const key = JSON.stringify(name)
  const record: Entry = {
    ...FOR_EVER,
    format: FORMAT,
    id: `${key}\n${order}`,
    key,
    url: 'http://caches/',
    method: 'GET',
    owner: '?',
    version: '',
    variant: [],
    status: 204,
    statusText: '',
    type: 'default',
    headers: [],
    body: new Uint8Array(),
    bytes: 0,
    tags: [],
    priority: 'high',
    persist: true,
    state: 'valid',
    hits: 0,
    usedAt: storedAt,
    storedAt,
  }
  return !!(await connection.write({ entries: [record], uses: [], revision }))
}

/** @param onMade gets the change before the store does */
export async function deleteName(
  connection: Connection,
  name: string,
  onMade: (change: Change) => void,
): Promise<void> {
  const key = JSON.stringify(name)
  const selectors = [{ key }]
  const change: Change = {
    id: randomId(),
    time: Date.now(),
    action: 'delete',
    cause: 'evict',
    selectors,
    pattern: key,
  }
  onMade(change)
  const revision = await connection.apply(change, {
    candidates: candidatesFor(selectors),
    revise: (head) => afterEffects(head, [change]),
  })
  connection.send({ type: 'change', change, revision, touched: [] })
}

/** The name that a change deletes, if it is such a change. */
export function deletedName({ action, selectors }: Change): string | undefined {
  return action === 'delete' ? nameOfKey(selectors[0]?.key) : undefined
}
