// The engine's helpers: the workers that read and judge for it. The page starts them, since Firefox may hang for good
// when one worker starts another. Their work goes through a port of their own, so it never holds up the page.
import { type StartWorker, webWorkers, type WorkerPort } from "../../tasks/run/pool.js";
import { startWebWorker } from "./workers.js";

/** From the engine to the page. */
export interface HelperRequest {
  helperUrl: string;
  /** For the helper. */
  work: MessagePort;
  /** For the page: any message from the engine stops the helper, and one to the engine tells why it ended. */
  control: MessagePort;
}

/** In the engine. */
export const helpersAt = (helperUrl: string): StartWorker =>
  webWorkers(() => {
    const [work, control] = [new MessageChannel(), new MessageChannel()];
    const request: HelperRequest = { helperUrl, work: work.port2, control: control.port2 };
    postMessage(request, { transfer: [request.work, request.control] });
    return {
      postMessage: (message) => work.port1.postMessage(message),
      terminate() {
        control.port1.postMessage("stop");
        work.port1.close();
        control.port1.close();
      },
      addEventListener(type, listener) {
        if (type === "message") work.port1.onmessage = listener;
        else control.port1.onmessage = ({ data }: MessageEvent<string>) => listener({ message: data });
      },
    };
  });

/** In the page: those of one engine. */
export class Helpers {
  private readonly running = new Map<Worker, MessagePort>();

  start({ helperUrl, work, control }: HelperRequest): void {
    const worker = startWebWorker(helperUrl);
    this.running.set(worker, control);
    worker.onerror = ({ message }) => control.postMessage(message);
    control.onmessage = () => this.stop(worker);
    worker.postMessage(work, [work]);
  }

  stopAll(): void {
    for (const worker of this.running.keys()) this.stop(worker);
  }

  private stop(worker: Worker): void {
    worker.terminate();
    this.running.get(worker)?.close();
    this.running.delete(worker);
  }
}

/** In a helper. Its first message is the port. */
export function serveEngine(serve: (port: WorkerPort) => void): void {
  function begin({ data: port }: MessageEvent<MessagePort>): void {
    serve(port);
    port.start();
  }
  addEventListener("message", begin, { once: true });
}
