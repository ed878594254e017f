/** What is known about the stored tables. It may be missing or stale, so it decides speed and never an answer. */
export interface Statistics {
  rowCount(tableKey: string): number | undefined;
}
