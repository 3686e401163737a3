import { serveJudging } from "../engine/judging/sample-judge.js";
import { serveEngine } from "./helpers.js";

serveEngine(serveJudging);
