// Runs the wasm core, one task at a time.
import { XzReadableStream } from "xz-decompress";
import { Core, initSync } from "../generated/salmoncast";
import { fromBase64 } from "../shared/base64";
import type { Reply, Task } from "./protocol";

const PROGRESS_INTERVAL_MS = 50;

let core: Core;
let lastProgress = 0;

const reply = (message: Reply): void => postMessage(message);

function reportProgress(share: number): void {
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  reply({ kind: "progress", share });
}

async function perform(task: Task): Promise<string> {
  switch (task.kind) {
    case "start": {
      const packed = new Blob([fromBase64(task.wasm)]).stream();
      const wasm = new Response(new XzReadableStream(packed));
      initSync({ module: await wasm.arrayBuffer() });
      core = new Core();
      return core.tools();
    }
    case "run":
      lastProgress = performance.now();
      return core.run(task.json, reportProgress);
    case "load": {
      const { files, mode } = task.load;
      return core.load(
        files.map((file) => file.name),
        files.map((file) => file.bytes),
        mode,
      );
    }
  }
}

addEventListener("message", async ({ data }: MessageEvent<Task>) => {
  try {
    reply({ kind: "done", json: await perform(data) });
  } catch (error) {
    reply({ kind: typeof error === "string" ? "refused" : "crashed", message: String(error) });
  }
});
