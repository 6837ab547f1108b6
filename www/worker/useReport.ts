import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Cancelled, loads, run } from "./client";
import type { Report, RequestOf, ToolName } from "./protocol";

export interface Answer<R> {
  /** While `pending`, the answer to an earlier request. Absent after an error. */
  report?: R;
  error?: string;
  pending: boolean;
  /** The share done, for work that is long enough to report it. */
  progress?: number;
  cancel: () => void;
  retry: () => void;
}

interface Settled<R> {
  question?: object;
  report?: R;
  error?: string;
}

/**
 * A tool's report, kept up with the request and the loaded data. A burst of changes merges into
 * one run, and answers only ever move forward. `null` asks nothing.
 */
export function useReport<T extends ToolName>(
  tool: T,
  request: RequestOf<T> | null,
): Answer<Report<T>> {
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<Settled<Report<T>>>({});
  const [progress, setProgress] = useState<number>();
  const job = useRef<AbortController>(new AbortController());

  const text = request && JSON.stringify([tool, request, attempt]);
  const latest = useRef({ text, data: loads.value });
  if (latest.current.text !== text || latest.current.data !== loads.value) {
    latest.current = { text, data: loads.value };
  }
  const question = latest.current;

  // Before the paint, so that the worker need not wait for it.
  useLayoutEffect(() => {
    if (!request) return setSettled({ question });
    const controller = new AbortController();
    const { signal } = controller;
    job.current = controller;
    setProgress(undefined);
    run(tool, request, {
      signal,
      onProgress: (share) => signal.aborted || setProgress(share),
    }).then(
      (report) => setSettled({ question, report }),
      (error: Error) => {
        if (!signal.aborted && !(error instanceof Cancelled)) {
          setSettled({ question, error: error.message });
        }
      },
    );
    return () => controller.abort();
  }, [question]);

  const pending = request !== null && settled.question !== question;
  return {
    report: request ? settled.report : undefined,
    error: request ? settled.error : undefined,
    pending,
    progress: pending ? progress : undefined,
    cancel: () => {
      job.current.abort();
      setSettled({ question, error: "Cancelled." });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
