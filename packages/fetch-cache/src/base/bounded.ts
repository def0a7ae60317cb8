/** Keeps a map or set that has just grown by one within `most`, by dropping its oldest key. */
export function dropOldest(keys: Map<string, unknown> | Set<string>, most: number): void {
  if (keys.size > most) keys.delete(keys.keys().next().value ?? '')
}
