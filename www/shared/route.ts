import { signal } from "@preact/signals";

const read = (): string => location.hash.slice(1) || "season";

/** The address after the `#`, such as "history" or "tools/ocn". */
export const route = signal(read());

addEventListener("hashchange", () => {
  route.value = read();
});
