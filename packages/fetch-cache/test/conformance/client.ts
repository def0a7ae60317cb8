// Runs http-cache-tests, the suite behind cache-tests.fyi, in Node or in a page.
import * as config from 'http-cache-tests/client/config.mjs'
import { makeCacheTest, testResults } from 'http-cache-tests/client/test.mjs'
import suites from 'http-cache-tests/tests/index.mjs'
import { createFetchCache } from '../../src/index.js'

const ALL_TESTS = suites.flatMap((suite) => suite.tests)

/** A test passes only if those that it depends on do too. */
function score(results) {
  const tests = new Map(ALL_TESTS.map((test) => [test.id, test]))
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

/**
 * The suite keeps its state in modules, so this runs once in a process or a page.
 *
 * Some tests need a response to be still fresh, which lasts two real seconds. The suite's own runner
 * starts tests in batches, whose requests queue for that long on a busy machine. Here a test starts
 * when the last one has ended or has begun a pause, so only the pauses overlap.
 */
export async function runSuite(baseUrl, shared) {
  const cache = createFetchCache({ shared })
  let onAnswer

  async function suiteFetch(url, init) {
    if (!new URL(url).pathname.startsWith('/test/')) return fetch(url, init)
    // For a shared cache the suite's client adds `no-store`, meant for the client's own cache.
    const response = await cache.fetch(url, shared ? { ...init, cache: undefined } : init)
    const headers = Object.fromEntries(init.headers)
    onAnswer(headers['Test-ID'], headers['Req-Num'] - 1)
    return response
  }

  config.setFetch(suiteFetch)
  config.setBaseUrl(baseUrl)
  config.setUseBrowserCache(!shared)
  const running = []
  for (const test of ALL_TESTS.filter((one) => !(shared ? one.browser_only : one.browser_skip))) {
    const pausing = new Promise((resolve) => {
      onAnswer = (id, index) => id === test.id && 'pause_after' in test.requests[index] && resolve()
    })
    running.push(makeCacheTest(test))
    await Promise.race([running.at(-1), pausing])
  }
  await Promise.all(running)
  await cache.close()
  return score(testResults)
}
