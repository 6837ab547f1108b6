// Names for the core's areas, sectors and months.
import type { Area, Sector } from "../generated/salmoncast";

/** North to south. */
export const AREAS: Record<Area, { name: string; from: string; to: string }> = {
  NO: { name: "Northern Oregon", from: "Cape Falcon", to: "Florence" },
  CO: { name: "Central Oregon", from: "Florence", to: "Humbug Mountain" },
  KO: { name: "Oregon Klamath", from: "Humbug Mountain", to: "the state line" },
  KC: { name: "California Klamath", from: "the state line", to: "Horse Mountain" },
  FB: { name: "Fort Bragg", from: "Horse Mountain", to: "Point Arena" },
  SF: { name: "San Francisco", from: "Point Arena", to: "Pigeon Point" },
  MO: { name: "Monterey", from: "Pigeon Point", to: "Mexico" },
};
export const AREA_CODES = Object.keys(AREAS) as Area[];

export const AREA_CHOICES = AREA_CODES.map((area) => [area, AREAS[area].name] as const);

export const SECTORS: Record<Sector, string> = {
  commercial: "Commercial",
  recreational: "Recreational",
};
export const SECTOR_CHOICES = Object.entries(SECTORS) as [Sector, string][];

const MONTHS =
  "January February March April May June July August September October November December";

/** Months count from 1. */
export const monthName = (month: number): string => MONTHS.split(" ")[month - 1] ?? "";
export const shortMonth = (month: number): string => monthName(month).slice(0, 3);
