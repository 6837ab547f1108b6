import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Lane } from "../../generated/salmoncast";
import { monthName } from "../../shared/places";
import { dateOf, dayName, firstOfMonth, range, within } from "../days";
import { kindOf, spanOf } from "./Track";
import { type Stroke, spanOfStroke, useStroke } from "./useStroke";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};

function dayUnder({ clientX, clientY }: PointerEvent): number | undefined {
  const day = document.elementFromPoint(clientX, clientY)?.getAttribute("data-day");
  return day ? Number(day) : undefined;
}

interface Props {
  year: number;
  lane: Lane;
  /** The day that takes the focus first. Its month is shown. */
  startDay: number;
  onStroke: (stroke: Stroke) => void;
}

export function MonthCalendar({ year, lane, startDay, onStroke }: Props): JSX.Element {
  const [wanted, setCursor] = useState(startDay);
  const grid = useRef<HTMLDivElement>(null);
  const byKeyboard = useRef(false);
  const { stroke, handlers } = useStroke(dayUnder, onStroke);
  const cursor = Math.max(0, Math.min(firstOfMonth(year, 13) - 1, wanted));
  const { month } = dateOf(year, cursor);
  const [first, last] = spanOf({ year, months: [month] });

  useLayoutEffect(() => {
    if (byKeyboard.current) grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    byKeyboard.current = false;
  });
  // On a phone it would open below the fold.
  useLayoutEffect(() => grid.current?.scrollIntoView({ block: "nearest" }), []);
  const onKeyDown = (event: KeyboardEvent) => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    byKeyboard.current = true;
    setCursor(cursor + step);
  };
  const turn = (to: number, label: string, arrow: string) => (
    <button
      type="button"
      aria-label={label}
      disabled={to < 1 || to > 12}
      onClick={() => setCursor(firstOfMonth(year, to))}
    >
      {arrow}
    </button>
  );

  const dayButton = (day: number) => {
    const opening = lane.openings.find(({ runs }) => within(runs, day));
    const { date, weekday } = dateOf(year, day);
    const outside = lane.window && !within(lane.window, day);
    const classes = [
      opening && kindOf(opening.rules),
      outside && "outside",
      stroke && within([spanOfStroke(stroke)], day) && "stroked",
    ];
    return (
      <button
        key={day}
        type="button"
        class={classes.filter(Boolean).join(" ")}
        style={{ gridColumn: `${weekday + 1}` }}
        data-day={day}
        tabIndex={day === cursor ? 0 : -1}
        aria-label={`${dayName(year, day)}${outside ? ", outside the winter-run window" : ""}`}
        aria-pressed={opening !== undefined}
        onKeyDown={onKeyDown}
        onClick={() => {
          setCursor(day);
          onStroke({ anchor: day, head: day });
        }}
      >
        {date}
      </button>
    );
  };

  return (
    <div class="calendar">
      <div class="calendar-head">
        {turn(month - 1, "Earlier month", "‹")}
        <h3 aria-live="polite">
          {monthName(month)} {year}
        </h3>
        {turn(month + 1, "Later month", "›")}
      </div>
      <div ref={grid} class="calendar-days" {...handlers}>
        {WEEKDAYS.map((name) => (
          <span key={name} aria-hidden="true">
            {name}
          </span>
        ))}
        {range(first, last).map(dayButton)}
      </div>
      <p class="note">
        Filled days are open. Tap a day, or drag along a week.
        {lane.window && " Dashed days are outside the winter-run season window."}
      </p>
    </div>
  );
}
