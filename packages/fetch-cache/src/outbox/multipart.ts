const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n')
const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

/**
 * A form as `fetch` would send it (HTML's multipart/form-data encoding algorithm). WebKit can send
 * a form that holds a file, but fails to read one back from a `Request`.
 */
export function encodeForm(form: FormData, boundary: string): Blob {
  const parts = [...form].flatMap(([name, value]) => [
    `--${boundary}\r\nContent-Disposition: form-data; name=${quote(withCrLf(name))}`,
    ...(typeof value === 'string'
      ? ['\r\n\r\n', withCrLf(value)]
      : [
          `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}\r\n\r\n`,
          value,
        ]),
    '\r\n',
  ])
  return new Blob([...parts, `--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  })
}
