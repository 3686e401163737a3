import type { Language } from "../types.js";

export const ar: Language = {
  leading: "د أ أ.د",
  final: "إلخ الخ",
  ambiguous: "ق.م هـ",
  starters: "وقد وفي وكان وكانت كان كانت وهو وهي هذا هذه لكن ولكن كما ثم إن أما في",
};

export const fa: Language = {
  ambiguous: "ق.م ه.ق ه.ش هـ ر.ک",
  starters: "این آن او وی اما در از با به همچنین پس آنها",
};

export const he: Language = {
  starters: "הוא היא הם זה זו זאת אבל אך עם על לאחר בשנת כיום גם כמו",
};

export const am: Language = {
  // Both are common ways to type the full stop.
  extraTerminators: ["::", "፡፡"],
  ambiguous: "ዓ.ም ዓ.ዓ እ.ኤ.አ ኪ.ሜ",
};
