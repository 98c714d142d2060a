import { surveyProject, type Survey } from "@icon-contract/codemod/survey-project";

// Long enough for one run over a large project to read it only a few times, and short enough for
// an editor to notice a changed stylesheet.
const MAX_AGE_MS = 20_000;

const surveys = new Map<string, { madeAt: number; survey: Survey }>();

/** What the files of the package in `folder` said a moment ago. */
export function recentSurvey(folder: string): Survey {
  const cached = surveys.get(folder);
  if (cached && Date.now() - cached.madeAt < MAX_AGE_MS) return cached.survey;
  const survey = surveyProject([folder], folder);
  surveys.set(folder, { madeAt: Date.now(), survey });
  return survey;
}
