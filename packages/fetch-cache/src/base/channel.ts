export interface Channel<Message> {
  /** `false` where `BroadcastChannel` is missing or refused. */
  works: boolean
  /** Does nothing once the channel is closed. */
  post(message: Message): void
  close(): void
}

/** Messages to the other tabs and workers of this origin. Where there can be none, it is silent. */
export function openChannel<Message>(
  name: string,
  onMessage: (message: Message) => void,
): Channel<Message> {
  let channel: (BroadcastChannel & { unref?: () => void }) | undefined
  try {
    channel = new BroadcastChannel(name)
    channel.addEventListener('message', (event) => onMessage(event.data))
    // In Node, which has `unref`, an open channel would keep the process alive.
    channel.unref?.()
  } catch {
    // It is missing, or refused where site data is blocked.
  }
  return {
    works: !!channel,
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has none
    post: (message) => channel?.postMessage(message),
    close() {
      channel?.close()
      channel = undefined
    },
  }
}
