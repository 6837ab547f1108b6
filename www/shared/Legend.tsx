import type { JSX } from "preact";

export interface LegendItem {
  label: string;
  /** A CSS colour, such as `var(--blue)`. */
  color: string;
  /** So that no series is told by its colour alone. */
  mark: keyof typeof MARKS;
}

export const SWATCH_WIDTH = 22;
const DOT = "M7 7a4 4 0 1 0 8 0a4 4 0 1 0-8 0";

const MARKS = {
  line: { d: "M0 7h22", stroke: true },
  dashed: { d: "M0 7h6m2 0h6m2 0h6", stroke: true },
  dotted: { d: "M0 7h2m3 0h2m3 0h2m3 0h2m3 0h2", stroke: true },
  band: { d: "M0 1h22v12H0z", stroke: false },
  bar: { d: "M5 1h12v12H5z", stroke: false },
  dot: { d: DOT, stroke: false },
  ring: { d: DOT, stroke: true },
  diamond: { d: "M11 1l5 6-5 6-5-6z", stroke: false },
  triangle: { d: "M11 2l6 10H5z", stroke: false },
  cross: { d: "M7 3l8 8m0-8l-8 8", stroke: true },
};

/** The attributes of the SVG path that stands for a series. */
export function swatch({ mark, color }: LegendItem): Record<string, string> {
  const { d, stroke } = MARKS[mark];
  if (stroke) return { d, stroke: color, "stroke-width": "2", fill: "none" };
  return { d, fill: color, "fill-opacity": mark === "band" ? "0.25" : "1" };
}

export function Legend({ items }: { items: readonly LegendItem[] }): JSX.Element {
  return (
    <ul class="legend">
      {items.map((item) => (
        <li key={item.label}>
          <svg width={SWATCH_WIDTH} height="14" aria-hidden="true">
            <path {...swatch(item)} />
          </svg>
          {item.label}
        </li>
      ))}
    </ul>
  );
}
