import type { JSX } from "preact";
import type { Area } from "../generated/salmoncast";
import { AREA_CODES, AREAS } from "../shared/places";

type Place = readonly [north: number, west: number];

/** A sketch of the coast through its headlands, to about a tenth of a degree. */
// biome-ignore format: a table of coordinates
const COAST: Place[] = [
  [46.2, 124.0], [45.8, 124.0], [44.8, 124.1], [44.0, 124.1], [43.3, 124.4], [42.8, 124.6],
  [42.7, 124.4], [42.3, 124.4], [42.0, 124.2], [41.5, 124.1], [41.0, 124.1], [40.4, 124.4],
  [40.1, 124.1], [39.7, 123.8], [39.4, 123.8], [39.0, 123.7], [38.3, 123.1], [38.0, 123.0],
  [37.8, 122.5], [37.5, 122.5], [37.2, 122.4], [37.0, 122.1], [36.8, 121.8], [36.6, 122.0],
  [36.3, 121.9], [35.7, 121.3], [35.1, 120.6], [34.5, 120.6], [34.4, 119.6], [34.0, 118.8],
  [33.7, 118.3], [33.2, 117.4], [32.5, 117.1],
];

/** Each area's northern boundary. */
const TOPS: Record<Area, Place> = {
  NO: [45.8, 124.0],
  CO: [44.0, 124.1],
  KO: [42.7, 124.4],
  KC: [42.0, 124.2],
  FB: [40.1, 124.1],
  SF: [39.0, 123.7],
  MO: [37.2, 122.4],
};
const BORDER: Place = [32.5, 117.1];

const WIDTH = 340;
const HEIGHT = 480;
const x = ([, west]: Place): number => 160 + (124.6 - west) * 23;
const y = ([north]: Place): number => (46.2 - north) * 34;

export function AreaMap(): JSX.Element {
  const coast = COAST.map((place) => `${x(place)} ${y(place)}`).join("L");
  const described = AREA_CODES.map(
    (area) => `${AREAS[area].name}, ${AREAS[area].from} to ${AREAS[area].to}`,
  );
  return (
    <svg
      class="area-map"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Sketch map of the areas, north to south: ${described.join("; ")}`}
    >
      <rect width={WIDTH} height={HEIGHT} class="sea" />
      <path d={`M${coast}V${HEIGHT}H${WIDTH + 1}V-1z`} class="land" />
      {AREA_CODES.map((area, place) => {
        const top = TOPS[area];
        const below = TOPS[AREA_CODES[place + 1] as Area] ?? BORDER;
        return (
          <g key={area}>
            <path d={`M0 ${y(top)}H${x(top)}`} class="boundary" />
            <text x={x(top) + 8} y={y(top) + 4}>
              {area === "KC" ? "Oregon-California line" : AREAS[area].from}
            </text>
            <text x="8" y={(y(top) + y(below)) / 2 + 5} class="area">
              {AREAS[area].name}
            </text>
          </g>
        );
      })}
      <path d={`M0 ${y(BORDER)}H${x(BORDER)}`} class="boundary" />
      <text x="8" y={y(BORDER) - 5}>
        Mexican border
      </text>
    </svg>
  );
}
