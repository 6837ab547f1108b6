// Messages about the page as a whole, shown above every view until dismissed.
import { signal } from "@preact/signals";

export interface Notice {
  message: string;
  action?: { label: string; run: () => void };
}

export const notices = signal<readonly Notice[]>([]);

export function notify(message: string, action?: Notice["action"]): void {
  if (notices.peek().some((notice) => notice.message === message)) return;
  notices.value = [...notices.peek(), { message, action }];
}

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}
