import type { View } from "../app/views";
import { encounters } from "./encounters";
import { viewOf } from "./MethodPage";
import { ocn } from "./ocn";
import { selective } from "./selective";
import { sizeLimit } from "./sizeLimit";
import { unmarked } from "./unmarked";

export const METHOD_VIEWS: readonly View[] = [
  viewOf(selective),
  viewOf(unmarked),
  viewOf(ocn),
  viewOf(encounters),
  viewOf(sizeLimit),
];
