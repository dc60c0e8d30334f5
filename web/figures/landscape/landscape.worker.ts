import { expose } from "comlink";
import { populationsOnBranch } from "../../../wasm/src/engine/index.ts";
import { reportProgress } from "../../engine/report.ts";
import { landings, resultOfRise, type Survey, type SurveyQuestion, survey } from "./survey.ts";

const api = {
  landings,
  populationsOnBranch,
  resultOfRise,
  survey: (question: SurveyQuestion): Promise<Survey> => survey(question, { onProgress: reportProgress }),
};

export type LandscapeApi = typeof api;

expose(api);
