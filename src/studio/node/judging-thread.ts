import { parentPort } from "node:worker_threads";
import { serveJudging } from "../engine/judging/sample-judge.js";

serveJudging(parentPort!);
