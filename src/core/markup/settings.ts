/** The keys of a rule file that concern markup. Each extends the language's built-in table and wins over it. */
export interface MarkupSettings {
  /** Templates that show nothing in prose. A trailing `*` matches any ending, in every list of templates. */
  hidden_templates?: string[];
  /** A template's name, and what it shows, with `$1`, `$2` and `${name}` for its arguments. */
  text_templates?: Record<string, string>;
  /** Templates that always leave a hole. */
  hole_templates?: string[];
  /** A page that holds one of these gives nothing, as with disambiguation templates. */
  excluding_templates?: string[];
  /** Headings like "References", whose sections are not running prose. */
  apparatus_sections?: string[];
}
