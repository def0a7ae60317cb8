import type { Ticket } from '../consistency/ticket.js'
import type { Directives } from '../http/cache-control.js'
import type { Call } from './parse/call.js'
import type { Criteria } from './parse/key.js'
import type { Report } from './report.js'

/** A request on its way through the cache. */
export interface Read {
  call: Call
  criteria: Criteria
  directives: Directives
  /** Taken when the call began. */
  ticket: Ticket
  report: Report
}
