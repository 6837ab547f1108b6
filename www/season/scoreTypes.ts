import type { Area, Sector } from "../generated/salmoncast";
import type { Report } from "../worker/protocol";

export type Score = Report<"season">;

/** The columns that most of a season's tables start with. */
export interface StratumRow {
  sector: Sector;
  area: Area;
  month: number;
}

/** Warnings about how estimates were made. The rest are about the season itself. */
const BACKGROUND = [
  "borrowed_estimate",
  "zero_estimate",
  "effort_transfer",
  "coho_without_effect",
  "carry_over",
  "not_the_councils_model",
];

export const isUrgent = ({ code }: { code: string }): boolean => !BACKGROUND.includes(code);
