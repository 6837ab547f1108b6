// Dragging across days, with a finger or a mouse.
import type { HTMLAttributes } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Span } from "../days";

/** A press that moves less than this is a tap. */
const SLOP_PX = 6;

/** From the day where it began, which decides whether it opens or closes. */
export interface Stroke {
  anchor: number;
  head: number;
}

export const spanOfStroke = ({ anchor, head }: Stroke): Span => [
  Math.min(anchor, head),
  Math.max(anchor, head),
];

interface Stroking {
  stroke?: Stroke;
  setStroke: (stroke?: Stroke) => void;
  handlers: HTMLAttributes<HTMLDivElement>;
}

export function useStroke(
  dayAt: (event: PointerEvent) => number | undefined,
  finish: (stroke: Stroke) => void,
): Stroking {
  const [stroke, setStroke] = useState<Stroke>();
  const press = useRef<{ x: number; y: number; anchor: number; head?: number } | null>(null);
  const dragged = useRef(false);
  const end = () => {
    press.current = null;
    setStroke(undefined);
  };
  const handlers: Stroking["handlers"] = {
    onPointerDown(event) {
      const anchor = dayAt(event);
      dragged.current = false;
      if (anchor === undefined || event.button !== 0) return;
      press.current = { x: event.clientX, y: event.clientY, anchor };
    },
    onPointerMove(event) {
      const from = press.current;
      if (!from || event.buttons === 0) return;
      const moved = Math.hypot(event.clientX - from.x, event.clientY - from.y);
      if (!dragged.current && moved < SLOP_PX) return;
      if (!dragged.current) event.currentTarget.setPointerCapture(event.pointerId);
      dragged.current = true;
      from.head = dayAt(event) ?? from.head ?? from.anchor;
      setStroke({ anchor: from.anchor, head: from.head });
    },
    onPointerUp() {
      const { anchor, head } = press.current ?? {};
      if (anchor !== undefined && head !== undefined) finish({ anchor, head });
      end();
    },
    // The browser sends this when it takes the gesture for a scroll.
    onPointerCancel: end,
    onClickCapture(event) {
      const endsDrag = dragged.current && event.detail > 0;
      dragged.current = false;
      if (endsDrag) event.stopPropagation();
    },
  };
  return { stroke, setStroke, handlers };
}
