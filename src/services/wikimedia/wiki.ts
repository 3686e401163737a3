import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import { databaseName } from "../../core/languages/wikis.js";

export interface Wiki {
  /** A wiki's code or a Common Voice locale. */
  language: string;
  /** Default: `wikipedia`. */
  project?: "wikipedia" | "wikisource";
}

/** The code goes into host names and paths, so it must be nothing but a code. */
export const isLanguageCode = (text: string): boolean => /^[a-z]{2,12}([-_][a-z\d]{1,12}){0,3}$/i.test(text);

function checked(language: string): string {
  if (isLanguageCode(language)) return language;
  throw new UsageError(
    `"${language}" is not a language code. Use the one in your wiki's address, such as en.`,
  );
}

export const wikiDatabase = ({ language, project }: Wiki): string => databaseName(checked(language), project);

export function wikiOrigin({ language, project = "wikipedia" }: Wiki): string {
  return `https://${languageOf(checked(language)).wikiHost}.${project}.org`;
}
