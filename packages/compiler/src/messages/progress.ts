/** Told after each step of work that can be long. `task` completes "…: 12 of 500". */
export type Progress = (task: string, done: number, total: number) => void;
