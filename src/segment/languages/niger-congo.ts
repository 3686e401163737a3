import type { Language } from "../types.js";
import { en } from "./english.js";

// Both languages take their titles and many names from English.

export const sw: Language = {
  ...en,
  leading: `${en.leading} Bw Bi Dkt Dk Mhe Mh Mwl Mch Mt k.m k.v mf taz`,
  final: "n.k",
  beforeNumber: "uk",
  starters:
    "Alikuwa Baada Baadaye Hata Hii Hiyo Hivyo Huu Ingawa Katika Kuna Kwa Lakini Mnamo Mwaka Ni Pia Wakati Yeye",
};

export const ig: Language = {
  ...en,
  leading: `${en.leading} Mz Maz Odk Engr Barr Arc Pst Alh dk`,
  final: "wdg",
  starters: "A Agbanyeghị Dịka E Ha Ka Ma Mana Mgbe N Na Ndị Nke O Ọ Otu Site Tupu Ya",
};
