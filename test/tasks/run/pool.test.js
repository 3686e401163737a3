import { expect, it } from "vitest";
import { UsageError } from "../../../src/core/errors.js";
import { blobSource } from "../../../src/formats/bytes/source.js";
import { Pool, servePool, WorkerLost } from "../../../src/tasks/run/pool.js";
import { inputsOf } from "../../../src/tasks/run/run.js";
import { serveTasks } from "../../../src/tasks/run/task-handler.js";
import { channelWorkers } from "../../support/channel-workers.js";

const never = () => new Promise(() => {});

function poolOf(size) {
  const counts = { started: 0 };
  const start = channelWorkers((port) => {
    counts.started++;
    servePool(port, (factor) => (request, at) => {
      at(1);
      if (request === "refuse") throw new UsageError("Not that.");
      return request === "hang" ? never() : request * factor;
    });
  });
  return { counts, pool: new Pool({ start, size, setup: 10, timeoutSeconds: 0.3 }) };
}

it("starts only the workers that it needs, and passes a user's error on", async () => {
  const { pool, counts } = poolOf(3);
  expect(await pool.run(1)).toBe(10);
  await expect(pool.run("refuse")).rejects.toThrow(UsageError);
  expect(counts.started).toBe(1);
  expect(await Promise.all([1, 2, 3, 4, 5].map((number) => pool.run(number)))).toEqual([10, 20, 30, 40, 50]);
  expect(counts.started).toBe(3);
  await pool.close();
  await expect(pool.run(1)).rejects.toThrow("the run has ended");
});

it("loses only the request that hangs", async () => {
  const { pool } = poolOf(1);
  const [hung, next] = await Promise.allSettled([pool.run("hang"), pool.run(2)]);
  expect(hung.reason).toBeInstanceOf(WorkerLost);
  expect(hung.reason.hung).toBe(true);
  expect(next.value).toBe(20);
  await pool.close();
});

it("blames the one record that crashes or hangs, without shared memory", async () => {
  const startWorker = channelWorkers((port, crash) => {
    const createStep = () => () => {
      const titles = [];
      return {
        add({ title }) {
          if (title === "Heron") crash("out of memory");
          return title === "Heron" || title === "Pike" ? never() : void titles.push(title);
        },
        finish: () => titles,
      };
    };
    serveTasks(port, async () => ({ steps: { titles: async () => ({ createStep }) } }));
  });
  const lines = ["Otter", "Heron", "Vole", "Pike", "Mink"].map((title) =>
    JSON.stringify({ title, text: "It swims." }),
  );
  const notices = [];
  const inputs = inputsOf(
    [blobSource("in.json", new Blob([lines.join("\n")]))],
    { articleTimeout: 0.3, onNotice: (notice) => notices.push(notice) },
    { cores: 1, startWorker, modules: ["a user's"] },
  );
  const titles = [];
  for await (const { result = [] } of inputs.run({ step: "titles" })) titles.push(...result);
  expect(titles).toEqual(["Otter", "Vole", "Mink"]);
  expect(notices).toEqual([
    'in.json:2: skipped "Heron": it crashed a thread (out of memory).',
    'in.json:4: skipped "Pike": it took more than 0.3 s.',
  ]);
});
