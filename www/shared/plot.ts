// Observable Plot, started at the first chart. It is most of the page's script, and the first
// view draws none.
import { runScript } from "./runScript";

type Library = typeof import("./plotLibrary");

declare const plotLibrary: Library | undefined;

function library(): Library {
  if (typeof plotLibrary === "undefined") runScript("plot");
  return plotLibrary as Library;
}

/** Each function starts the library when it is first called. */
export const Plot: Library = new Proxy({} as Library, {
  get:
    (_, name: keyof Library) =>
    (...values: unknown[]) =>
      Reflect.apply(library()[name], undefined, values),
});
