// The first script. It gets the worker going before it runs main.tsx, so that the two start up side
// by side: a browser starts no worker while the page's thread is busy.
import { runScript } from "./shared/runScript";
import type { Start } from "./worker/protocol";

/** The smallest wasm module with a SIMD value: one function type that returns a v128. */
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);

const supported =
  typeof WebAssembly === "object" &&
  "toWellFormed" in String.prototype &&
  WebAssembly.validate(SIMD_PROBE);

if (supported) {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const spawn = (): Worker => {
    const worker = new Worker(url);
    const wasm = document.getElementById("wasm")?.textContent ?? "";
    worker.postMessage({ kind: "start", wasm } satisfies Start);
    return worker;
  };
  const first = spawn();
  let spare: Worker | undefined = first;
  const newWorker = (): Worker => {
    const worker = spare ?? spawn();
    spare = undefined;
    return worker;
  };
  Object.assign(window, { newWorker });

  const underWay = new Promise<void>((done) => {
    first.onmessage = () => done();
    first.onerror = () => {
      // The page then tries another, and reports what goes wrong with it.
      spare = undefined;
      done();
    };
  });
  const parsed = new Promise((done) => addEventListener("DOMContentLoaded", done));
  const pageStarted = Promise.all([underWay, parsed]).then(() => runScript("page"));
  const run = (request: unknown) => pageStarted.then(() => runFromScript(request));
  Object.assign(window, { salmoncast: { run } });
}
