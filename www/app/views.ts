// Every view, by its address.
import type { ComponentType } from "preact";
import { AboutPage } from "../about/AboutPage";
import { DataPage } from "../data/DataPage";
import { HistoryPage } from "../history/HistoryPage";
import { METHOD_VIEWS } from "../methods/views";
import { SeasonPage } from "../season/SeasonPage";
import { ScalesPage } from "../tags/ScalesPage";
import { TagsPage } from "../tags/TagsPage";

export interface View {
  path: string;
  title: string;
  /** Draws its own h1. */
  component: ComponentType;
  /** Listed under More tools, with this line. Such a path starts with "tools/". */
  summary?: string;
}

export const VIEWS: readonly View[] = [
  { path: "season", title: "Season", component: SeasonPage },
  { path: "history", title: "History", component: HistoryPage },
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
  ...METHOD_VIEWS,
  { path: "data", title: "Data", component: DataPage },
  { path: "about", title: "About", component: AboutPage },
];
