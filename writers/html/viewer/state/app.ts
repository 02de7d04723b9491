import type { Board } from "../data/board";
import type { Listing } from "../table/listing";
import type { Comparison } from "./comparison";
import type { Progress } from "./progress";
import type { PageSource } from "./saved_copy";
import type { Selection } from "./selection";

/** All that the views share. */
export interface App {
  source: PageSource;
  board: Board;
  progress: Progress;
  listing: Listing;
  selection: Selection;
  /** With --compare. */
  comparison: Comparison | undefined;
}
