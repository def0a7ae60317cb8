/** An adapter's mounted queries. */
export interface QueriesAttachment {
  kind: 'queries'
  /** The ids of the entries that they show now. */
  entryIds(): Iterable<string>
}

/** A part that works with a cache, as tools see it. The list of kinds may grow. */
export type Attachment = QueriesAttachment
