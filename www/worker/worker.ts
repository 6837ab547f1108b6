// Runs the wasm core, one task at a time.
import { XzReadableStream } from "xz-decompress";
import { Core, initSync } from "../generated/salmoncast";
import { fromBase64 } from "../shared/base64";
import type { Reply, Start, Task } from "./protocol";

const PROGRESS_INTERVAL_MS = 50;

let started: Promise<Core>;
let lastProgress = 0;

const reply = (message: Reply): void => postMessage(message);

function reportProgress(share: number): void {
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  reply({ kind: "progress", share });
}

async function start(wasm: string): Promise<Core> {
  const packed = new ReadableStream({
    start(stream) {
      stream.enqueue(fromBase64(wasm));
      stream.close();
    },
  });
  initSync({ module: await new Response(new XzReadableStream(packed)).arrayBuffer() });
  return new Core();
}

function perform(core: Core, task: Task): string {
  switch (task.kind) {
    case "tools":
      return core.tools();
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

addEventListener("message", async ({ data }: MessageEvent<Start | Task>) => {
  if (data.kind === "start") {
    reply({ kind: "progress", share: 0 });
    started = start(data.wasm);
    return;
  }
  try {
    reply({ kind: "done", json: perform(await started, data) });
  } catch (error) {
    reply({ kind: typeof error === "string" ? "refused" : "crashed", message: String(error) });
  }
});
