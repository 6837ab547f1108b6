// Observable Plot, started at the first chart. It is most of the page's script, and the first
// view draws none.
import { runScript } from "./runScript";

type Library = typeof import("./plotLibrary");

declare const plotLibrary: Library | undefined;

function library(): Library {
  if (typeof plotLibrary === "undefined") runScript("plot");
  return plotLibrary as Library;
}

const deferred = new Proxy({} as Library, {
  get:
    (_, name: keyof Library) =>
    (...values: unknown[]) =>
      Reflect.apply(library()[name], undefined, values),
});

export const {
  areaY,
  axisX,
  axisY,
  barX,
  cell,
  dot,
  frame,
  gridY,
  line,
  link,
  plot,
  pointerX,
  ruleX,
  ruleY,
  text,
  tip,
} = deferred;
