import type { Language } from "../types.js";

export const cs: Language = {
  labels: "vitamin vitamín typu třídy kategorie roce roku číslo číslem",
  ordinalDigits: 3,
  leading: `např tzv tj tzn resp popř příp mj zejm cca vč sv Ing Mgr Bc MUDr JUDr PhDr RNDr MVDr PaedDr ThDr RSDr MgA
    PharmDr doc prof dr akad arch gen plk pplk mjr kpt por npor ppor pí sl srov roz`,
  ambiguous: `aj kol ul nám tř okr č čp čís str odst písm zák Sb stol st mil mld tis obyv angl něm lat řec fr franc rus
    ital špan čes pol maď hebr zkr nar zem ml ed vyd přel red nakl roč spol s.r.o a.s CSc DrSc max min hod hl kr čs
    býv pozn př n.l př.n.l n.m`,
  final: "atd apod atp Kr př.Kr Kč",
  beforeNumber: "obr tab kap čl tel",
  starters: `A Ale Ani Asi Až Během Byl Byla Byli Bylo Byly Celkem Co Další Dále Díky Dnes Do Dne I Jak Jako Je Jeho
    Jedná Jejich Její Jen Ještě Již Jde Jsou Já K Kdo Když Ke Kromě Kvůli Má Mezi Mnoho Na Nad Nakonec Například
    Navíc Není Některé Někteří Nicméně Nyní O Od On Ona Po Pod Podle Pokud Poté Později Pro Proto Protože Před Přes Přesto
    Při Roku S Se Stal Ta Tak Také Tam Tato Ten Tento Tím To Toto Tuto Ty Tyto U Už V Ve Však Všechny Z Za Zatímco Zde Ze`,
};

export const sk: Language = {
  ordinalDigits: 3,
  leading: `napr tzv t.j tj resp príp cca vr sv Ing Mgr Bc MUDr JUDr PhDr RNDr MVDr PaedDr doc prof dr akad arch gen
    plk pplk mjr kpt por rod`,
  ambiguous: `kol ul nám okr č str ods písm Zb stor st mil mld tis obyv angl nem lat gr fr rus maď slov skr nar ml ed
    vyd roč spol s.r.o a.s CSc max min hod pozn n.l n.m`,
  final: "atď pod Kr",
  beforeNumber: "obr tab kap čl tel",
  starters: `A Aj Ak Ako Ale Bol Bola Boli Bolo Dnes Do Je Jeho Jej K Keď Medzi Na Neskôr O Od Okrem Po Počas Podľa Potom
    Pre Pred Preto Pri S Sú Táto Ten Tento Tieto To Toto Tu U Už V Vo Z Za Zo`,
};

export const pl: Language = {
  labels: "witamina witaminy typu klasy kategorii latach lat numer",
  ordinalDigits: 3,
  leading: `np m.in tzw tj tzn św bł ks dr prof doc hab inż mgr gen płk ppłk mjr kpt por ppor sierż marsz abp bp im ul
    al pl ok zob ds pt ps właśc woj pow gm godz wg dyr red reż`,
  ambiguous: `r w tys mln mld proc ang niem łac fr franc ros gr wł hiszp pol ukr ur zm wyd oprac tłum przyp str os
    ww jw cd in min maks poł płn płd wsch zach n.p.m p.n.e n.e o.o`,
  final: "itd itp zł",
  beforeNumber: "nr art ust poz rozdz rys tab tel",
  starters: `A Aby Ale Był Była Było Były Choć Co Czy Dla Dlatego Do Dzięki Gdy I Ich Jak Jako Jednak Jego Jej Jest
    Jeśli Już Kiedy Ma Mimo Na Następnie Nie O Obecnie Od On Ona Po Pod Podczas Ponadto Później Przed Przez Przy Są Ta
    Tak Także Tam Te Ten To Tym U W We Według Wiele Z Za Ze`,
};

export const sl: Language = {
  ordinalDigits: 3,
  leading: "npr t.i tj oz dr prof mag dipl ing inž doc akad sv gdč prim gl pribl roj",
  ambiguous: "g ga str št stol st ul ur angl nem lat gr it slov mio mrd idr sod d.o.o d.d n.št pr",
  final: "itd ipd itn Kr",
  starters:
    "A Bil Bila Če Do Iz Je Kljub Ko Kot Leta Med Na Nato Njegov Ob Od Po Pred Pri S Ta Tako To Tudi V Z Za Zaradi",
};

export const hr: Language = {
  // Years are ordinals too.
  ordinalDigits: 4,
  leading: "npr tzv tj dr prof mr sc dipl ing doc akad sv gosp gđa gđica vlč mons gen usp odn rođ",
  ambiguous: "g god str br st ul ur engl eng njem lat grč tal hrv mil mlrd tis sur sl d.o.o d.d pr",
  final: "itd Kr",
  starters: `A Ako Ali Bila Bio Do Godine I Iako Iz Između Kada Kako Kao Kasnije Međutim Na Nakon Nije Njegov O Od On Ona
    Osim Ova Ovaj Ovo Po Prema Prije S Sa Ta Taj Tada Tako Tijekom To U Uz Za Zbog`,
};
