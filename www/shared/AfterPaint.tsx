import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Holds back what is off screen at first, so that the rest shows sooner. */
export function AfterPaint({ children }: { children: ComponentChildren }): ComponentChildren {
  const [painted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
  return painted ? children : null;
}
