import "./style/theme.css";
import "./style/layout.css";
import "./style/controls.css";
import "./style/results.css";
import { render } from "preact";
import { App } from "./app/App";
import { installForOffline } from "./app/install";
import { storedLoads } from "./data/store";
import { notify } from "./shared/notices";
import { runRequest, start } from "./worker/client";

/** The smallest wasm module with a SIMD value: one function type that returns a v128. */
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);

const supported =
  typeof WebAssembly === "object" &&
  "toWellFormed" in String.prototype &&
  WebAssembly.validate(SIMD_PROBE);
const root = document.getElementById("app");

if (supported && root) {
  start(storedLoads()).catch((error) => notify(`The calculator could not start (${error}).`));
  Object.assign(window, { salmoncast: { run: (request: unknown) => runRequest(request) } });
  document.getElementById("unsupported")?.setAttribute("hidden", "");
  render(<App />, root);
  installForOffline();
}
