import type { Language } from "../types.js";

/** Latin, scholarly and English forms that turn up in the articles of every language. */
export const COMMON: Language = {
  leading: "Mr Mrs Dr MR MRS Prof vs e.g i.e cf viz subsp ssp",
  ambiguous: "St Mt Jr Sr Inc Ltd Co Corp Bros Ph.D sp spp feat",
  final: "etc",
  beforeNumber: "No NO Nr Nº vol pp op ca fig",
};

/** Last words of names and titles whose mark is a part of the name. */
export const NAMES_WITH_MARKS = `Yahoo! Jeopardy! Wham! Panic! Oklahoma! Oliver! Airplane! Mia! Dolly! Rouge!
  Kerrang! Joomla! Hello! OK! E! Go! Oh! Oi! Help! Live! Alive! Attack! Smash! Pop! Bang! Up! On! Out! It! Me!
  You! Now! Ho! Hey! Viva! Eureka! Exclaim! Lookout! Impulse! Impact! CHiPs! Neu! Osu! Zap! Who? Millionaire? Anyway? Which?`;
