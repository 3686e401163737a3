import { webWorkers } from "../../src/tasks/run/pool.js";

/** Stand-ins for a browser's workers, on this thread. `main` gets the worker's end, and a way to crash. */
export const channelWorkers = (main) =>
  webWorkers(() => {
    const { port1, port2 } = new MessageChannel();
    port1.terminate = () => port1.close();
    main(port2, (message) =>
      setTimeout(() => port1.dispatchEvent(Object.assign(new Event("error"), { message })), 20),
    );
    return port1;
  });
