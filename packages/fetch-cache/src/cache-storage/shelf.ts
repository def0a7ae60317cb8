import type { Context } from '../request/context.js'
import { splitUrl } from '../model/patterns/selector.js'
import { randomId } from '../model/change.js'
import type { Ticket } from '../consistency/ticket.js'
import { afterEffects } from '../model/change.js'
import { nextOrder } from './order.js'
import { isPair, type PairEntry, type PairHead } from './pair.js'

/** Where one cache's entries are, among all that the tiers hold. */
export interface Shelf {
  /** `null` for `caches.default`. */
  name: string | null
  /**
   * Set once the cache is deleted. The standard has its `Cache` objects go on working, so their
   * entries stay in memory: unlisted, the first to make room, and still reached by `evict`.
   */
  remains?: { id: string; urls: Set<string> }
}

/** Every entry has its cache's tag, by which a store finds them without a scan. */
export function tagOf({ name }: Shelf): string {
  return name === null ? 'caches.default' : `caches:${JSON.stringify(name).slice(1, -1)}`
}

function keyOf({ settings, session }: Context, { name, remains }: Shelf, url: string): string {
  return JSON.stringify([
    'caches',
    name,
    url,
    settings.version,
    session.current().owner,
    remains?.id,
  ])
}

function inOrder<Head extends PairHead>(heads: Head[]): Head[] {
  return heads.sort((one, other) => one.pair.order - other.pair.order)
}

export function inMemory(context: Context, shelf: Shelf, url: string): PairEntry[] {
  return inOrder(context.tiers.inMemory(keyOf(context, shelf, url)).filter(isPair))
}

/** A URL's variants in both tiers. */
export async function load(context: Context, shelf: Shelf, url: string): Promise<PairEntry[]> {
  if (shelf.remains) return inMemory(context, shelf, url)
  const { variants } = await context.tiers.load(keyOf(context, shelf, url), true)
  return inOrder(variants.filter(isPair))
}

/** All of a shelf, or what it has at a URL with any query. No body is read. */
export async function list(context: Context, shelf: Shelf, near?: string): Promise<PairHead[]> {
  const [origin, path] = splitUrl(near ?? '')
  if (shelf.remains) {
    const urls = [...shelf.remains.urls].filter(
      (url) => !near || url.split('?', 1)[0] === origin + path,
    )
    return inOrder(urls.flatMap((url) => inMemory(context, shelf, url)))
  }
  const heads = await context.tiers.list([
    near ? { origin: [origin], path: [path] } : { tag: tagOf(shelf) },
  ])
  return inOrder(heads.filter(isPair).filter(({ key, url }) => key === keyOf(context, shelf, url)))
}

/** The entries behind some heads, as far as they are still there. */
export async function withBodies(
  { tiers }: Context,
  heads: (PairHead | PairEntry)[],
): Promise<PairEntry[]> {
  const loading = heads.map(async (head) => {
    if ('body' in head) return head
    const { variants } = await tiers.load(head.key, false)
    return variants.filter(isPair).find(({ id }) => id === head.id)
  })
  return (await Promise.all(loading)).filter((entry) => entry !== undefined)
}

/** An entry as the last one on a shelf. */
export function placed(context: Context, shelf: Shelf, entry: PairEntry): PairEntry {
  const key = keyOf(context, shelf, entry.url)
  const id = `${key}\n${JSON.stringify([entry.variant, entry.pair.user])}`
  const common = { ...entry, key, id, pair: { ...entry.pair, order: nextOrder() } }
  const tags = entry.tags.filter((tag) => tag !== tagOf(shelf))
  if (!shelf.remains) return { ...common, tags: [...tags, tagOf(shelf)] }
  shelf.remains.urls.add(entry.url)
  return { ...common, tags, owner: `${entry.owner} deleted`, persist: false, priority: 'low' }
}

export function save({ tiers }: Context, entry: PairEntry, changed: boolean): void {
  tiers.save({ entry, cause: 'put', changed }, tiers.ticket())
}

/** Parts a shelf from its name. Its entries as of `ticket` stay within reach of its holders. */
export function detach(context: Context, shelf: Shelf, entries: PairEntry[], ticket: Ticket): void {
  shelf.remains ??= { id: randomId(), urls: new Set() }
  const effects = ticket.changes()
  for (const entry of entries) {
    const left = entry.owner === context.session.current().owner && afterEffects(entry, effects)
    if (left) save(context, placed(context, shelf, left), true)
  }
}
