// The same page with plain IndexedDB. Its first visit stores the record.

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve) =>
    request.addEventListener('success', () => resolve(request.result)),
  )
}

async function read(): Promise<number> {
  const opening = indexedDB.open('plain')
  opening.addEventListener('upgradeneeded', () => opening.result.createObjectStore('bodies'))
  const database = await resultOf(opening)
  const body = await resultOf(database.transaction('bodies').objectStore('bodies').get('/data/2'))
  if (body) {
    JSON.parse(new TextDecoder().decode(body))
    return performance.now()
  }
  const bytes = await (await fetch('/data/2')).arrayBuffer()
  await resultOf(
    database.transaction('bodies', 'readwrite').objectStore('bodies').put(bytes, '/data/2'),
  )
  return NaN
}

Object.assign(globalThis, { answered: read() })

export {}
