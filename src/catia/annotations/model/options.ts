import type { SubjectOptions } from "#environment/environment.ts";
import { type Highlight, highlightListeners } from "../interfaces/highlight.ts";

export interface AnnotationOptions {
  /** Is told what scripts highlight, once for each batch, after their run has succeeded. */
  onHighlight?: (highlight: Highlight) => void;
}

export const annotationOptions: SubjectOptions<AnnotationOptions> = {
  names: ["onHighlight"],
  contribute: ({ onHighlight }) => (onHighlight ? [highlightListeners.contribute(onHighlight)] : []),
};
