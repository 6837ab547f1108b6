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

const root = document.getElementById("app");

if (root) {
  start(storedLoads()).catch((error) => notify(`The calculator could not start (${error}).`));
  Object.assign(window, { runFromScript: runRequest });
  document.getElementById("unsupported")?.setAttribute("hidden", "");
  render(<App />, root);
  installForOffline();
}
