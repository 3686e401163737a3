/** Round brackets around text that has none. */
const INNERMOST = /(\s?)\(([^()]*)\)|\s?（[^（）]*）/g;
/** In a formula, the sentence needs what the brackets hold. */
const FORMULA = /[=+×<>^]/;
const DEEPEST = 3;

function withoutInnermost(text: string): string {
  return text.replace(INNERMOST, (aside, space: string | undefined, inside: string, at: number) => {
    if (space === undefined) return "";
    // Brackets that touch a word are part of it, as in "friend(s)" and "(re)build".
    const standsApart = (space !== "" || at === 0) && /^[\s\p{Po})]?$/u.test(text.charAt(at + aside.length));
    return standsApart && !FORMULA.test(inside) ? "" : aside;
  });
}

/** Takes out what stands in round brackets, with the space before it: "A mill (old)." becomes "A mill." */
export function removeAsides(paragraph: string): string {
  let text = paragraph;
  for (let depth = 0; depth < DEEPEST && /[)）]/.test(text); depth++) text = withoutInnermost(text);
  return text;
}
