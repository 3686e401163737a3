import { serveJudging } from "../engine/judging/sample-judge.js";

serveJudging(self);
