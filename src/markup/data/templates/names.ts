/** Lists of template names, in lower case. A trailing `*` matches any ending. */
export interface TemplateNames {
  /** Show nothing that belongs to a sentence, whatever their arguments. */
  hidden?: string;
  /** Maintenance labels such as "citation needed": hidden, but a hole if they are given a passage to wrap. */
  label?: string;
  /** Show a source: nothing is lost after a sentence's end, but within one they are a hole. */
  citation?: string;
  /** Always part of a sentence, even when alone on a line. */
  hole?: string;
  /** End the paragraph wherever they stand, and show something that a sentence may lead into. */
  block?: string;
  /** Make a disambiguation page. */
  excluding?: string;
  /**
   * Names by what they show. ` || ` separates alternatives, of which the first with all its arguments counts.
   * Further numbered arguments make a hole, unless ` ...` at the end says that they show nothing. A further
   * named one makes a hole unless arguments.ts lists it.
   */
  text?: Record<string, string>;
}
