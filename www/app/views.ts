// Every view, by its address.
import type { ComponentType } from "preact";
import { AboutPage } from "../about/AboutPage";

// Season
import { SeasonPage } from "../season/SeasonPage";

// History

// Tags
import { ScalesPage } from "../tags/ScalesPage";
import { TagsPage } from "../tags/TagsPage";

// Data
import { DataPage } from "../data/DataPage";
// Methods
import { METHOD_VIEWS } from "../methods/views";

export interface View {
  path: string;
  title: string;
  /** Draws its own h1. */
  component: ComponentType;
  /** Listed under More tools, with this line. Such a path starts with "tools/". */
  summary?: string;
}

export const VIEWS: readonly View[] = [
  // Season
  { path: "season", title: "Season", component: SeasonPage },
  // History: path "history"
  // Tags
  {
    path: "tools/tags",
    title: "Tagged fish",
    component: TagsPage,
    summary: "How many fish the fishery took, from raw tag files (cohort reconstruction).",
  },
  {
    path: "tools/scales",
    title: "Scale ages",
    component: ScalesPage,
    summary: "How many fish come home young, from the ages of spawners (maturation rates).",
  },
  // Methods: paths "tools/selective" and so on
  ...METHOD_VIEWS,
  // Data
  { path: "data", title: "Data", component: DataPage },
  // About
  { path: "about", title: "About", component: AboutPage },
];
