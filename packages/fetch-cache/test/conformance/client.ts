// Runs http-cache-tests, the suite behind cache-tests.fyi, in Node or in a page.
import { getResults, runTests } from 'http-cache-tests/client/runner.mjs'
import suites from 'http-cache-tests/tests/index.mjs'
import { createFetchCache } from '../../src/index.js'

/** The suite pauses for three real seconds at a time, so a run takes as long as it has batches. */
const TESTS_AT_ONCE = 125

/** A test passes only if those that it depends on do too. */
function score(results) {
  const tests = new Map(suites.flatMap((suite) => suite.tests).map((test) => [test.id, test]))
  const passes = (id) => results[id] === true && (tests.get(id).depends_on ?? []).every(passes)
  const ofKind = (kind) => {
    const ids = Object.keys(results).filter((id) => (tests.get(id).kind ?? 'required') === kind)
    return {
      passed: ids.filter(passes).length,
      of: ids.length,
      failed: ids.filter((id) => !passes(id)).sort(),
    }
  }
  return { required: ofKind('required'), optimal: ofKind('optimal') }
}

/** The suite keeps its state in modules, so this runs once in a process or a page. */
export async function runSuite(baseUrl, shared) {
  const cache = createFetchCache({ shared })
  function suiteFetch(url, init) {
    if (!new URL(url).pathname.startsWith('/test/')) return fetch(url, init)
    // For a shared cache the suite's client adds `no-store`, meant for the client's own cache.
    return cache.fetch(url, shared ? { ...init, cache: undefined } : init)
  }
  await runTests(suites, suiteFetch, !shared, baseUrl, TESTS_AT_ONCE)
  await cache.close()
  return score(getResults())
}
