// One area on the timeline. Drag along it to open or close days; tap it for its calendar.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Lane } from "../../generated/salmoncast";
import { plural } from "../../shared/format";
import { AREAS } from "../../shared/places";
import { dayName, openRuns, within } from "../days";
import { type Scale, spanOf, Track } from "./Track";
import { type Stroke, spanOfStroke, useStroke } from "./useStroke";

const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -7, PageDown: 7 };

const onTrack = ({ target }: Event): boolean =>
  target instanceof Element && target.closest(".track") !== null;

interface Props extends Scale {
  lane: Lane;
  expanded: boolean;
  /** With the day under the tap, if it was on the track. */
  onToggle: (day?: number) => void;
  onStroke: (stroke: Stroke) => void;
}

export function LaneRow(props: Props): JSX.Element {
  const { lane, year, expanded, onToggle, onStroke } = props;
  const row = useRef<HTMLDivElement>(null);
  const [start, end] = spanOf(props);
  const clamp = (day: number) => Math.max(start, Math.min(end, day));

  const dayAt = (event: MouseEvent): number | undefined => {
    const box = row.current?.querySelector(".track")?.getBoundingClientRect();
    if (!box || event.clientX < box.left - 16) return undefined;
    return clamp(start + Math.floor(((event.clientX - box.left) / box.width) * (end - start + 1)));
  };
  const { stroke, setStroke, handlers } = useStroke(dayAt, onStroke);

  const onKeyDown = (event: KeyboardEvent) => {
    const step = KEY_STEPS[event.key];
    if (step) {
      const head = stroke ? clamp(stroke.head + step) : (openRuns(lane)[0]?.[0] ?? start);
      setStroke({ anchor: stroke && event.shiftKey ? stroke.anchor : head, head });
    } else if (stroke && (event.key === "Enter" || event.key === "Escape")) {
      if (event.key === "Enter") onStroke(stroke);
      setStroke(undefined);
    } else {
      return;
    }
    event.preventDefault();
  };

  const span = stroke && spanOfStroke(stroke);
  const dates = span && [...new Set(span)].map((day) => dayName(year, day)).join(" to ");
  const verb = stroke && (within(openRuns(lane), stroke.anchor) ? "Close" : "Open");
  return (
    <div ref={row} class="lane" {...handlers}>
      <button
        type="button"
        aria-expanded={expanded}
        aria-describedby="timeline-keys"
        onClick={(event) => onToggle(onTrack(event) ? dayAt(event) : undefined)}
        onKeyDown={onKeyDown}
        onBlur={() => setStroke(undefined)}
      >
        <span class="lane-name">{AREAS[lane.area].name}</span>{" "}
        <span class="lane-days">{lane.days ? plural(lane.days, "day") : "Closed"}</span>
        <span class="visually-hidden">: {lane.dates}</span>
        <Track {...props} stroke={span} />
      </button>
      <span class="lane-stroke" aria-live="polite">
        {stroke && `${verb} ${dates}`}
      </span>
    </div>
  );
}
