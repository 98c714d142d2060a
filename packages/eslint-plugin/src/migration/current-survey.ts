import { Surveyor, type Survey } from "@icon-contract/codemod/survey-project";

// An editor keeps ESLint running, so a file is read again only when it has changed.
const surveyors = new Map<string, Surveyor>();

/** What the files of the package in `folder` say now. */
export function currentSurvey(folder: string): Survey {
  const surveyor = surveyors.get(folder) ?? new Surveyor([folder], folder);
  surveyors.set(folder, surveyor);
  return surveyor.survey();
}
