import { serveJudging } from "../engine/judging/sample-judge.js";
import { showLife } from "./workers.js";

showLife();
serveJudging(self);
