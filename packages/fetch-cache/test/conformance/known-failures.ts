// The tests of the suite that fail. docs/internals/conformance.md gives the reason for each.

const each = (prefix, ...endings) => endings.map((ending) => prefix + ending)
const onHeaders = (...names) => [
  ...each('headers-store-', ...names),
  ...each('304-etag-update-response-', ...names),
]

const EVERYWHERE = [
  ...each('age-parse-', 'nonnumeric', 'negative', 'float', 'parameter', 'numeric-parameter'),
  ...each('age-parse-', 'prefix-twoline', 'dup-0', 'dup-0-twoline', 'dup-old'),
  ...each('stale-close-', 'must-revalidate', 'proxy-revalidate', 'no-cache', 's-maxage=2'),
  ...each('304-etag-update-response-', 'Content-Encoding', 'Content-MD5', 'Content-Range', 'ETag'),
  ...onHeaders('Set-Cookie'),
  'partial-store-partial-complete',
  ...each('partial-store-partial-reuse-partial', '', '-absent', '-byterange', '-suffix'),
  'other-cookie',
  'method-POST',
  'vary-normalise-lang-select',
]

export const AS_PRIVATE = [...EVERYWHERE, 'cc-resp-immutable-fresh']

export const IN_CHROMIUM = [...AS_PRIVATE, ...onHeaders('Set-Cookie2', 'Clear-Site-Data')]

export const AS_SHARED = [
  ...EVERYWHERE,
  ...each('conditional-', '304-etag', 'etag-precedence', 'etag-weak-respond'),
  ...each(
    'conditional-etag-strong-respond',
    '',
    '-multiple-first',
    '-multiple-second',
    '-multiple-last',
  ),
  ...each('conditional-lm-fresh', '', '-earlier', '-no-lm', '-rfc850'),
  ...each('other-authorization-', 'must-revalidate', 'public', 'smaxage'),
  'other-set-cookie',
]
